import { randomBytes } from 'node:crypto';
import { PassfieldError } from '../base/errors.js';
import type { Priority } from '../base/scheduler.js';
import { isOurPlaceholder } from '../policy/placeholders.js';
import { exceedsMaxBytes, hasInvalidCharacter } from '../policy/text.js';
import { COST_LIMITS, identifyHash, isSet, unpad } from './formats.js';
import {
  algorithmOf,
  CONTEXTS,
  type Algorithm,
  type Family,
  type Hasher,
  type KnownHash,
  type Match,
} from './hasher.js';

export interface HashingOptions {
  readonly hasher: Hasher;
  readonly workFactor: number | undefined;
  readonly acceptTruncated: boolean;
  readonly costLimit: Readonly<Partial<Record<Family, number>>>;
}

/** The result of `verify()`. */
export interface Verification {
  readonly ok: boolean;
  /** The password is right, and its hash is in another format or cheaper than the field's. */
  readonly needsRehash: boolean;
}

const NO_MATCH: Verification = Object.freeze({ ok: false, needsRehash: false });

/** The texts to try for a candidate: its NFC form, then the raw one if that differs. */
function formsOf(candidate: unknown): string[] {
  if (typeof candidate !== 'string') return [];
  if (exceedsMaxBytes(candidate) || hasInvalidCharacter(candidate)) return [];
  // A row may hold the hash of one, which would let anybody in.
  if (isOurPlaceholder(candidate)) return [];
  return [...new Set([candidate.normalize('NFC'), candidate])];
}

// Somebody else's error may quote the password or the hash, so only its class is passed on.
async function shielded<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof PassfieldError) throw error;
    const kind = error instanceof Error ? error.constructor.name : typeof error;
    throw new PassfieldError('HASHER_FAILED', `The hasher failed (${kind}).`);
  }
}

/** A field's hasher, together with every format that the field reads. Knows no policy. */
export class Hashing {
  /** The width that a column needs. */
  readonly length: number;
  readonly #options: HashingOptions;
  /** Undefined for the user's own hasher. */
  readonly #algorithm: Algorithm | undefined;
  #decoy: string | undefined;

  constructor(options: HashingOptions) {
    this.#options = options;
    this.#algorithm = algorithmOf(options.hasher, options.workFactor);
    this.#decoy = this.#algorithm?.decoy();
    this.length = (this.#algorithm ?? options.hasher).length;
  }

  /** Whether a string is a well-formed hash that this field can verify. */
  recognizes(text: string): boolean {
    return this.#isUsersOwn(text) || identifyHash(text) !== undefined;
  }

  /** Hashes an NFC password as it is. */
  hash(password: string, priority: Priority): Promise<string> {
    return this.#hashWith(this.#algorithm ?? this.#options.hasher, password, priority);
  }

  /** The replacement for a hash that `password` matched, at no lower a cost than it had. */
  rehash(password: string, stored: string): Promise<string> {
    const known = identifyHash(stored);
    const own = this.#algorithm;
    const writer =
      own && known?.family === own.family ? own.atLeast(unpad(stored), known.cost) : own;
    return this.#hashWith(writer ?? this.#options.hasher, password.normalize('NFC'), 'single');
  }

  /**
   * Checks a candidate. A missing hash costs the work of a wrong password.
   * @throws `MALFORMED_HASH` or `COST_LIMIT`, before any hashing.
   */
  async verify(candidate: unknown, stored: unknown): Promise<Verification> {
    const forms = formsOf(candidate);
    if (forms.length === 0) return NO_MATCH;
    if (!isSet(stored)) {
      await this.#matchDecoy(forms);
      return NO_MATCH;
    }
    const hash = typeof stored === 'string' ? unpad(stored) : '';
    const match = await this.#match(forms, hash);
    return { ok: match !== 'none', needsRehash: match === 'exact' && this.#isOutdated(hash) };
  }

  /**
   * As `verify`, but every failure costs at least one hash at the field's own cost, and a hash
   * that cannot be checked is a failure, told to `onFault`.
   */
  async verifyEvenly(
    candidate: unknown,
    stored: unknown,
    onFault: (error: unknown) => void,
  ): Promise<Verification> {
    // The user's hasher has to make its decoy; whoever signs in first pays, known or not.
    await this.#ensureDecoy();
    try {
      const result = await this.verify(candidate, stored);
      if (!result.ok && isSet(stored)) await this.#pad(formsOf(candidate), unpad(String(stored)));
      return result;
    } catch (error) {
      onFault(error);
      return this.verify(candidate, null);
    }
  }

  async #pad(forms: string[], hash: string): Promise<void> {
    if (forms.length === 0) return;
    const own = this.#algorithm;
    if (!own) {
      const isFullPrice = this.#isUsersOwn(hash) && !this.#options.hasher.needsRehash?.(hash);
      return isFullPrice ? undefined : this.#matchDecoy(forms);
    }
    const known = identifyHash(hash);
    // Costs of different algorithms do not compare, so another family is padded in full.
    if (known?.family !== own.family) return this.#matchDecoy(forms);
    if (known.cost >= own.cost) return;
    for (const decoy of own.padding(known.cost)) await this.#match(forms, decoy);
  }

  async #ensureDecoy(): Promise<string> {
    return (this.#decoy ??= await this.hash(randomBytes(18).toString('base64'), 'single'));
  }

  async #matchDecoy(forms: string[]): Promise<void> {
    await this.#match(forms, await this.#ensureDecoy());
  }

