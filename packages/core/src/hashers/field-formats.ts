import { PassfieldError } from '../base/errors.js';
import { COST_LIMITS, identifyHash, unpad } from './formats.js';
import type { Algorithm, Cost, Family, Hasher, KnownHash } from './hasher.js';
import type { LegacyReader } from './legacy-format.js';
import { isEnvelope } from './patterns.js';

export interface FormatOptions {
  readonly hasher: Hasher;
  readonly costLimit: Readonly<Partial<Record<Family, number>>>;
  readonly legacy?: readonly LegacyReader[];
}

/** Every format that a field reads: its own hasher's, the built-in ones, and those it declares. */
export class FieldFormats {
  readonly #options: FormatOptions;
  /** Undefined for the user's own hasher. */
  readonly #algorithm: Algorithm | undefined;

  constructor(options: FormatOptions, algorithm: Algorithm | undefined) {
    this.#options = options;
    this.#algorithm = algorithm;
  }

  /** Each way in which a hash may have been made, the user's own hasher apart. */
  read(hash: string): KnownHash[] {
    const builtIn = identifyHash(hash);
    if (builtIn) return [builtIn];
    return this.#options.legacy?.flatMap((format) => format.read(unpad(hash))) ?? [];
  }

  isUsersOwn(hash: string): boolean {
    return !this.#algorithm && Boolean(this.#options.hasher.recognizes(unpad(hash)));
  }

  canVerify(hash: string): boolean {
    return this.isUsersOwn(hash) || this.read(hash).length > 0;
  }

  /**
   * As `read`, for a hash that is about to be computed.
   * @throws `MALFORMED_HASH`, `COST_LIMIT`
   */
  readToVerify(hash: string): KnownHash[] {
    const readings = this.read(hash);
    if (readings.length === 0 && !this.isUsersOwn(hash)) throw malformed(hash);
    for (const known of readings) {
      this.#checkCost(known);
      if (known.beneath) this.#checkCost(known.beneath);
    }
    return readings;
  }

  /** Whether a hash that has matched should give way to one of the field's own. */
  isOutdated(hash: string): boolean {
    if (this.isUsersOwn(hash)) return this.#options.hasher.needsRehash?.(hash) === true;
    const own = this.#algorithm;
    const [known] = this.read(hash);
    if (known?.isInherited) return true;
    if (known?.family === 'argon2' && own?.family !== 'argon2') return false;
    return !own || (own.parse(hash)?.cost ?? 0) < own.cost;
  }

  #checkCost({ family, cost }: Cost): void {
    const own = this.#algorithm?.family === family ? this.#algorithm.cost : 0;
    const limit = Math.max(this.#options.costLimit[family] ?? COST_LIMITS[family], own);
    if (cost <= limit) return;
    throw new PassfieldError(
      'COST_LIMIT',
      `The stored ${family} hash has cost ${cost}, over the limit of ${limit}. Raise costLimit if that is intended.`,
    );
  }
}

function malformed(hash: string): PassfieldError {
  const system = isEnvelope(hash) && hash.split('$')[2];
  return new PassfieldError(
    'MALFORMED_HASH',
    system
      ? `The stored value comes from ${system}: either the field's legacy option lacks that format, or the value is damaged.`
      : 'The stored value is no known hash: it may be plaintext, or cut short. Run `passfield audit`.',
  );
}
