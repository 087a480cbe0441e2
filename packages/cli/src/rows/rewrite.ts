// How every command that writes goes about it: look at all rows, check the width, then swap each
// row on its own. No state is kept, since a row is done when its value says so.
import { PassfieldError } from '@passfield/core';
import { quoted } from '../databases/names.js';
import { rowsOf, type Row, type Table } from '../databases/table.js';
import { Progress } from '../output/progress.js';
import { addRow, emptyGroups, type Groups, type Sampling } from './groups.js';
import { share, type SharedTable } from './turns.js';

/** A row's new value, whose length is known before the work of making it. */
export interface Rewrite {
  readonly length: number;
  make(): Promise<string>;
}

export const rewriteAs = (value: string): Rewrite => ({
  length: value.length,
  make: async () => value,
});

/** What a command does with a table. */
export interface Plan<Name extends string> {
  /** For the line of progress, such as "Hashing". */
  readonly activity: string;
  /** Why a row may be left as it is. */
  readonly reasons: readonly Name[];
  /** The least width that the column needs, whatever it holds today. */
  readonly width: number;
  /** How many rows to have under way, where their new values take work. */
  readonly atOnce?: number | undefined;
  /** Whether a value that somebody writes during the run is left as it is. */
  readonly keepsNewValues?: boolean;
  /** A row's new value or the reason for none; undefined if the row is no concern of this plan. */
  judge(row: Row): Rewrite | Name | undefined;
}

export interface Survey<Name extends string> {
  readonly rows: number;
  /** `pending` are the rows to write. */
  readonly groups: Groups<Name | 'pending'>;
}

const OUTCOMES = ['written', 'changed', 'unfinished'] as const;
type Outcome = (typeof OUTCOMES)[number];

/**
 * `changed`: someone else gave the row a value that needs nothing, or deleted it.
 * `unfinished`: the row still needs writing, since every write lost to another or was ignored.
 */
export type Outcomes = Groups<Outcome>;

export interface WriteOptions extends Sampling {
  readonly write: boolean;
}

const ATTEMPTS = 5;
const AT_ONCE = 100;

/**
 * Reads every row once, and keeps only counts and a few ids.
 * @throws `COLUMN_TOO_NARROW` if a new value would not fit.
 */
export async function survey<Name extends string>(
  table: Table,
  plan: Plan<Name>,
  sampling: Sampling,
): Promise<Survey<Name>> {
  const groups = emptyGroups([...plan.reasons, 'pending' as const]);
  let rows = 0;
  let needed = plan.width;
  for await (const row of rowsOf(table)) {
    const verdict = plan.judge(row);
    if (verdict === undefined) continue;
    rows++;
    if (typeof verdict === 'object') needed = Math.max(needed, verdict.length);
    addRow(groups[typeof verdict === 'object' ? 'pending' : verdict], table, row, sampling);
  }
  if (table.width === null || table.width >= needed) return { rows, groups };
  throw new PassfieldError(
    'COLUMN_TOO_NARROW',
    `Column ${quoted(table.column)} holds ${table.width} characters and a hash needs ${needed}. Widen it, then run this again.`,
  );
}

async function rewriteRow(
  table: SharedTable,
  plan: Plan<string>,
  row: Row,
  rewrite: Rewrite,
  attemptsLeft = ATTEMPTS,
): Promise<Outcome> {
  const value = await rewrite.make();
  if (await table.swap({ row, value })) return 'written';
  const current = await table.read(row);
  // A view's trigger writes without saying so.
  if (current?.value === value) return 'written';
  if (!current || (plan.keepsNewValues && current.value !== row.value)) return 'changed';
  // An application that still runs its old code will have written another old value.
  const next = plan.judge(current);
  if (typeof next !== 'object') return 'changed';
  return attemptsLeft > 1 ? rewriteRow(table, plan, current, next, attemptsLeft - 1) : 'unfinished';
}

/** Writes what a survey found to be pending, unless this is a dry run. */
export async function rewriteAll<Name extends string>(
  table: Table,
  plan: Plan<Name>,
  { groups }: Survey<Name>,
  options: WriteOptions,
): Promise<Outcomes> {
  const outcomes = emptyGroups(OUTCOMES);
  if (!options.write || groups.pending.count === 0) return outcomes;
  const shared = share(table);
  const progress = new Progress(groups.pending.count, process.stderr, plan.activity);

  // The workers share one generator, so the first to fail closes it for them all.
  const rows = rowsOf(shared);
  async function work(): Promise<void> {
    for await (const row of rows) {
      const verdict = plan.judge(row);
      if (typeof verdict !== 'object') continue;
      addRow(outcomes[await rewriteRow(shared, plan, row, verdict)], table, row, options);
      progress.advance();
    }
  }

  const results = await Promise.allSettled(Array.from({ length: plan.atOnce ?? AT_ONCE }, work));
  progress.end();
  for (const result of results) if (result.status === 'rejected') throw result.reason;
  return outcomes;
}
