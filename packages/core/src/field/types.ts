import { PassfieldError } from '../base/errors.js';

const KIND = Symbol.for('passfield.type');

/** The `type` of a field declaration. */
export interface FieldType<Name extends string> {
  (): never;
  readonly fieldType: Name;
}

// Mongoose looks a schema type up by the function's name.
function fieldType<Name extends string>(name: Name): FieldType<Name> {
  const refuse = (): never => {
    throw new PassfieldError(
      'INVALID_DECLARATION',
      `Types.${name} is no class and is not called. Declare a field as { type: Types.${name} }; for Mongoose, import it from passfield/mongoose.`,
    );
  };
  const type = function (): never {
    return refuse();
  };
  // NestJS reads `() => Types.Password` as a class: it walks up its parents for their fields, finds
  // none, and would make the path Mixed.
  Object.setPrototypeOf(type, Object.create(Function.prototype, { prototype: { get: refuse } }));
  // For `@Prop(Types.Password)` it assigns `type = String`, which Mongoose would believe in arrays.
  Object.defineProperties(type, { name: { value: name }, type: { set() {} } });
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
