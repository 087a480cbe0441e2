import { addonFile, type Addon } from './addon.js';
import { formatHashes, parseBatch } from './batch.js';
import type { BcryptEngine, BcryptJob, CallOnThread } from './types.js';

export function createEngine(addon: Addon): BcryptEngine {
  const module = addonFile();

  async function hash(jobs: readonly BcryptJob[]): Promise<string[]> {
    const batch = parseBatch(jobs, addon.lanes);
    return formatHashes(batch, await addon.hash(batch.cost, batch.jobs));
  }

  async function hashOn(thread: CallOnThread, jobs: readonly BcryptJob[]): Promise<string[]> {
    const batch = parseBatch(jobs, addon.lanes);
    const digests = await thread({ module, method: 'hashSync', args: [batch.cost, batch.jobs] });
    return formatHashes(batch, digests as Uint8Array);
  }

  // Not enumerable, so that a copy with a `hash` of its own gets every job through that.
  const engine = Object.defineProperty({ lanes: addon.lanes, hash }, 'hashOn', { value: hashOn });
  return Object.freeze(engine);
}
