import { randomBytes } from 'node:crypto';
import { PassfieldError } from '../base/errors.js';
import type { Priority } from '../base/scheduler.js';
import { isOurPlaceholder } from '../policy/placeholders.js';
import { exceedsMaxBytes, hasInvalidCharacter } from '../policy/text.js';
import { isLong } from './bcrypt.js';
import { FieldFormats, type FormatOptions } from './field-formats.js';
import { isSet, unpad } from './formats.js';
import { algorithmOf, CONTEXTS, type Algorithm, type Hasher, type Match } from './hasher.js';
import { isEnvelope } from './patterns.js';
import { keyIdOf, NO_PEPPER, type Pepper } from './pepper.js';

export interface HashingOptions extends FormatOptions {
  readonly workFactor: number | undefined;
  readonly acceptTruncated: boolean;
  readonly pepper?: Pepper | undefined;
}

/** The result of `verify()`. */
export interface Verification {
  readonly ok: boolean;
  /** The password is right, and its hash is in another format, cheaper, or not under the first key. */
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

/** A field's hasher and pepper, together with every format that it reads. Knows no policy. */
export class Hashing {
  /** The width that a column needs. */
  readonly length: number;
  readonly #options: HashingOptions;
  /** Undefined for the user's own hasher. */
  readonly #algorithm: Algorithm | undefined;
  readonly #formats: FieldFormats;
  readonly #pepper: Pepper;
  #decoy: string | undefined;

  constructor(options: HashingOptions) {
    this.#options = options;
    this.#algorithm = algorithmOf(options.hasher, options.workFactor);
    this.#formats = new FieldFormats(options, this.#algorithm);
    this.#pepper = options.pepper ?? NO_PEPPER;
    this.#decoy = this.#algorithm?.decoy();
    this.length = this.#pepper.lengthFor((this.#algorithm ?? options.hasher).length);
  }

  /**
   * Whether a string is a stored value, and so no password. Under `legacy.md5()` that takes in any
   * 32 hex digits: hashing a digest that was written back would make the digest the password.
   */
  recognizes(text: string): boolean {
    return isEnvelope(text) || this.#formats.canVerify(text);
  }

  /**
   * A ready hash as this field stores it, under the first key; undefined if it cannot verify it.
   * @throws `PEPPER_MISMATCH`
   */
  adopt(text: string): string | undefined {
    return this.#formats.canVerify(this.#open(text)) ? this.#pepper.seal(unpad(text)) : undefined;
  }

  /**
   * What a stored value would be with no pepper, and so the same after any rekey. One under a lost
   * key stands for itself, so that its password can still be reset.
   */
  withoutPepper(stored: unknown): unknown {
    if (typeof stored !== 'string') return stored;
    try {
      // A char(n) column pads the plain hash as well.
      return this.#pepper.open(stored).padEnd(stored.endsWith(' ') ? stored.length : 0);
    } catch {
      return stored;
    }
  }

  /** Hashes an NFC password as it is. */
  async hash(password: string, priority: Priority): Promise<string> {
    return this.#pepper.seal(await this.#hashWith(this.#algorithm, password, priority));
  }

  /**
   * The replacement for a value that `password` matched, at no lower a cost than it had. Where only
   * the key is old, the hash inside stays.
   */
  async rehash(password: string, stored: string): Promise<string> {
    const hash = this.#open(stored);
    if (!this.#formats.isOutdated(hash) || (await this.#isOnlyTruncated(password, stored))) {
      return this.#pepper.seal(hash);
    }
    const [known] = this.#formats.read(hash);
    const own = this.#algorithm;
    const writer = own && known?.family === own.family ? own.atLeast(hash, known.cost) : own;
    return this.#pepper.seal(await this.#hashWith(writer, password.normalize('NFC'), 'single'));
  }

