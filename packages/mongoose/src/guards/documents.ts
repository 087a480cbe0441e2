import type { Data } from '@passfield/core/internal';
import { isRecord, wrap, type Host, type HostDocument } from '../host.js';
import { layoutOf, ownLeaves, type Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { HIDDEN, Secret } from '../secret.js';
import { fullPathOf } from '../stored.js';
import { wouldErase } from '../write/refusals.js';

let serialising = 0;

/** While a document is serialised its getters keep passwords opaque, so no virtual can copy one. */
export function isSerialising(): boolean {
  return serialising > 0;
}

/** Leaves a document's own passwords out of its output. Each subdocument sees to its own. */
function omitPasswords(branch: Branch, output: unknown): void {
  if (!isRecord(output)) return;
  for (const [name, { role, target }] of branch.names) {
    if (role !== 'value' || !(name in output)) continue;
    const node = branch.children.get(target);
    if (node?.kind === 'object' && node.isNested) omitPasswords(node, output[name]);
    else if (output[name] instanceof Secret) delete output[name];
    else if (output[name] === null && (!node || node.kind === 'password')) delete output[name];
  }
}

/**
 * Mongoose also serialises to copy and to write. Those copies keep their Secrets, which show
 * nothing, since leaving one out would erase it.
 */
function isInternal(options: Data | null | undefined): boolean {
  return options?.transform === false || options?.flattenDecimals === false;
}

/** Marks again the passwords that were set during a write, whose end resets Mongoose's marks. */
export function markUnsaved(document: HostDocument): void {
  for (const each of [document, ...document.$getAllSubdocs()]) {
    for (const [path] of ownLeaves(layoutOf(each.$__schema))) {
      const value = each.$__getValue(path);
      if (!(value instanceof Secret) || !value.draft) continue;
      // Mongoose can hold that a path is modified and yet have dropped it from that list.
      document.unmarkModified(fullPathOf(each, path));
      each.unmarkModified(path);
      each.markModified(path);
    }
  }
}

export function guardDocuments({ Document, Types, Error: errors }: Host): void {
  wrap<HostDocument>(Document.prototype, '$toObject', (toObject) => {
    return function (options: Data | undefined, isJson: boolean) {
      const layout = layoutOf(this.$__schema);
      if (!layout) return toObject.call(this, options, isJson);
      serialising++;
      try {
        const output = toObject.call(this, options, isJson);
        if (!isInternal(options)) omitPasswords(layout, output);
        return output;
      } finally {
        serialising--;
      }
    };
  });

  // `minimize` would drop a subdocument that holds only a password, and writing that output back
  // would then look like a wish to remove it.
  wrap<HostDocument>(Types.Subdocument.prototype, '$toObject', (toObject) => {
    return function (options: Data | undefined, isJson: boolean) {
      const output = toObject.call(this, options, isJson);
      return output ?? (!isInternal(options) && layoutOf(this.$__schema) ? {} : output);
    };
  });

  // A failed cast quotes the whole value, and a subdocument's value holds its password.
  wrap<HostDocument>(Document.prototype, 'invalidate', (invalidate) => {
    return function (path: string, error: unknown, ...rest: unknown[]) {
      const layout = error instanceof errors.CastError && layoutOf(this.$__schema);
      if (!layout || !resolve(layout, String(path))) {
        return invalidate.call(this, path, error, ...rest);
      }
      const reason = error.reason instanceof errors.StrictModeError ? error.reason : undefined;
      return invalidate.call(this, path, new errors.CastError(error.kind, HIDDEN, path, reason));
    };
  });

  // An omitted password is kept, as by any other `undefined`; an omitted subdocument cannot be.
  wrap<HostDocument>(Document.prototype, 'overwrite', (overwrite) => {
    return function (values: Data, ...rest: unknown[]) {
      for (const [name, node] of layoutOf(this.$__schema)?.children ?? []) {
        if (node.kind === 'password' || (node.kind === 'object' && node.isNested)) continue;
        const held = this._doc[name] as { length?: number; size?: number } | null | undefined;
        const isEmpty = held == null || (node.kind !== 'object' && !held.length && !held.size);
        if (values[name] === undefined && !isEmpty && !this.$isNew) throw wouldErase(name);
      }
      return overwrite.call(this, values, ...rest);
    };
  });
}
