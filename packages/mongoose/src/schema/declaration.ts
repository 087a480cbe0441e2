import { Field, type Data } from '@passfield/core/internal';
import type { Wrappers } from '../host/members.js';
import { elementOf } from '../host/schemas.js';
import { isRecord, type HostSchema, type HostSchemaType } from '../host/types.js';
import { addCompanions, badDeclaration, clash, companionsOf, hydrated } from './companions.js';
import { forgetLayouts, holdsPassword, isPasswordType, layoutOf } from './layout.js';
import { concealPeppers, revealPepper } from './pepper.js';
import { checkRelated } from './related.js';

/** A declaration's Field: without `validate`, and with Mongoose's forms of `required` undone. */
export function fieldOf({ validate: _, required, ...options }: Data): Field {
  let [condition, message] = Array.isArray(required) ? required : [required];
  if (isRecord(required)) [condition, message] = [required.isRequired ?? true, required.message];
  if (typeof condition === 'string') [condition, message] = [true, condition];
  if (typeof condition === 'function') condition = false;
  return new Field({
    ...revealPepper(options),
    required: message === undefined ? (condition ?? undefined) : [condition, message],
  });
}

function checkPlacement(schema: HostSchema, path: string, type: HostSchemaType): void {
  let element = elementOf(type);
  while (element && elementOf(element)) element = elementOf(element);
  const isInUnion = (element ?? type).schemaTypes?.some((member) => holdsPassword(member));
  if (isPasswordType(element) || isInUnion) {
    throw badDeclaration(
      `${path} cannot be an array, a map or a union of passwords. Use an array or a map of subdocuments.`,
    );
  }
  // A real path of that name would store the confirmation as it was typed.
  for (const other in schema.paths) {
    const password = schema.paths[other];
    if (isPasswordType(password) && companionsOf(password, other).includes(path)) {
      throw clash(path, other);
    }
  }
}

/** Gives each Password path its companions, however it gets into a schema. */
export const declarationWrappers: Wrappers = {
  'Schema#interpretAsType': (interpret) =>
    function (path: string, given, ...rest) {
      const definition = concealPeppers(given);
      if (definition !== given) [this.obj, this.tree] = concealPeppers([this.obj, this.tree]);
      const type = interpret.call(this, path, definition, ...rest) as HostSchemaType;
      forgetLayouts();
      checkPlacement(this, path, type);
      if (isPasswordType(type) && !path.includes('$*')) addCompanions(this, path, type);
      return type;
    },
  'Schema#remove': (remove) =>
    function (...args) {
      forgetLayouts();
      return remove.apply(this, args);
    },
  'Model.compile': (compile) =>
    function (name, schema: HostSchema, ...rest) {
      checkRelated(schema);
      return compile.call(this, name, schema, ...rest);
    },
  'Model.hydrate': (hydrate) =>
    function (...args) {
      const document = hydrate.apply(this, args) as object;
      if (layoutOf(this.schema)) hydrated.add(document);
      return document;
    },
};
