import { PassfieldError } from '@passfield/core';
import { Passwords, type Field, type PasswordWrite } from '@passfield/core/internal';
import { isExpression, isObject, type Data } from '../internals.js';
import type { GuardedColumn } from './column.js';
import type { Naming } from './naming.js';
import { computedValue, unhashable } from './refusals.js';
import { matchKey, type Source } from './scope.js';
import { Secret } from './secret.js';

/** What one row gives, or fails to give, to one Password field. */
export interface Entry {
  readonly column: GuardedColumn;
  readonly source: Source;
  readonly naming: Naming;
  readonly value: unknown;
  readonly confirmations: readonly unknown[];
  readonly creating: boolean;
  readonly row: number | undefined;
  readonly intent: ReturnType<typeof Passwords.intentOf>;
  /** What the planned row holds until the hash is ready; none if the value is kept or cleared. */
  readonly slot: Secret | undefined;
  /** The value came from a stand-in builder, whose SQL text is safe to show. */
  readonly isSealed: boolean;
}

export function toWrite(entry: Entry, field: Field): PasswordWrite {
  const { column, value, confirmations, creating, row } = entry;
  return { field, listKey: column.listKey, path: column.path, value, confirmations, creating, row };
}

interface Given {
  readonly source: Source;
  readonly column: GuardedColumn;
  readonly confirmations: unknown[];
  key?: string;
  value?: unknown;
}

/** Copies the rows of one clause, with a slot for each password and without the virtual keys. */
export class RowPlanner {
  readonly entries: Entry[] = [];
  readonly #naming: Naming;
  readonly #targets: readonly Source[];
  readonly #creating: boolean;
  // Knex would make two columns of two spellings, so all rows take the first.
  readonly #keys = new Map<GuardedColumn, string>();

  constructor(naming: Naming, targets: readonly Source[], creating: boolean) {
    this.#naming = naming;
    this.#targets = targets;
    this.#creating = creating;
  }

  keyOf(column: GuardedColumn): string {
    return this.#keys.get(column) ?? column.path;
  }

  /** Plans the rows of an insert. Anything that is no row is left for Knex to deal with. */
  planAll(rows: readonly unknown[]): unknown[] {
    return Array.from(rows, (row, index) =>
      isObject(row) ? this.plan(row, rows.length > 1 ? index : undefined) : row,
    );
  }

  plan(row: Data, index?: number): Data {
    if (isListOfRows(row)) {
      throw new PassfieldError('INVALID_INPUT', 'An array of rows was given where a row belongs.');
    }
    const given = this.#targets.flatMap((source) =>
      source.columns.map((column): Given => ({ source, column, confirmations: [] })),
    );
    // Without a prototype, so that a key named __proto__ stays a key.
    const planned = Object.create(null) as Data;
    let idField: string | undefined;
    for (const [key, value] of Object.entries(row)) {
      const match = matchKey(this.#naming, this.#targets, key);
      const field = given.find(
        (one) => one.source === match?.source && one.column === match.column,
      );
      if (!match || !field) {
        if (!this.#creating) this.#checkExpansion(value);
        planned[key] = value;
      } else if (match.kind === 'isSet') {
        idField = match.column.idField;
      } else if (match.kind === 'confirmation') {
        field.confirmations.push(Secret.reveal(value));
      } else if (Secret.reveal(value) !== undefined) {
        if (field.key !== undefined) throw namedTwice(field.column, index);
        Object.assign(field, { key, value });
      }
    }
    if (idField !== undefined) restoreId(this.#naming, planned, idField);
    for (const field of given) this.#enter(field, planned, index);
    return planned;
  }

  #enter(given: Given, planned: Data, row: number | undefined): void {
    const { source, column, confirmations, key } = given;
    const creating = this.#creating;
    if (!creating && key === undefined && confirmations.length === 0) return;
    const value = Secret.reveal(given.value);
    if (isExpression(value)) throw computedValue(column, row);
    const intent = Passwords.intentOf(column.policy.declared, value);
    const slot = intent.kind === 'keep' || intent.kind === 'clear' ? undefined : new Secret(null);
    if (key !== undefined && intent.kind !== 'keep') {
      if (!this.#keys.has(column)) this.#keys.set(column, key);
      planned[creating ? this.keyOf(column) : key] = slot ?? null;
    }
    const isSealed = given.value instanceof Secret;
    const entry = { column, source, value, confirmations, creating, row, intent, slot, isSealed };
    this.entries.push({ ...entry, naming: this.#naming });
  }

  // MySQL's drivers can spread an object into `a = 1, b = 2`, so its keys are columns too.
  #checkExpansion(value: unknown): void {
    if (this.#naming.dialect !== 'mysql' || !mayExpand(value)) return;
    for (const key of Object.keys(value)) {
      const match = matchKey(this.#naming, this.#targets, key);
      if (match?.kind === 'password') {
        throw unhashable(match.column, "it is named inside another column's value.");
      }
    }
  }
}

/**
 * `insert([rows])` or `update([row])`. Knex takes the indexes for columns and sends each row,
 * password and all, as a value; the database's error then quotes it.
 */
export function isListOfRows(row: Data): boolean {
  return isObject(row[0]);
}

export function mayExpand(value: unknown): value is Data {
  return isObject(value) && !ArrayBuffer.isView(value) && !isExpression(value);
}

function namedTwice({ listKey, path }: GuardedColumn, row: number | undefined): PassfieldError {
  const where = row === undefined ? '' : ` (row ${row})`;
  return new PassfieldError('INVALID_INPUT', `${listKey}.${path} is given twice${where}.`);
}

/** A row with `<path>_is_set` is an item, which shows its key as `id` whatever the column's name. */
function restoreId(naming: Naming, planned: Data, idField: string): void {
  if (naming.same(idField, 'id') || !('id' in planned)) return;
  if (!Object.keys(planned).some((key) => naming.same(key, idField))) planned[idField] = planned.id;
  delete planned.id;
}
