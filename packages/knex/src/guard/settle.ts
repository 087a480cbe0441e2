import { hashed, PassfieldError } from '@passfield/core';
import {
  Passwords,
  Rejection,
  StoredHash,
  type Field,
  type Stored,
} from '@passfield/core/internal';
import { isObject, type Client, type Data } from '../internals.js';
import type { Session } from '../sql/side-query.js';
import type { GuardedColumn } from './column.js';
import { mayNeedPassword } from './plan.js';
import { RowPlanner, toWrite, type Entry } from './plan-rows.js';
import { asSqlText } from './refusals.js';
import type { Registry } from './registry.js';
import { writeTargets } from './scope.js';
import { Secret } from './secret.js';

/** What replaces each slot. */
export type Hashes = ReadonlyMap<unknown, Stored>;

function lengthOf({ intent, column }: Entry): number {
  if (intent.kind === 'password') return column.policy.declared.hashing.length;
  return intent.kind === 'hashed' ? StoredHash.unpad(String(intent.text)).length : 0;
}

/** MySQL cuts a long value short outside strict mode, and in any mode under `insert ignore`. */
async function checkWidths(registry: Registry, session: Session, entries: readonly Entry[]) {
  const checked = new Map<GuardedColumn, { source: unknown; length: number }>();
  for (const entry of entries) {
    const { column, source, naming } = entry;
    const length = lengthOf(entry);
    const last = checked.get(column);
    if (length === 0 || (last?.source === source && last.length >= length)) continue;
    checked.set(column, { source, length });
    const [table, name] = [source.table(), naming.physical(column.path)];
    const facts = await registry.catalogue.column(session, table, name, (c) => c.width >= length);
    if (!facts || facts.width >= length) continue;
    throw new PassfieldError(
      'COLUMN_TOO_NARROW',
      `${table.name}.${name} holds ${facts.width} characters, and the hash needs ${length}. ` +
        `Widen it with passwordColumn(t, '${column.path}', { length: ${length} }).alter().`,
    );
  }
}

/** Judges every entry under the run-time policy, and only then hashes. Holds no connection. */
export async function settle(
  registry: Registry,
  session: Session,
  entries: readonly Entry[],
): Promise<Hashes> {
  const fields = new Map<GuardedColumn, Field>();
  for (const { column, intent } of entries) {
    if (intent.kind !== 'password' || fields.has(column)) continue;
    fields.set(column, await column.currentField(session));
  }
  const writes = entries.map((entry) =>
    toWrite(entry, fields.get(entry.column) ?? entry.column.policy.latest),
  );
  const priority = entries.some(({ row }) => row !== undefined) ? 'batch' : 'single';
  await Passwords.checkAll(writes, priority);
  await checkWidths(registry, session, entries);
  const stored = await Passwords.hashAll(writes, priority);
  return new Map(entries.flatMap(({ slot }, index) => (slot ? [[slot, stored[index]]] : [])));
}

/** For `toSQL()` and `toString()`, which cannot wait for a hash. */
export function settleNow(entries: readonly Entry[]): Hashes {
  const hashes = new Map<unknown, Stored>();
  for (const entry of entries) {
    const { column, intent, slot } = entry;
    if (entry.isSealed) continue;
    if (intent.kind === 'password') throw asSqlText(column);
    const violations = Passwords.checkOneSync(toWrite(entry, column.policy.latest));
    if (violations.length > 0) throw Rejection.rejection(column.listKey, violations);
    if (intent.kind === 'hashed') hashes.set(slot, StoredHash.unpad(String(intent.text)));
  }
  return hashes;
}

/**
 * Copies of rows that several statements will insert, with `hashed()` for every password. One bad
 * row stops them all before the first is written, and is named by its place among all of them.
 */
export async function hashRows<Row>(
  registry: Registry,
  client: Client,
  table: unknown,
  rows: readonly Row[],
): Promise<readonly Row[]> {
  const naming = registry.naming(client);
  if (!mayNeedPassword(naming, rows)) return rows;
  const builder = client.queryBuilder().table(table as string) as never;
  const planner = new RowPlanner(naming, writeTargets({ builder, client, naming }, 'insert'), true);
  const planned = planner.planAll(rows);
  const hashes = await settle(registry, { client }, planner.entries);
  const fill = (row: Data): Data =>
    Object.fromEntries(
      Object.entries(row).map(([key, value]) => [
        key,
        value instanceof Secret ? hashed(hashes.get(value) as string) : value,
      ]),
    );
  return planned.map((row) => (isObject(row) ? fill(row) : row)) as Row[];
}
