// The virtuals that come with a Password path: `_`, `<path>_is_set` and its confirmations.
import { PassfieldError } from '@passfield/core';
import { Passwords, StoredHash, type Data } from '@passfield/core/internal';
import { ownerOf } from '../host/documents.js';
import { isDocument, type HostDocument, type HostSchema } from '../host/types.js';
import { storedHash } from './compare.js';
import { confirm } from './confirmations.js';
import { confirmationNames, layoutOf, ownLeaves, type PasswordType } from './layout.js';
import { isSerialising, Secret, unmask } from './secret.js';

const HELPERS = '_';

/** Kept, so that a test can stub `compare`. */
const helpersByDocument = new WeakMap<HostDocument, Data>();
/** From `Model.hydrate()`: JSON has no hash, so its absence says nothing. */
export const hydrated = new WeakSet<object>();

export function badDeclaration(message: string): PassfieldError {
  return new PassfieldError('INVALID_DECLARATION', message);
}

export function clash(name: string, path: string): PassfieldError {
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

export function companionsOf(type: PasswordType, path: string): string[] {
  return [Passwords.isSetName(path), ...confirmationNames(type, path)];
}

export function addCompanions(schema: HostSchema, path: string, type: PasswordType): void {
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
