import { BCRYPT_LENGTH, bcryptFor, type Bcrypt, type BcryptOptions } from '../bcrypt.js';
import type { Database, Target } from '../databases/table.js';
import { subjectOf, type Groups, type Subject } from '../rows/groups.js';
import { rewriteAll, survey, type Plan, type WriteOptions } from '../rows/rewrite.js';
import { classify, LEFT_ALONE, type LeftAlone } from '../values/classify.js';

export interface MigrateReport
  extends Subject, Groups<'plaintext' | 'hashed' | 'changed' | 'unfinished' | LeftAlone> {
  readonly workFactor: number;
  readonly engine: Bcrypt['engine'];
  readonly write: boolean;
}

export interface MigrateOptions extends WriteOptions, BcryptOptions {}

const isLeftAlone = (kind: unknown): kind is LeftAlone => LEFT_ALONE.includes(kind as LeftAlone);

function planHashing(bcrypt: Bcrypt): Plan<LeftAlone | 'fine'> {
  return {
    activity: 'Hashing',
    reasons: [...LEFT_ALONE, 'fine'],
    width: BCRYPT_LENGTH,
    atOnce: bcrypt.atOnce,
    judge({ value }) {
      const kind = classify(value, 0);
      if (kind !== 'plaintext') return isLeftAlone(kind) ? kind : 'fine';
      return { length: BCRYPT_LENGTH, make: () => bcrypt.hash(value as string) };
    },
  };
}

/** Hashes the plaintext rows. */
export async function migrate(
  db: Database,
  target: Target,
  options: MigrateOptions,
): Promise<MigrateReport> {
  const table = await db.open(target);
  const bcrypt = bcryptFor(options);
  const plan = planHashing(bcrypt);
  const found = await survey(table, plan, options);
  const { written, ...outcomes } = await rewriteAll(table, plan, found, options);
  const leftAlone = LEFT_ALONE.map((kind) => [kind, found.groups[kind]]);
  return {
    ...subjectOf(table, found.rows),
    workFactor: options.workFactor,
    engine: bcrypt.engine,
    write: options.write,
    plaintext: found.groups.pending,
    hashed: written,
    ...outcomes,
    ...(Object.fromEntries(leftAlone) as Groups<LeftAlone>),
  };
}
