import type { Data } from '@passfield/core/internal';
import type { Method, Wrappers } from '../host/members.js';
import { join } from '../host/paths.js';
import { isRecord, type HostSchema } from '../host/types.js';
import { isCopying, keepingSecrets } from '../schema/copies.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { Secret, whileSerialising } from '../schema/secret.js';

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
  return isCopying() || options?.transform === false || options?.flattenDecimals === false;
}

const guardedObjects = new WeakSet<object>();

/**
 * Mongoose makes a nested object on first use, with an enumerable getter for each path and alias.
 * Those of passwords are taken out of a spread, and stay opaque in its JSON. A document's own are
 * taken out of `for...in`, by which lodash copies.
 */
function guardNested(layout: Branch, holder: object, path = ''): void {
  for (const key of Object.keys(holder)) {
    const { node, role } = resolve(layout, join(path, key)) ?? {};
    const { get } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
    if (!get || role !== 'value') continue;
    if (node?.kind === 'password') Object.defineProperty(holder, key, { enumerable: false });
    if (node?.kind === 'password' || node?.kind === 'array' || node?.kind === 'map') continue;
    Object.defineProperty(holder, key, {
      get() {
        const nested = get.call(this) as Data | undefined;
        if (!nested?.$__isNested || guardedObjects.has(nested)) return nested;
        guardedObjects.add(nested);
        guardNested(layout, nested, join(path, key));
        for (const name of ['toJSON', 'toObject']) {
          const serialise = keepingSecrets(nested[name] as Method);
          const value = () => whileSerialising(() => serialise.call(nested));
          Object.defineProperty(nested, name, { value });
        }
        return nested;
      },
    });
  }
}

export const outputWrappers: Wrappers = {
  'Document#$toObject': (toObject) =>
    function (options?: Data, isJson?: boolean) {
      const layout = layoutOf(this.$__schema);
      if (!layout) return toObject.call(this, options, isJson);
      const output = whileSerialising(() => toObject.call(this, options, isJson));
      if (!isInternal(options)) omitPasswords(layout, output);
      return output;
    },

  // Writing back an output that lacks the subdocument would look like a wish to remove it.
  'Types.Subdocument#$toObject': (toObject) =>
    function (options?: Data, isJson?: boolean) {
      const output = toObject.call(this, options, isJson);
      return output ?? (!isInternal(options) && layoutOf(this.$__schema) ? {} : output);
    },

  'Document#$__setSchema': (setSchema) =>
    function (schema: HostSchema) {
      setSchema.call(this, schema);
      const layout = layoutOf(schema);
      if (layout) guardNested(layout, this);
    },

  // Such as an audit log's `newValue`, or the `password` of a model without the field.
  'Schema.Types.String#cast': (cast) =>
    function (...args) {
      return args[0] instanceof Secret ? undefined : cast.apply(this, args);
    },
};
