import { PassfieldError } from '../base/errors.js';
import { checkKeys } from '../base/option-checks.js';
import { warnOnce } from '../base/report.js';
import { Field } from '../field/field.js';
import { isSetName } from '../field/names.js';
import { kindOfType } from '../field/types.js';
import type { KindName } from './kinds.js';

/** A field that is no password. `other` is a path of an existing model that holds no string. */
export interface PlainField {
  readonly kind: KindName | 'other';
  readonly isRequired: boolean;
  readonly isUnique: boolean;
}

/** The other names that a Password field uses. */
export interface Companions {
  readonly confirmations: readonly string[];
  readonly changedAt: string | undefined;
  readonly notSimilarTo: readonly string[];
}

export function companionsOf(path: string, field: Field): Companions {
  const { changedAt, notSimilarTo } = field.options;
  return { confirmations: field.confirmationNames(path), changedAt, notSimilarTo };
}

/** The names in a list, which is all that checking its inputs and filters needs. */
export interface ListShape {
  readonly key: string;
  readonly plain: ReadonlyMap<string, PlainField>;
  readonly passwords: readonly string[];
  readonly passwordFields: ReadonlyMap<string, Companions>;
}

/** The fields that a list's passwords refer to, whether or not its items show them. */
export function relatedNames({ passwordFields }: ListShape): string[] {
  const names = [...passwordFields.values()].flatMap(({ changedAt, notSimilarTo }) => [
    ...(changedAt === undefined ? [] : [changedAt]),
    ...notSimilarTo,
  ]);
  return [...new Set(names)];
}

function badDeclaration(message: string): PassfieldError {
  return new PassfieldError('INVALID_DECLARATION', message);
}

function plainField(name: string, type: string, declaration: Record<string, unknown>): PlainField {
  checkKeys(`The ${type} field ${name}`, declaration, ['type', 'isRequired', 'isUnique', 'label']);
  const { isRequired = false, isUnique = false } = declaration;
  if (typeof isRequired === 'boolean' && typeof isUnique === 'boolean') {
    return { kind: type.toLowerCase() as KindName, isRequired, isUnique };
  }
  throw new PassfieldError(
    'INVALID_OPTION',
    `isRequired and isUnique of ${name} must be booleans.`,
  );
}

function namesOnly({ confirmPath, changedAt, notSimilarTo }: Record<string, unknown>): object {
  return { confirmPath, changedAt, notSimilarTo };
}

/** Checks the `fields` of `createList`, apart from each Password field's own options. */
export function shapeOf(key: string, fields: unknown): ListShape {
  if (typeof key !== 'string' || key === '') throw badDeclaration('A list needs a key.');
  if (typeof fields !== 'object' || fields === null) {
    throw badDeclaration(`The list ${key} needs fields.`);
  }
  const plain = new Map<string, PlainField>();
  const passwordFields = new Map<string, Companions>();
  for (const [name, declaration] of Object.entries(fields)) {
    const kind = kindOfType(declaration?.type);
    if (!kind) throw badDeclaration(`${key}.${name} needs a type from Types, such as Types.Text.`);
    if (kind !== 'Password') plain.set(name, plainField(name, kind, declaration));
    else passwordFields.set(name, companionsOf(name, new Field(namesOnly(declaration))));
  }
  const reserved = ['id', '_', '_id', '__proto__'].concat(
    [...passwordFields].flatMap(([path, { confirmations }]) => [...confirmations, isSetName(path)]),
  );
  const clash = Object.keys(fields).find((name) => reserved.includes(name) || /^\$|\./.test(name));
  if (clash !== undefined) throw badDeclaration(`${key} cannot have a field named ${clash}.`);
  for (const name of [...passwordFields.values()].flatMap(({ notSimilarTo }) => notSimilarTo)) {
    if (plain.has(name)) continue;
    warnOnce(
      'PASSFIELD_UNKNOWN_OPTION',
      `notSimilarTo names ${name}, which is no field of ${key}.`,
    );
  }
  return { key, plain, passwords: [...passwordFields.keys()], passwordFields };
}
