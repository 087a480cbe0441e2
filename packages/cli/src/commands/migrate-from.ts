// `migrate --from`: packs another system's hashes, and wraps them in bcrypt.
import { Options, type StoredHash } from '@passfield/core/internal';
import type { System } from '@passfield/legacy/internal';
import { BCRYPT_LENGTH, bcryptFor, type Bcrypt, type BcryptOptions } from '../bcrypt.js';
import type { Database, Row, Target } from '../databases/table.js';
import { subjectOf, type Groups, type Subject } from '../rows/groups.js';
import {
  rewriteAll,
  survey,
  type Outcomes,
  type Plan,
  type Rewrite,
  type WriteOptions,
} from '../rows/rewrite.js';
import { classify } from '../values/classify.js';
import { tryToOpen } from '../values/pepper.js';
import { declarationOf, type SystemOptions } from '../values/systems.js';
import { lockoutWarnings } from './lockouts.js';
import { Packing, REASONS, type Reason } from './packing.js';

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

export async function migrateFrom(
  db: Database,
  target: Target,
  options: MigrateFromOptions,
): Promise<MigrateFromReport> {
  const { system, systemOptions, wrap, workFactor, write, pepper } = options;
  const { hash: hashColumn = null, salt: saltColumn = null } = target.siblings ?? {};
  const bcrypt = bcryptFor({ workFactor, lanes: options.lanes && wrap });
  const packing = new Packing(system, systemOptions, wrap ? bcrypt : undefined);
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
  const found = await survey(table, plan, options);
  if (!saltColumn && found.groups.saltless.count > 0) {
    throw Options.invalidOption(`${system.name} keeps its salt apart. Name it with --salt-column.`);
  }
  const findings = { ...found, hasCostly: packing.hasMetCostly };
  const warnings = await lockoutWarnings(db, target, system, findings);
  return {
    ...subjectOf(table, found.rows),
    from: system.name,
    hashColumn,
    saltColumn,
    wrap,
    workFactor,
    engine: bcrypt.engine,
    write,
    ...found.groups,
    ...(await rewriteAll(table, plan, found, options)),
    declaration: declarationOf([system], systemOptions),
    warnings,
  };
}
