import type { Requirements } from '@passfield/core/policy';
import { invalidOption, readRequirements } from './settings.js';

async function fetchRequirements(url: string): Promise<Requirements | null> {
  // The policy can change at run time, so a cached copy is not taken on trust.
  const response = await fetch(url, { headers: { Accept: 'application/json' }, cache: 'no-cache' });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return readRequirements((await response.json()) ?? {});
}

/** The requirements behind `requirements-url`. */
export class RemoteRequirements {
  value: Requirements | null = null;
  hasFailed = false;
  #url: string | null = null;
  readonly #onSettled: () => void;

  constructor(onSettled: () => void) {
    this.#onSettled = onSettled;
  }

  /** Asks once for each new URL, and again only after a failure. */
  load(url: string | null): void {
    if (url === this.#url && !this.hasFailed) return;
    this.#url = url;
    this.value = null;
    this.hasFailed = false;
    if (url) void this.#fetch(url);
  }

  async #fetch(url: string): Promise<void> {
    const [outcome] = await Promise.allSettled([fetchRequirements(url)]);
    // A slow answer must not replace that of a later URL.
    if (url !== this.#url) return;
    if (outcome.status === 'fulfilled') {
      this.value = outcome.value;
    } else {
      this.hasFailed = true;
      const cause: unknown = outcome.reason;
      reportError(invalidOption('requirements-url gave no requirements.', { cause }));
    }
    this.#onSettled();
  }
}
