// `migrate --from`: packs another system's hashes, and wraps them in bcrypt.
import { Options, StoredHash } from '@passfield/core/internal';
import { envelopeOf, packerOf, wrapperOf, type System } from '@passfield/legacy/internal';
import { BCRYPT_LENGTH, bcryptFor, type Bcrypt, type BcryptOptions } from '../bcrypt.js';
import type { Database, Row, Target } from '../databases/table.js';
import { findSaltColumn } from '../databases/usual-columns.js';
import { subjectOf, type Groups, type Subject } from '../rows/groups.js';
import {
  rewriteAll,
  rewriteAs,
  survey,
  type Outcomes,
  type Plan,
  type Rewrite,
  type WriteOptions,
} from '../rows/rewrite.js';
import { classify } from '../values/classify.js';
import { tryToOpen } from '../values/pepper.js';
import { declarationOf, type SystemOptions } from '../values/systems.js';

/**
 * `done`: packed or wrapped already. `ordinary`: a hash that any field reads.
 * `saltless`: the system's hash, with no salt. `unmatched`: not the system's hash.
 * `occupied`: the column holds something that is no hash, where the old hash would go.
 */
const REASONS = [
  ...['done', 'ordinary', 'peppered', 'empty', 'plaintext'],
  ...['saltless', 'unmatched', 'occupied'],
] as const;
export type Reason = (typeof REASONS)[number];

export interface MigrateFromOptions extends WriteOptions, BcryptOptions {
  readonly system: System;
  readonly systemOptions: SystemOptions;
  readonly wrap: boolean;
  readonly pepper: StoredHash.Pepper | undefined;
}

export interface MigrateFromReport extends Subject, Groups<Reason | 'pending'>, Outcomes {
  readonly from: string;
  readonly hashColumn: string | null;
  readonly saltColumn: string | null;
  readonly wrap: boolean;
  readonly workFactor: number;
  readonly engine: Bcrypt['engine'];
  readonly write: boolean;
  readonly declaration: string;
  /** How this run could lock people out, though the values have the right shape. */
  readonly warnings: string[];
}

const isEmpty = (value: unknown): boolean => !StoredHash.isSet(value);

/** Decides what becomes of each row. */
class Packing {
  readonly #system: System;
  readonly #pack: ReturnType<typeof packerOf>;
  /** Undefined without `--wrap`. */
  readonly #bcrypt: Bcrypt | undefined;

  constructor({ system, systemOptions }: MigrateFromOptions, bcrypt: Bcrypt | undefined) {
    this.#system = system;
    this.#pack = packerOf(system, systemOptions);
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

type Judge = (row: Row) => Rewrite | Reason;

/** Judges a peppered value by the hash inside it, and puts the pepper back on its replacement. */
function throughPepper(judge: Judge, pepper: StoredHash.Pepper): Judge {
  return (row) => {
    const isPeppered = classify(row.value, 0) === 'peppered';
    const hash = isPeppered ? tryToOpen(pepper, row.value as string) : undefined;
    const verdict = judge(hash === undefined ? row : { ...row, value: hash });
    if (hash === undefined || typeof verdict === 'string') return verdict;
    const make = async (): Promise<string> => pepper.seal(await verdict.make());
    return { length: pepper.lengthFor(verdict.length), make };
  };
}

async function warningsFor(db: Database, target: Target, system: System): Promise<string[]> {
  const source = target.siblings?.hash;
  if (system.layout === 'ordinary') {
    return [
      `${system.name} hashes look like ordinary bcrypt or Argon2, so every ordinary hash in ${source ? 'the hash column' : 'this column'} is taken for one. Any that ${system.name} did not write, such as passfield's own, would stop working.` +
        (source ? '' : ' Run this before the field is switched on, and never after.'),
    ];
  }
  const isBareDigest = /^(md5|sha\d+)$/.test(system.name);
  if (!isBareDigest || !(await findSaltColumn(db, target.table, source ?? target.column)))
    return [];
  return [
    `The table has a salt column, and --from ${system.name} is for digests with no salt. If these are salted, nobody could sign in with them.`,
  ];
}

export async function migrateFrom(
  db: Database,
  target: Target,
  options: MigrateFromOptions,
): Promise<MigrateFromReport> {
  const { system, wrap, workFactor, write, pepper } = options;
  const { hash: hashColumn = null, salt: saltColumn = null } = target.siblings ?? {};
  const bcrypt = bcryptFor({ workFactor, lanes: options.lanes && wrap });
  const packing = new Packing(options, wrap ? bcrypt : undefined);
  const judge: Judge = (row) => (hashColumn ? packing.fromColumn(row) : packing.inPlace(row));
  // An ordinary hash that is peppered, or that appears during the run, may well be passfield's.
  const looksOrdinary = system.layout === 'ordinary';
  const plan: Plan<Reason> = {
    activity: wrap ? 'Wrapping' : 'Packing',
    reasons: REASONS,
    width: BCRYPT_LENGTH,
    atOnce: wrap ? bcrypt.atOnce : undefined,
    keepsNewValues: looksOrdinary,
    judge: pepper && !looksOrdinary ? throughPepper(judge, pepper) : judge,
  };

  const table = await db.open(target);
  const warnings = await warningsFor(db, target, system);
  const found = await survey(table, plan, options);
  if (!saltColumn && found.groups.saltless.count > 0) {
    throw Options.invalidOption(`${system.name} keeps its salt apart. Name it with --salt-column.`);
  }
  return {
    ...subjectOf(table, found.rows),
    ...{
      from: system.name,
      hashColumn,
      saltColumn,
      wrap,
      workFactor,
      engine: bcrypt.engine,
      write,
    },
    ...found.groups,
    ...(await rewriteAll(table, plan, found, options)),
    declaration: declarationOf([system], options.systemOptions),
    warnings,
  };
}
