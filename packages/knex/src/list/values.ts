// Flags, numbers and dates, which each driver gives in its own way.
import { Lists, type PlainField } from '@passfield/core/internal';
import type { Dialect } from '../host/dialect.js';

const NUMBER = /^-?\d+(?:\.0+)?$/;
const WITHOUT_ZONE = /^\d{4}-\d\d-\d\d[ T][\d:.]+$/;

function toBoolean(value: unknown): boolean {
  // MySQL's bit(1) comes as a byte.
  if (Lists.isBytes(value)) return value.some(Boolean);
  return typeof value === 'string'
    ? /^(?:t|true|y|yes|-?[1-9]\d*(\.0+)?)$/i.test(value)
    : Boolean(value);
}

function toNumber(value: unknown): unknown {
  const number = NUMBER.test(String(value)) ? Number(value) : undefined;
  return Number.isSafeInteger(number) ? number : value;
}

/** On SQLite, Knex writes milliseconds and `current_timestamp` writes UTC with no zone. */
function toDate(value: unknown, dialect: Dialect): unknown {
  if (typeof value === 'object') return value;
  const text = String(value);
  const isUtc = dialect === 'sqlite' && WITHOUT_ZONE.test(text);
  const date = new Date(NUMBER.test(text) ? Number(text) : isUtc ? `${text}Z` : text);
  return Lists.isDate(date) ? date : value;
}

const READERS = { checkbox: toBoolean, integer: toNumber, datetime: toDate };

/** A column's value as an item has it. One that the type cannot hold exactly stays as it is. */
export function itemValue(kind: PlainField['kind'], value: unknown, dialect: Dialect): unknown {
  return value == null || kind === 'text' || kind === 'other'
    ? value
    : READERS[kind](value, dialect);
}
