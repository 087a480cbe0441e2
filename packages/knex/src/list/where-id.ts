import { Lists, type IdInput } from '@passfield/core/internal';
import type { Knex } from 'knex';
import type { ColumnFacts } from '../host/catalogue.js';
import type { Dialect } from '../host/dialect.js';

const INTEGER = /^(?:0|-?[1-9]\d{0,19})$/;
const DECIMAL = /^-?\d{1,100}(?:\.\d{1,100})?$/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const HEX = /^(?:[\da-f]{2})+$/i;
const POSTGRES_BITS: Readonly<Record<string, bigint>> = {
  smallint: 16n,
  integer: 32n,
  bigint: 64n,
};

/** Whether the column's type can hold the id; undefined for a type that we do not know. */
function canHold(id: string, dialect: Dialect, { type }: ColumnFacts): boolean | undefined {
  if (type === 'uuid') return UUID.test(id);
  if (type === 'numeric' || type === 'decimal') return DECIMAL.test(id);
  if (dialect === 'mysql') return !type.endsWith('int') || INTEGER.test(id);
  const bits = POSTGRES_BITS[type];
  if (bits) return INTEGER.test(id) && BigInt.asIntN(Number(bits), BigInt(id)) === BigInt(id);
  return /^(?:text|character)/.test(type) || undefined;
}

function holdsBytes(facts: ColumnFacts | undefined): boolean {
  return /binary$|blob$|^bytea$/.test(facts?.type ?? '');
}

/** The bytes that an id's text stands for, since a token or a reply carries them in hex. */
function bytesOf(id: string): Buffer[] {
  return HEX.test(id) ? [Buffer.from(id, 'hex')] : [];
}

/** A new row's id as its column takes it. Not every driver can bind a BigInt. */
export function idToWrite(id: IdInput, facts: ColumnFacts | undefined): unknown {
  if (Lists.isBytes(id)) return Buffer.from(id);
  if (typeof id !== 'string') return typeof id === 'number' ? id : Lists.idText(id);
  const isTooLong = holdsBytes(facts) && id.length > (facts?.width ?? Infinity);
  return isTooLong ? (bytesOf(id)[0] ?? id) : id;
}

/**
 * Narrows a query to one id, or gives undefined if no row can have it. Left to themselves, MySQL
 * reads '1abc' as 1, SQLite reads '1.0' as 1, and PostgreSQL aborts the transaction. The id is
 * bound as text, since MySQL would compare a number with a text column numerically.
 */
export function whereId<Builder extends Knex.QueryBuilder>(
  builder: Builder,
  column: string,
  given: IdInput,
  dialect: Dialect,
  facts: ColumnFacts | undefined,
): Builder | undefined {
  if (Lists.isBytes(given)) {
    return !facts || holdsBytes(facts)
      ? (builder.where(column, Buffer.from(given)) as Builder)
      : undefined;
  }
  const id = Lists.idText(given);
  if (holdsBytes(facts))
    return builder.whereIn(column, [Buffer.from(id), ...bytesOf(id)]) as Builder;
  const fits = facts ? canHold(id, dialect, facts) : true;
  if (fits === false) return undefined;
  return builder.where((either) => {
    if (fits) either.where(column, id);
    if (!fits || (dialect === 'sqlite' && !INTEGER.test(id))) {
      either.whereRaw('cast(?? as text) = ?', [column, id]);
    }
    // Any of SQLite's columns may hold bytes.
    if (dialect === 'sqlite') for (const bytes of bytesOf(id)) either.orWhere(column, bytes);
  }) as Builder;
}