  /**
   * Checks a candidate. A missing hash costs the work of a wrong password.
   * @throws `MALFORMED_HASH`, `COST_LIMIT` or `PEPPER_MISMATCH`, before any hashing.
   */
  async verify(candidate: unknown, stored: unknown): Promise<Verification> {
    const forms = formsOf(candidate);
    if (forms.length === 0) return NO_MATCH;
    if (!isSet(stored)) {
      await this.#matchDecoy(forms);
      return NO_MATCH;
    }
    const text = typeof stored === 'string' ? stored : '';
    const hash = this.#open(text);
    const match = await this.#match(forms, hash);
    if (match === 'none') return NO_MATCH;
    const isOutdated = match === 'exact' && this.#formats.isOutdated(hash);
    return { ok: true, needsRehash: isOutdated || this.#needsRekey(text) };
  }

  /**
   * As `verify`, but every failure costs at least one hash at the field's own cost, and a hash
   * that cannot be checked is a failure, told to `onFault`. After a match, `accept` can still make
   * it a failure like any other.
   * @throws `PEPPER_MISMATCH`: the fault is the server's, and the password may well be right.
   */
  async verifyEvenly(
    candidate: unknown,
    stored: unknown,
    onFault: (error: unknown) => void,
    accept?: () => Promise<boolean>,
  ): Promise<Verification> {
    // The user's hasher has to make its decoy; whoever signs in first pays, known or not.
    await this.#ensureDecoy();
    const hash = typeof stored === 'string' ? this.#open(stored) : '';
    let result: Verification;
    try {
      result = await this.verify(candidate, stored);
    } catch (error) {
      onFault(error);
      return this.verify(candidate, null);
    }
    if (result.ok && (!accept || (await accept()))) return result;
    if (isSet(stored)) await this.#pad(formsOf(candidate), hash);
    return NO_MATCH;
  }

  #open(stored: string): string {
    return this.#pepper.open(unpad(stored));
  }

  #needsRekey(stored: string): boolean {
    return keyIdOf(stored) !== this.#pepper.id;
  }

  /** A match of the first 72 bytes asks for a rehash only to move to the first key. */
  async #isOnlyTruncated(password: string, stored: string): Promise<boolean> {
    const forms = formsOf(password);
    if (!this.#needsRekey(stored) || !forms.some(isLong)) return false;
    return (await this.#match(forms, this.#open(stored))) === 'truncated';
  }

  async #pad(forms: string[], hash: string): Promise<void> {
    if (forms.length === 0) return;
    const own = this.#algorithm;
    if (!own) {
      const isFullPrice = this.#formats.isUsersOwn(hash) && !this.#formats.isOutdated(hash);
      return isFullPrice ? undefined : this.#matchDecoy(forms);
    }
    const [known] = this.#formats.read(hash);
    // Costs of different algorithms do not compare, so another family is padded in full.
    if (known?.family !== own.family) return this.#matchDecoy(forms);
    if (known.cost >= own.cost) return;
    for (const decoy of own.padding(known.cost)) await this.#match(forms, decoy);
  }

  async #ensureDecoy(): Promise<string> {
    const password = (): string => randomBytes(18).toString('base64');
    return (this.#decoy ??= await this.#hashWith(this.#algorithm, password(), 'single'));
  }

  async #matchDecoy(forms: string[]): Promise<void> {
    await this.#match(forms, await this.#ensureDecoy());
  }

  async #match(forms: string[], hash: string): Promise<Match> {
    const { hasher, acceptTruncated } = this.#options;
    const context = CONTEXTS.single;
    const options = { context, acceptTruncated, engine: this.#algorithm?.engine };
    const readings = this.#formats.readToVerify(hash);
    const isUsersOwn = this.#formats.isUsersOwn(hash);
    const matchForm = async (form: string): Promise<Match> => {
      if (isUsersOwn) return (await hasher.verify(form, hash, context)) === true ? 'exact' : 'none';
      for (const known of readings) {
        const match = await known.match(form, options);
        if (match !== 'none') return match;
      }
      return 'none';
    };
    const matches = await shielded(() => Promise.all(forms.map(matchForm)));
    return matches.includes('exact') ? 'exact' : (matches.find((m) => m !== 'none') ?? 'none');
  }

  /** With no algorithm, the user's own hasher writes. */
  async #hashWith(algorithm: Algorithm | undefined, password: string, priority: Priority) {
    const writer: Algorithm | Hasher = algorithm ?? this.#options.hasher;
    const hash: unknown = await shielded(() => writer.hash(password, CONTEXTS[priority]));
    const isSound = typeof hash === 'string' && hash !== password && hash.length <= writer.length;
    if (isSound && this.#formats.canVerify(hash)) return hash;
    throw new PassfieldError(
      'HASHER_FAILED',
      'The hasher returned something that it does not recognise, or that is over its length.',
    );
  }
}
