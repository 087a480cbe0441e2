// Mongoose knows the dotted form of a subdocument's paths, but not of its virtuals. It would drop
// `user.set('login.password_compare', x)`, and without `strict` would store it as it was typed.
import type { Data } from '@passfield/core/internal';
import type { Wrappers } from '../host/members.js';
import { join } from '../host/paths.js';
import type { HostDocument, HostSchema } from '../host/types.js';
import { layoutOf } from './layout.js';
import { resolve } from './resolve.js';

/** Whether a dotted path ends in a password's confirmation, `_is_set` or alias. */
function isCompanion(schema: HostSchema, path: unknown): boolean {
  if (typeof path !== 'string' || !path.includes('.')) return false;
  const layout = layoutOf(schema);
  const target = layout && resolve(layout, path);
  return target?.node.kind === 'password' && target.role !== 'inside' && target.path !== path;
}

function read(holder: unknown, key: string): unknown {
  return holder instanceof Map ? holder.get(key) : (holder as Data | null | undefined)?.[key];
}

function virtualAt(path: string): object {
  const keys = path.split('.');
  return {
    applyGetters: (_: unknown, document: HostDocument) => keys.reduce(read, document),
    applySetters(value: unknown, document: HostDocument) {
      if (value === undefined) return;
      let holder: unknown = document;
      let above = '';
      for (const key of keys.slice(0, -1)) {
        above = join(above, key);
        if (read(holder, key) == null) document.$set({ [above]: {} });
        holder = read(holder, key);
      }
      if (holder) (holder as Data)[keys.at(-1) as string] = value;
    },
  };
}

export const dottedCompanionWrappers: Wrappers = {
  'Schema#pathType': (pathType) =>
    function (path: string) {
      return isCompanion(this, path) ? 'virtual' : pathType.call(this, path);
    },
  'Schema#virtualpath': (virtualpath) =>
    function (path: string) {
      return virtualpath.call(this, path) ?? (isCompanion(this, path) ? virtualAt(path) : null);
    },
};