  async #match(forms: string[], hash: string): Promise<Match> {
    const { hasher, acceptTruncated } = this.#options;
    const context = CONTEXTS.single;
    const options = { context, acceptTruncated, engine: this.#algorithm?.engine };
    const known = identifyHash(hash);
    const isUsersOwn = this.#isUsersOwn(hash);
    if (known) this.#checkCost(known);
    else if (!isUsersOwn) {
      throw new PassfieldError(
        'MALFORMED_HASH',
        'The stored value is no known hash: it may be plaintext, or cut short. Run `passfield audit`.',
      );
    }
    const matchForm = async (form: string): Promise<Match> => {
      if (known && !isUsersOwn) return known.match(form, options);
      return (await hasher.verify(form, hash, context)) === true ? 'exact' : 'none';
    };
    const matches = await shielded(() => Promise.all(forms.map(matchForm)));
    return matches.includes('exact') ? 'exact' : (matches.find((m) => m !== 'none') ?? 'none');
  }

  #checkCost({ family, cost }: KnownHash): void {
    const own = this.#algorithm?.family === family ? this.#algorithm.cost : 0;
    const limit = Math.max(this.#options.costLimit[family] ?? COST_LIMITS[family], own);
    if (cost <= limit) return;
    throw new PassfieldError(
      'COST_LIMIT',
      `The stored ${family} hash has cost ${cost}, over the limit of ${limit}. Raise costLimit if that is intended.`,
    );
  }

  #isOutdated(hash: string): boolean {
    if (this.#isUsersOwn(hash)) return this.#options.hasher.needsRehash?.(hash) === true;
    const own = this.#algorithm;
    if (identifyHash(hash)?.family === 'argon2' && own?.family !== 'argon2') return false;
    return !own || (own.parse(hash)?.cost ?? 0) < own.cost;
  }

  #isUsersOwn(text: string): boolean {
    return !this.#algorithm && Boolean(this.#options.hasher.recognizes(unpad(text)));
  }

  async #hashWith(
    writer: Algorithm | Hasher,
    password: string,
    priority: Priority,
  ): Promise<string> {
    const hash: unknown = await shielded(() => writer.hash(password, CONTEXTS[priority]));
    const isSound = typeof hash === 'string' && hash !== password && hash.length <= writer.length;
    if (isSound && this.recognizes(hash)) return hash;
    throw new PassfieldError(
      'HASHER_FAILED',
      'The hasher returned something that it does not recognise, or that is over its length.',
    );
  }
}
