import { PassfieldError } from '../base/errors.js';

const KIND = Symbol.for('passfield.type');

/** The `type` of a field declaration. */
export interface FieldType<Name extends string> {
  (): never;
  readonly fieldType: Name;
}

// Mongoose looks a schema type up by the function's name.
function fieldType<Name extends string>(name: Name): FieldType<Name> {
  const type = function (): never {
    throw new PassfieldError(
      'INVALID_DECLARATION',
      `Types.${name} is not called: declare a field as { type: Types.${name} }.`,
    );
  };
  Object.defineProperty(type, 'name', { value: name });
  return Object.assign(type, { fieldType: name, [KIND]: name });
}

const NAMES = ['Password', 'Text', 'Checkbox', 'Integer', 'DateTime'] as const;
export type TypeName = (typeof NAMES)[number];

/** The field types: `{ type: Types.Password }` and, in a list, the others. */
export const Types = ((globalThis as Record<symbol, unknown>)[Symbol.for('passfield.Types')] ??=
  Object.freeze(Object.fromEntries(NAMES.map((name) => [name, fieldType(name)])))) as {
  readonly [Name in TypeName]: FieldType<Name>;
};

/** Which of our types this is, whichever build made it. */
export function kindOfType(type: unknown): TypeName | undefined {
  return typeof type === 'function' ? (type as { [KIND]?: TypeName })[KIND] : undefined;
}
