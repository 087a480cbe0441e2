// What `migrate --from` makes of each row.
import { StoredHash } from '@passfield/core/internal';
import { envelopeOf, isCostly, packerOf, wrapperOf, type System } from '@passfield/legacy/internal';
import { BCRYPT_LENGTH, type Bcrypt } from '../bcrypt.js';
import type { Row } from '../databases/table.js';
import { rewriteAs, type Rewrite } from '../rows/rewrite.js';
import { classify } from '../values/classify.js';
import type { SystemOptions } from '../values/systems.js';

/** Why a row is left as it is. */
export const REASONS = [
  'done', // packed or wrapped already
  'ordinary', // a hash that any field reads
  'peppered',
  'empty',
  'plaintext',
  'saltless', // the system's hash, with no salt
  'unmatched', // not the system's hash
  'occupied', // something that is no hash stands where the old hash would go
] as const;
export type Reason = (typeof REASONS)[number];

const isEmpty = (value: unknown): boolean => !StoredHash.isSet(value);

export class Packing {
  /** Whether a value so far was over the default `costLimit`. */
  hasMetCostly = false;
  readonly #system: System;
  readonly #pack: ReturnType<typeof packerOf>;
  /** Undefined without `--wrap`. */
  readonly #bcrypt: Bcrypt | undefined;

  constructor(system: System, options: SystemOptions, bcrypt: Bcrypt | undefined) {
    this.#system = system;
    this.#pack = packerOf(system, options);
    this.#bcrypt = bcrypt;
  }

  inPlace({ value, siblings }: Row): Rewrite | Reason {
    if (this.#isOurs(value)) return this.#wrapping(value) ?? 'done';
    // A loose shape, such as any base64, must not take a password for a hash.
    const packed = classify(value, 0) !== 'plaintext' && this.#packed(value, siblings.salt);
    return packed ? this.#storing(packed) : this.#whyNot(value, siblings.salt);
  }

  fromColumn({ value, siblings: { hash, salt } }: Row): Rewrite | Reason {
    const packed = this.#packed(hash, salt);
    if (this.#isOurs(value)) {
      // The old application goes on writing its own columns until it is replaced.
      if (packed && isOutdated(value, packed)) return this.#storing(packed);
      return this.#wrapping(value) ?? 'done';
    }
    if (!isEmpty(value)) {
      const reason = this.#whyNot(value, null);
      const isHash = reason === 'ordinary' || reason === 'peppered';
      return isHash || isEmpty(hash) ? reason : 'occupied';
    }
    if (packed) return this.#storing(packed);
    const reason = this.#whyNot(hash, salt);
    if (reason === 'plaintext') return 'unmatched';
    // It would be lost with the old column.
    return reason === 'ordinary' ? rewriteAs(StoredHash.unpad(hash as string)) : reason;
  }

  #isOurs(value: unknown): value is string {
    return typeof value === 'string' && envelopeOf(value)?.system === this.#system.name;
  }

  #packed(hash: unknown, salt: unknown): string | undefined {
    if (typeof hash !== 'string') return undefined;
    return this.#pack(hash, typeof salt === 'string' ? salt : undefined);
  }

  #storing(packed: string): Rewrite {
    this.hasMetCostly ||= isCostly(this.#system, packed);
    return this.#wrapping(packed) ?? rewriteAs(packed);
  }

  #wrapping(packed: string): Rewrite | undefined {
    const bcrypt = this.#bcrypt;
    const wrapper = bcrypt && wrapperOf(packed);
    if (!wrapper) return undefined;
    const { prefix, secret } = wrapper;
    const make = async (): Promise<string> => prefix + (await bcrypt.hash(secret));
    return { length: prefix.length + BCRYPT_LENGTH, make };
  }

  #whyNot(hash: unknown, salt: unknown): Reason {
    const kind = classify(hash, 0);
    if (typeof kind === 'object') return 'ordinary';
    if (kind === 'empty' || kind === 'peppered' || kind === 'plaintext') return kind;
    const lacksSalt = this.#system.layout === 'salt-column' && isEmpty(salt);
    return lacksSalt && this.#packed(hash, 'AAAA') ? 'saltless' : 'unmatched';
  }
}

/** Whether a stored value came from another hash than `packed`. A wrapped one shows only its salt. */
function isOutdated(stored: string, packed: string): boolean {
  const [was, is] = [envelopeOf(stored), envelopeOf(packed)];
  if (was?.kind === 'packed') return StoredHash.unpad(stored) !== packed;
  return was?.setting.salt.toString('hex') !== is?.setting.salt.toString('hex');
}
