// The types of a list's plain fields, and the values that each takes.
import { hasInvalidCharacter } from '../policy/text.js';
import { isDate } from './ids.js';

interface Kind {
  /** For an error's message. */
  readonly noun: string;
  /** The value to write or to filter by; undefined if it is not of this kind. */
  read(value: unknown): unknown;
}

const ISO_TIME = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)$/;

function readInteger(value: unknown): number | undefined {
  const isDigits = typeof value === 'string' && /^-?\d+$/.test(value);
  const number = isDigits || typeof value === 'bigint' ? Number(value) : value;
  return Number.isSafeInteger(number) ? (number as number) : undefined;
}

function readDate(value: unknown): Date | undefined {
  if (typeof value !== 'string') return isDate(value) ? value : undefined;
  const day = ISO_TIME.exec(value)?.[1];
  const date = new Date(value);
  // Date takes 30 February for a day in March.
  return day && isDate(date) && new Date(day).toJSON()?.startsWith(day) ? date : undefined;
}

/** Numbers and dates may come as text, as a form, a URL or an item in JSON has them. */
export const KINDS = {
  text: {
    noun: 'text',
    read: (value) => (typeof value === 'string' && !hasInvalidCharacter(value) ? value : undefined),
  },
  checkbox: {
    noun: 'true, false',
    read: (value) => (typeof value === 'boolean' ? value : undefined),
  },
  integer: { noun: 'a whole number', read: readInteger },
  datetime: { noun: 'a Date, an ISO 8601 time with its offset,', read: readDate },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;
