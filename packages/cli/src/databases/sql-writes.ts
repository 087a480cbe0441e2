// The transactions around a SQL table's writes.
import { setTimeout as sleep } from 'node:timers/promises';
import { PassfieldError } from '@passfield/core';
import type { Dialect } from './dialect.js';
import { oneByOne, type Change, type Table } from './table.js';

async function inTransaction<T>(dialect: Dialect, work: () => Promise<T>): Promise<T> {
  await dialect.execute('begin');
  try {
    const result = await work();
    await dialect.execute('commit');
    return result;
  } catch (error) {
    await dialect.execute('rollback').catch(() => {});
    throw error;
  }
}

export function swapAllWith(
  dialect: Dialect,
  swap: (change: Change) => Promise<boolean>,
  read: Table['read'],
): Table['swapAll'] {
  // A trigger that hashes or folds what is written would ruin every row, so the first is a trial.
  let isProven = false;

  async function swapOnTrial(change: Change): Promise<boolean> {
    if (!(await swap(change))) return false;
    if ((await read(change.row))?.value === change.value) return (isProven = true);
    throw new PassfieldError(
      'DATABASE_FAILED',
      'The database stored something other than the hash it was given, so the write was rolled back. Disable the trigger that changes the column.',
    );
  }

  const swapAlone = (change: Change): Promise<boolean> =>
    isProven ? swap(change) : inTransaction(dialect, () => swapOnTrial(change));

  // SQLite has one lock, and the application only polls for it. So the lock is left free for as
  // long as it was held.
  let freeUntil = 0;

  async function swapTogether(changes: readonly Change[]): Promise<boolean[]> {
    const rest = freeUntil - performance.now();
    if (rest > 0) await sleep(rest);
    const start = performance.now();
    const results = await inTransaction(dialect, () => oneByOne(changes, swap));
    const end = performance.now();
    freeUntil = end + (end - start);
    return results;
  }

  return (changes) =>
    isProven && dialect.groupsCommits ? swapTogether(changes) : oneByOne(changes, swapAlone);
}
