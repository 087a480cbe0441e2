import { PassfieldError } from '@passfield/core';
import { Concurrency } from '@passfield/core/internal';
import { quoted } from '../databases/names.js';
import { pagesOf, type Row, type Table } from '../databases/table.js';
import { HashingProcess } from '../hashing-process.js';
import { Progress } from '../output/progress.js';
import { isPlaintext, LEFT_ALONE } from '../values/classify.js';
import {
  addRow,
  audit,
  emptyGroup,
  widthOf,
  type AuditOptions,
  type Group,
  type Subject,
} from './audit.js';

/**
 * `changed`: someone else gave the row a value that needs no hashing, or deleted it.
 * `unfinished`: the row still holds plaintext, since every write lost to another or was ignored.
 */
type Outcome = 'hashed' | 'changed' | 'unfinished';
type Outcomes = Readonly<Record<Outcome, Group>>;
type LeftAlone = Readonly<Record<(typeof LEFT_ALONE)[number], Group>>;

export interface MigrateReport extends Subject, Outcomes, LeftAlone {
  readonly write: boolean;
  /** As found before any write. */
  readonly plaintext: Group;
}

export interface MigrateOptions extends AuditOptions {
  readonly write: boolean;
}

const ATTEMPTS = 5;

const noOutcomes = (): Outcomes => ({
  hashed: emptyGroup(),
  changed: emptyGroup(),
  unfinished: emptyGroup(),
});

async function hashAll(table: Table, total: number, options: MigrateOptions): Promise<Outcomes> {
  const outcomes = noOutcomes();
  const hasher = new HashingProcess(options.workFactor);
  const progress = new Progress(total, process.stderr);
  const inTurn = Concurrency.gate(1);

  async function* plaintextRows(): AsyncGenerator<Row> {
    for await (const page of pagesOf({ page: (after) => inTurn(() => table.page(after)) })) {
      yield* page.filter(({ value }) => isPlaintext(value));
    }
  }

  async function hashRow(row: Row): Promise<Outcome> {
    let password = row.value as string;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const hash = await hasher.hash(password);
      if (await inTurn(() => table.swap(row, password, hash))) return 'hashed';
      // An application that still has its old bug will have written a new plaintext.
      const current = await inTurn(() => table.read(row));
      if (!isPlaintext(current)) return 'changed';
      password = current;
    }
    return 'unfinished';
  }

  // The workers share one generator, so the first to fail closes it for them all.
  const rows = plaintextRows();
  async function work(): Promise<void> {
    for await (const row of rows) {
      addRow(outcomes[await hashRow(row)], table, row, options.samples);
      progress.advance();
    }
  }

  // Two to a core, so that one hashes while the other waits for the database.
  const results = await Promise.allSettled(Array.from({ length: 2 * hasher.cores }, work));
  hasher.close();
  progress.end();
  for (const result of results) if (result.status === 'rejected') throw result.reason;
  return outcomes;
}

/**
 * Counts first, then hashes if asked to. It keeps no state: a row is done when it holds a hash.
 * @throws `COLUMN_TOO_NARROW`, before any write.
 */
export async function migrate(table: Table, options: MigrateOptions): Promise<MigrateReport> {
  const { characters, needed, ok } = widthOf(table);
  if (!ok) {
    throw new PassfieldError(
      'COLUMN_TOO_NARROW',
      `Column ${quoted(table.column)} holds ${characters} characters and a hash needs ${needed}. Widen it, then run this again.`,
    );
  }
  const found = await audit(table, options);
  const { column, id, rows, workFactor, plaintext } = found;
  const { write } = options;
  const hasWork = write && plaintext.count > 0;
  return {
    ...{ table: table.name, column, id, rows, workFactor, write, plaintext },
    ...(hasWork ? await hashAll(table, plaintext.count, options) : noOutcomes()),
    ...(Object.fromEntries(LEFT_ALONE.map((kind) => [kind, found[kind]])) as LeftAlone),
  };
}
