// What counts as a change of a document's password.
import type { Data } from '@passfield/core/internal';
import { rowOf } from '../host/batches.js';
import { withValueAt } from '../host/documents.js';
import type { Wrappers } from '../host/members.js';
import { follow, fullPathOf } from '../host/paths.js';
import type { HostDocument, HostSchemaType } from '../host/types.js';
import { isPasswordType, layoutOf, ownLeaves } from '../schema/layout.js';
import { changedAtOf } from '../schema/related.js';
import { resolve } from '../schema/resolve.js';
import { Secret } from '../schema/secret.js';
import { authors, omittedKeys } from './find-changes.js';
import { passwordsIn } from './find-document.js';

/** Marks again the passwords that were set during a write, whose end resets Mongoose's marks. */
export function markUnsaved(document: HostDocument): void {
  for (const { holder, type, value } of passwordsIn(document)) {
    if (!(value instanceof Secret) || !value.draft?.isLate) continue;
    value.draft.isLate = false;
    if (holder.$__.activePaths.paths[type.path] === 'ignore') continue;
    // Mongoose can hold that a path is modified and yet have dropped it from that list.
    document.unmarkModified(fullPathOf(holder, type.path));
    holder.unmarkModified(type.path);
    holder.markModified(type.path);
  }
}

/** For a path that Mongoose counts as modified: false for a password that stays as it is. */
function isRealChange(document: HostDocument, path: string): boolean {
  const layout = layoutOf(document.$__schema);
  const target = layout && resolve(layout, path);
  if (target?.node.kind !== 'password' || target.role !== 'value') return true;
  const keys = target.path.split('.');
  const value = follow(document, keys);
  if (value instanceof Secret) return !value.isStored || document.ownerDocument().$isNew;
  return value === null || follow(document, keys.slice(0, -1)) == null;
}

/** The values for `overwrite()`, with the `changedAt` of each password that it would keep. */
function withTimes(document: HostDocument, values: Data): Data {
  const times = ownLeaves(layoutOf(document.$__schema))
    .flatMap(([, leaf]) => changedAtOf(leaf) ?? [])
    .map(({ path }) => [path.split('.'), document.$__getValue(path)] as const)
    .filter(([keys, time]) => time != null && follow(values, keys) == null);
  return times.reduce((all, [keys, time]) => withValueAt(all, keys, time) as Data, values);
}

export const changeWrappers: Wrappers = {
  'Document#$__set': (set) =>
    function (...args) {
      // Its schema type and its value. Every path of every document is set this way.
      const isKept = args[6] === undefined && isPasswordType(args[5] as HostSchemaType | undefined);
      return isKept ? undefined : set.apply(this, args);
    },

  'Document#isModified': (isModified) =>
    function (paths: string | string[] | undefined, ...rest) {
      if (!isModified.call(this, paths, ...rest)) return false;
      if (!paths || !layoutOf(this.$__schema)) return true;
      const each = typeof paths === 'string' ? paths.split(' ') : paths;
      return each.some((path) => isRealChange(this, path) && isModified.call(this, path, ...rest));
    },

  // An omitted password is kept, as by any other `undefined`; an omitted subdocument cannot be.
  'Document#overwrite': (overwrite) =>
    function (values: Data, ...rest) {
      const keys = [...(layoutOf(this.$__schema)?.children.keys() ?? [])];
      const omitted = keys.filter((key) => values[key] === undefined);
      if (keys.length > 0) omittedKeys.set(this, omitted);
      return overwrite.call(this, withTimes(this, values), ...rest);
    },

  'Model#$__delta': (delta) =>
    function (...args) {
      const layout = layoutOf(this.$__schema);
      if (!layout) return delta.apply(this, args);
      for (const path of this.directModifiedPaths()) {
        // After `markModified()`, Mongoose would unset a password that was not selected.
        const isPassword = resolve(layout, path)?.node.kind === 'password';
        if (isPassword && this.$__getValue(path) === undefined) this.unmarkModified(path);
      }
      const result = delta.apply(this, args) as [unknown, Data | null] | undefined;
      if (result?.[1] && rowOf(this) !== undefined) authors.set(result[1], this);
      return result;
    },

  'Document#$__undoReset': (undoReset) =>
    function () {
      undoReset.call(this);
      if (!this.$isSubdocument && layoutOf(this.$__schema)) markUnsaved(this);
    },
};
