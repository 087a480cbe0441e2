import { PassfieldError } from '../base/errors.js';
import { checkKeys } from '../base/option-checks.js';
import { confirmationNames, isSetName } from '../field/find.js';
import { kindOfType } from '../field/types.js';

/** A field that is no password. `other` is a path of an existing model that holds no string. */
export interface PlainField {
  readonly kind: 'text' | 'other';
  readonly isRequired: boolean;
  readonly isUnique: boolean;
}

/** The names in a list, which is all that checking its inputs and filters needs. */
export interface ListShape {
  readonly key: string;
  readonly plain: ReadonlyMap<string, PlainField>;
  readonly passwords: readonly string[];
}

function badDeclaration(message: string): PassfieldError {
  return new PassfieldError('INVALID_DECLARATION', message);
}

function plainField(name: string, declaration: Record<string, unknown>): PlainField {
  checkKeys(`The Text field ${name}`, declaration, ['type', 'isRequired', 'isUnique', 'label']);
  const { isRequired = false, isUnique = false } = declaration;
  if (typeof isRequired === 'boolean' && typeof isUnique === 'boolean') {
    return { kind: 'text', isRequired, isUnique };
  }
  throw new PassfieldError(
    'INVALID_OPTION',
    `isRequired and isUnique of ${name} must be booleans.`,
  );
}

/** Checks the `fields` of `createList`, apart from each Password field's own options. */
export function shapeOf(key: string, fields: unknown): ListShape {
  if (typeof key !== 'string' || key === '') throw badDeclaration('A list needs a key.');
  if (typeof fields !== 'object' || fields === null) {
    throw badDeclaration(`The list ${key} needs fields.`);
  }
  const plain = new Map<string, PlainField>();
  const passwords: string[] = [];
  for (const [name, declaration] of Object.entries(fields)) {
    const kind = kindOfType(declaration?.type);
    if (!kind) throw badDeclaration(`${key}.${name} needs type: Types.Text or Types.Password.`);
    if (kind === 'Text') plain.set(name, plainField(name, declaration));
    else passwords.push(name);
  }
  const reserved = ['id', '_', '_id', '__proto__'].concat(
    passwords.flatMap((path) => [...confirmationNames(path), isSetName(path)]),
  );
  const clash = Object.keys(fields).find((name) => reserved.includes(name) || /^\$|\./.test(name));
  if (clash !== undefined) throw badDeclaration(`${key} cannot have a field named ${clash}.`);
  return { key, plain, passwords };
}
