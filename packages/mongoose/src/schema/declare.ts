import { PassfieldError } from '@passfield/core';
import { Passwords, StoredHash, type Data } from '@passfield/core/internal';
import {
  isDocument,
  ownerOf,
  type Host,
  type HostDocument,
  type HostModel,
  type HostSchema,
  type HostSchemaType,
} from '../host.js';
import { wrap } from '../host/members.js';
import { isSerialising, Secret, unmask } from '../secret.js';
import { storedHash } from '../stored.js';
import { confirm } from './confirmations.js';
import {
  confirmationNames,
  elementOf,
  forgetLayouts,
  holdsPassword,
  isPasswordType,
  layoutOf,
  ownLeaves,
} from './layout.js';
import type { PasswordType } from './password-type.js';

const HELPERS = '_';

/** Kept, so that a test can stub `compare`. */
const helpersByDocument = new WeakMap<HostDocument, Data>();
/** From `Model.hydrate()`: JSON has no hash, so its absence says nothing. */
const hydrated = new WeakSet<object>();

function badDeclaration(message: string): PassfieldError {
  return new PassfieldError('INVALID_DECLARATION', message);
}

function clash(name: string, path: string): PassfieldError {
  return badDeclaration(`The Password field ${path} needs the name ${name}. Remove that path.`);
}

/** `document._`: made on first use, so that loading a document costs nothing. */
function helpers(this: HostDocument): Data | undefined {
  if (isSerialising() || !isDocument(this)) return undefined;
  let all = helpersByDocument.get(this);
  if (all) return all;
  helpersByDocument.set(this, (all = {}));
  for (const [path, { type }] of ownLeaves(layoutOf(this.$__schema))) {
    const names = path.split('.');
    const last = names.pop() as string;
    const holder = names.reduce((above, name) => (above[name] ??= {}) as Data, all);
    holder[last] = type.field.helpers(() => storedHash(this, path, type.field));
  }
  return all;
}

function isSetIn(document: HostDocument, path: string): boolean | undefined {
  // `Model.applyVirtuals()` gives a lean row, which has lost its hash.
  if (!isDocument(document)) return undefined;
  const value = document.$__getValue(path);
  if (value instanceof Secret) return StoredHash.isSet(value.reveal());
  const isKnown = document.$__isSelected(path) && !hydrated.has(ownerOf(document));
  return value === undefined && !isKnown ? undefined : false;
}

function companionsOf(type: PasswordType, path: string): string[] {
  return [Passwords.isSetName(path), ...confirmationNames(type, path)];
}

function addCompanions(schema: HostSchema, path: string, type: PasswordType): void {
  const taken = [HELPERS, ...companionsOf(type, path)].find(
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
  confirmationNames(type, path).forEach((name, index) => {
    schema
      .virtual(name)
      .get(ignore)
      .set(function (value) {
        if (value !== undefined) confirm(this, path, index, unmask(value));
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
  for (const other in schema.paths) {
    const password = schema.paths[other];
    if (isPasswordType(password) && companionsOf(password, other).includes(path)) {
      throw clash(path, other);
    }
  }
}

/** Gives each Password path its companions, however it gets into a schema. */
export function watchDeclarations(host: Host): void {
  wrap<HostSchema>(host, 'Schema#interpretAsType', (interpret) => {
    return function (path: string, ...rest: unknown[]) {
      const type = interpret.call(this, path, ...rest) as HostSchemaType;
      forgetLayouts();
      checkPlacement(this, path, type);
      if (isPasswordType(type) && !path.includes('$*')) addCompanions(this, path, type);
      return type;
    };
  });
  wrap<HostSchema>(host, 'Schema#remove', (remove) => {
    return function (...args: unknown[]) {
      forgetLayouts();
      return remove.apply(this, args);
    };
  });
  wrap<HostModel>(host, 'Model.hydrate', (hydrate) => {
    return function (...args: unknown[]) {
      const document = hydrate.apply(this, args) as object;
      if (layoutOf(this.schema)) hydrated.add(document);
      return document;
    };
  });
}
