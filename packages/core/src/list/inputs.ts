import { PassfieldError } from '../base/errors.js';
import { isSetName } from '../field/names.js';
import { isId, type IdInput } from './ids.js';
import { KINDS } from './kinds.js';
import type { ListShape } from './shape.js';

export type Data = Record<string, unknown>;

export function invalidInput(message: string): PassfieldError {
  return new PassfieldError('INVALID_INPUT', message);
}

export function asObject(value: unknown, what: string): Data {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Data;
  throw invalidInput(`${what} must be an object.`);
}

export function readId({ key }: ListShape, value: unknown, where = ''): IdInput {
  if (isId(value)) return value;
  throw invalidInput(`${key}.id must be a string or a number${where}.`);
}

function unknownField({ key }: ListShape, name: string): PassfieldError {
  // A mangled request can turn its whole body, password and all, into one key.
  const shown = /^[\w$.-]{1,40}$/.test(name) ? name : 'of that name';
  return new PassfieldError('UNKNOWN_FIELD', `The list ${key} has no field ${shown}.`);
}

/** The refusal of a filter on a password's value, for every adapter. */
export function passwordFilterError(path: string): PassfieldError {
  return new PassfieldError(
    'PASSWORD_FILTER',
    `${path} cannot be filtered by value: find the item by another field, then call compare().`,
  );
}

function isPasswordInput({ passwordFields }: ListShape, name: string): boolean {
  return [...passwordFields].some(
    ([path, { confirmations }]) => name === path || confirmations.includes(name),
  );
}

/** A plain field's value in the field's own type. A model casts its `other` paths itself. */
function readValue(shape: ListShape, name: string, value: unknown, where = ''): unknown {
  const kind = shape.plain.get(name)?.kind ?? 'other';
  if (value === null || kind === 'other') return value;
  const read = KINDS[kind].read(value);
  if (read !== undefined) return read;
  throw invalidInput(`${shape.key}.${name} must be ${KINDS[kind].noun} or null${where}.`);
}

/**
 * A copy of one row's data with only what may be written: declared fields, confirmations and, on
 * create, `id`. An item's read-only keys are dropped, so an item can be written back. Password
 * values pass unchecked, for the write itself to judge.
 */
export function readData(
  shape: ListShape,
  given: unknown,
  { creating, row }: { creating: boolean; row?: number },
): Data {
  const where = row === undefined ? '' : ` (row ${row})`;
  const data: Data = {};
  for (const [name, value] of Object.entries(asObject(given, `The data${where}`))) {
    if (value === undefined || name === '_') continue;
    if (shape.passwords.some((path) => name === isSetName(path))) continue;
    if (name === 'id') {
      if (creating) data.id = readId(shape, value, where);
    } else if (shape.plain.has(name) || isPasswordInput(shape, name)) {
      data[name] = readValue(shape, name, value, where);
    } else {
      throw unknownField(shape, name);
    }
  }
  for (const [name, { isRequired }] of shape.plain) {
    const value = data[name];
    if (isRequired && (value === null || value === '' || (creating && value === undefined))) {
      throw invalidInput(`${shape.key}.${name} is required${where}.`);
    }
  }
  return data;
}

/** A text field that must have one of some spellings. */
export interface IdentityFilter {
  readonly name: string;
  readonly spellings: readonly string[];
  readonly ignoreCase: boolean;
}

/** A checked filter. All of its parts must hold. */
export interface Filter {
  readonly id?: IdInput;
  /** Plain fields and the value, or null, that each must equal. */
  readonly equals: Readonly<Data>;
  /** Password paths, and whether each must be set. */
  readonly isSet: Readonly<Record<string, boolean>>;
  readonly identity?: IdentityFilter;
  /** It stands for an application's `findOne`, so what hides a row from that hides it here. */
  readonly isLookup?: boolean;
  /** Asks for the rows' `hidden` values too. */
  readonly withHidden?: boolean;
}

/** An undefined value is refused: `{ email: undefined }` must not find everybody. */
export function readWhere(shape: ListShape, given: unknown): Filter {
  const filter: { id?: IdInput; equals: Data; isSet: Record<string, boolean> } = {
    equals: {},
    isSet: {},
  };
  for (const [name, value] of Object.entries(asObject(given, 'The filter'))) {
    if (shape.passwords.includes(name)) throw passwordFilterError(name);
    const path = shape.passwords.find((password) => isSetName(password) === name);
    const kind = shape.plain.get(name)?.kind;
    if (path !== undefined) {
      if (typeof value !== 'boolean') throw invalidInput(`${name} must be true or false.`);
      filter.isSet[path] = value;
    } else if (name === 'id') {
      filter.id = readId(shape, value);
    } else if (kind) {
      const isPlain = value === null || isId(value) || /^(string|boolean)$/.test(typeof value);
      if (kind === 'other' && !isPlain) {
        throw invalidInput(`${shape.key}.${name} can only be compared with a plain value.`);
      }
      filter.equals[name] = readValue(shape, name, value);
    } else {
      throw unknownField(shape, name);
    }
  }
  return filter;
}
