import { PassfieldError } from '@passfield/core';
import type { Source } from '../host/sources.js';
import { isExpression, isObject, type Data } from '../host/types.js';
import type { GuardedColumn } from '../schema/column.js';
import { matchKey, type Statement } from '../schema/naming.js';
import { addChangedAt, othersIn, refuseCopies } from './companions.js';
import { kindOf, type Found } from './found.js';
import { atRow, computedValue, unhashable } from './refusals.js';
import { Secret } from './secret.js';

const invalidInput = (message: string) => new PassfieldError('INVALID_INPUT', message);

/** Copies the rows of one statement, with a Secret for each password and without the virtual keys. */
export class RowFinder {
  readonly found: Found[] = [];
  // Knex would make two columns of two spellings, so all new rows take the first.
  readonly #keys = new Map<GuardedColumn, string>();

  constructor(
    readonly statement: Statement,
    readonly targets: readonly Source[],
  ) {}

  match(key: string): ReturnType<typeof matchKey> {
    return matchKey(this.statement, this.targets, key);
  }

  keyOf(column: GuardedColumn): string {
    return this.#keys.get(column) ?? column.path;
  }

  /** The rows of an insert. Anything that is no row is left for Knex to deal with. */
  inNewRows(rows: readonly unknown[]): unknown[] {
    return Array.from(rows, (row, index) =>
      isObject(row) ? this.inRow(row, true, rows.length > 1 ? index : undefined) : row,
    );
  }

  inRow(given: Data, creating: boolean, row?: number): Data {
    if (isListOfRows(given)) throw invalidInput('An array of rows was given where a row belongs.');
    const { statement } = this;
    const fields = this.targets.flatMap((source) =>
      statement.names.columnsOf(source).map((column): Found => {
        const { listKey, path, policy } = column;
        const write = { field: policy.latest, listKey, path, value: undefined, creating, row };
        return { ...write, statement, source, column, confirmations: [] };
      }),
    );
    // Without a prototype, so that a key named __proto__ stays a key.
    const copy = Object.create(null) as Data;
    let idField: string | undefined;
    for (const [key, held] of Object.entries(given)) {
      const match = this.match(key);
      const field = fields.find(
        (one) => one.source === match?.source && one.column === match.column,
      );
      const value = Secret.reveal(held);
      if (!match || !field) {
        if (!creating) this.#refuseExpansion(held);
        copy[key] = held;
      } else if (match.kind === 'isSet') {
        idField = match.column.idField;
      } else if (match.kind === 'confirmation') {
        field.confirmations.push(value);
      } else if (value !== undefined) {
        if (field.key) throw invalidInput(`${field.column.title} is given twice${atRow(row)}.`);
        Object.assign(field, { key, value, isHidden: held instanceof Secret });
      }
    }
    if (idField !== undefined) restoreId(statement, copy, idField);
    for (const field of fields) this.#note(field, copy, idField !== undefined);
    return copy;
  }

  #note(field: Found, copy: Data, isItem: boolean): void {
    const { column, creating, key } = field;
    if (!creating && key === undefined && field.confirmations.length === 0) return;
    if (isExpression(field.value)) throw computedValue(column, field.row);
    this.found.push(field);
    const kind = kindOf(field);
    if (key === undefined || kind === 'keep') return;
    if (kind === 'password') {
      refuseCopies(field, copy);
      field.others = othersIn(field, copy);
    }
    if (kind !== 'clear') field.secret = new Secret(null);
    if (!this.#keys.has(column)) this.#keys.set(column, key);
    copy[creating ? this.keyOf(column) : key] = field.secret ?? null;
    // In MySQL's update of joined tables, a bare name may be ambiguous.
    addChangedAt(field, copy, isItem, this.targets.length > 1 ? field.source.label : undefined);
  }

  // MySQL's drivers can spread an object into `a = 1, b = 2`, so its keys are columns too.
  #refuseExpansion(value: unknown): void {
    if (this.statement.names.dialect !== 'mysql' || !mayExpand(value)) return;
    const inside = Object.keys(value).map((key) => this.match(key));
    const match = inside.find((one) => one?.kind === 'password');
    if (match) throw unhashable(match.column, "it is named inside another column's value.");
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

/** A row with `<path>_is_set` is an item, which shows its key as `id` whatever the column's name. */
function restoreId({ names }: Statement, row: Data, idField: string): void {
  if (names.same(idField, 'id') || !('id' in row)) return;
  if (!Object.keys(row).some((key) => names.same(key, idField))) row[idField] = row.id;
  delete row.id;
}
