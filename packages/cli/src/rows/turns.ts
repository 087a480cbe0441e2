import { setImmediate } from 'node:timers/promises';
import { Concurrency } from '@passfield/core/internal';
import type { Change, Table } from '../databases/table.js';

/** A table for many callers at once. */
export interface SharedTable extends Pick<Table, 'page' | 'read'> {
  swap(change: Change): Promise<boolean>;
}

/** Makes the calls take turns. The changes that come while one waits for its turn go with it. */
export function share(table: Table): SharedTable {
  const inTurn = Concurrency.gate(1);
  let waiting: { changes: Change[]; results: Promise<boolean[]> } | undefined;

  function nextGroup(): NonNullable<typeof waiting> {
    const changes: Change[] = [];
    const results = inTurn(async () => {
      // SQLite's calls block, so hashes that are ready have to be let in first.
      await setImmediate();
      waiting = undefined;
      return table.swapAll(changes);
    });
    return { changes, results };
  }

  return {
    page: (after) => inTurn(() => table.page(after)),
    read: (row) => inTurn(() => table.read(row)),
    async swap(change) {
      const { changes, results } = (waiting ??= nextGroup());
      const index = changes.push(change) - 1;
      return (await results)[index] as boolean;
    },
  };
}
