import { PassfieldError } from '@passfield/core';
import { Passwords, StoredHash, type Data } from '@passfield/core/internal';
import { isSerialising } from '../guards/documents.js';
import {
  isDocument,
  wrap,
  type Host,
  type HostDocument,
  type HostSchema,
  type HostSchemaType,
} from '../host.js';
import { Secret } from '../secret.js';
import { storedHash } from '../stored.js';
import { confirm } from './confirmations.js';
import {
  elementOf,
  forgetLayouts,
  holdsPassword,
  isPasswordType,
  layoutOf,
  ownLeaves,
} from './layout.js';

const HELPERS = '_';
const COMPANION = /^(.+)_(compare|confirm|is_set)$/;

function badDeclaration(message: string): PassfieldError {
  return new PassfieldError('INVALID_DECLARATION', message);
}

function clash(name: string, path: string): PassfieldError {
  return badDeclaration(`The Password field ${path} needs the name ${name}. Remove that path.`);
}

/** `document._`: made on each use, so that loading a document costs nothing. */
function helpers(this: HostDocument): Data | undefined {
  if (isSerialising() || !isDocument(this)) return undefined;
  const all: Data = {};
  for (const [path, { type }] of ownLeaves(layoutOf(this.$__schema))) {
    const names = path.split('.');
    const last = names.pop() as string;
    const holder = names.reduce((above, name) => (above[name] ??= {}) as Data, all);
    holder[last] = type.field.helpers(() => storedHash(this, path));
  }
  return all;
}

function isSetIn(document: HostDocument, path: string): boolean | undefined {
  // `Model.applyVirtuals()` gives a lean row, which has lost its hash.
  if (!isDocument(document)) return undefined;
  const value = document.$__getValue(path);
  if (value instanceof Secret) return StoredHash.isSet(value.reveal());
  return value === undefined && !document.$__isSelected(path) ? undefined : false;
}

function addCompanions(schema: HostSchema, path: string): void {
  const taken = [HELPERS, Passwords.isSetName(path), ...Passwords.confirmationNames(path)].find(
    (name) => Object.hasOwn(schema.paths, name) || Object.hasOwn(schema.nested, name),
  );
  if (taken) throw clash(taken, path);
  // The setters that do nothing let a serialised document be written back.
  if (!schema.virtuals[HELPERS]?.getters.includes(helpers)) {
    schema.virtual(HELPERS).get(helpers).set(ignore);
  }
  schema
    .virtual(Passwords.isSetName(path))
    .get(function () {
      return isSetIn(this, path);
    })
    .set(ignore);
  Passwords.confirmationNames(path).forEach((name, index) => {
    schema
      .virtual(name)
      .get(ignore)
      .set(function (value) {
        if (value !== undefined) confirm(this, path, index, value);
      });
  });
}

function ignore(): void {}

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
  const confirmed = COMPANION.exec(path)?.[1];
  if (confirmed && isPasswordType(schema.paths[confirmed])) throw clash(path, confirmed);
}

/** Gives each Password path its companions, however it gets into a schema. */
export function watchDeclarations({ Schema }: Host): void {
  wrap<HostSchema>(Schema.prototype, 'interpretAsType', (interpret) => {
    return function (path: string, ...rest: unknown[]) {
      const type = interpret.call(this, path, ...rest) as HostSchemaType;
      forgetLayouts();
      checkPlacement(this, path, type);
      if (isPasswordType(type) && !path.includes('$*')) addCompanions(this, path);
      return type;
    };
  });
  wrap<HostSchema>(Schema.prototype, 'remove', (remove) => {
    return function (...args: unknown[]) {
      forgetLayouts();
      return remove.apply(this, args);
    };
  });
}
