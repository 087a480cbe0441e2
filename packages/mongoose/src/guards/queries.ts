import type { Data } from '@passfield/core/internal';
import { hide } from '../hide.js';
import { isRecord, wrap, type Host, type HostModel, type HostQuery } from '../host.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { layoutFor, moveOf } from '../write/discriminators.js';
import { guardArrayFilters, guardFilter } from '../write/filters.js';
import { refuseGaps, wholeRow } from '../write/gaps.js';
import { plain, Sealer } from '../write/sealer.js';
import { send } from '../write/settle.js';
import { namesPassword, sealUpdate } from '../write/updates.js';

// What `exec()` calls once the hooks have run, whatever the options say.
const UPDATES = ['_updateOne', '_updateMany', '_findOneAndUpdate'];
const REPLACEMENTS = ['_replaceOne', '_findOneAndReplace'];

const askedFor = new WeakMap<object, Set<string>>();

/** Lets a lean query's results keep the hash at a path. */
export function askFor(query: object, path: string): void {
  askedFor.set(query, (askedFor.get(query) ?? new Set<string>()).add(path));
}

/** Notes the hashes that the projection names, before Mongoose rewrites it. */
function noteSelection(query: HostQuery, layout: Branch, fields: Data): void {
  for (const [key, value] of Object.entries(fields)) {
    const target = value ? resolve(layout, key.replace(/^\+/, '')) : undefined;
    if (target?.node.kind !== 'password' || target.role !== 'value') continue;
    askFor(query, target.path);
    // Mongoose heeds a plus only on a path that has `select: false`.
    if (!key.startsWith('+') || target.node.type.selected !== undefined) continue;
    delete fields[key];
    if (query.selectedInclusively()) fields[target.path] = 1;
  }
}

function hideLean<Result>(query: HostQuery, result: Result): Result {
  const layout = query._mongooseOptions.lean ? layoutFor(query) : undefined;
  if (layout) hide(layout, result, askedFor.get(query));
  return result;
}

function mayHoldPassword(query: HostQuery): boolean {
  const layout = layoutFor(query);
  if (!layout) return false;
  try {
    guardFilter(layout, query._conditions, (condition) => condition);
    return namesPassword(layout, query._update);
  } catch {
    return true;
  }
}

function guardReads({ Query, trusted }: Host): void {
  // Every operation casts its filter. With a second argument, this casts something else.
  wrap<HostQuery>(Query.prototype, 'cast', (cast) => {
    return function (model: unknown, other: unknown) {
      const layout = other ? undefined : layoutFor(this);
      if (layout) {
        if (this._fields) noteSelection(this, layout, this._fields);
        this._conditions = guardFilter(layout, this._conditions, trusted);
      }
      return cast.call(this, model, other);
    };
  });

  wrap<HostQuery>(Query.prototype, '_find', (find) => {
    return function () {
      const rows = find.call(this) as Promise<unknown>;
      const isPlain = this._mongooseOptions.lean && layoutFor(this);
      return isPlain ? rows.then((result) => hideLean(this, result)) : rows;
    };
  });

  wrap<HostQuery>(Query.prototype, '_completeOne', (complete) => {
    return function (row: unknown, ...rest: unknown[]) {
      return complete.call(this, hideLean(this, row), ...rest);
    };
  });

  wrap<HostQuery>(Query.prototype, 'cursor', (openCursor) => {
    return function (...args: unknown[]) {
      const cursor = openCursor.apply(this, args) as { _transforms: unknown[] };
      if (layoutFor(this)) cursor._transforms.unshift((row: unknown) => hideLean(this, row));
      return cursor;
    };
  });

  wrap<HostQuery>(Query.prototype, '__distinct', (distinct) => {
    return async function () {
      const values = await distinct.call(this);
      const layout = layoutFor(this);
      const node = layout && resolve(layout, this._distinct ?? '')?.node;
      if (node) hide(node, values);
      return values;
    };
  });

  // Mongoose quotes this in the error for a query that is run twice.
  wrap<HostQuery>(Query.prototype, 'toString', (toString) => {
    return function () {
      return mayHoldPassword(this) ? `${this.model?.modelName}.${this.op}()` : toString.call(this);
    };
  });
}

function guardWrites({ Query, Model, trusted }: Host): void {
  const write = async (query: HostQuery, root: Branch, isWhole: boolean, run: () => unknown) => {
    // A refused filter should cost no hash.
    guardFilter(root, query._conditions, trusted);
    const sealer = new Sealer({ context: query });
    if (isWhole) {
      query._update = sealer.value(root, query._update ?? {}, { path: '', creating: false });
      refuseGaps([wholeRow(root, query._update)]);
    } else {
      const { update, overwrites } = sealUpdate(root, query._update, sealer, trusted);
      // Mongoose looks for a new discriminator key only at the top, and sealing moves it to `$set`.
      const move = moveOf(query);
      query._update = move ? { ...(update as Data), ...move } : update;
      refuseGaps(overwrites);
    }
    return send(query.model as HostModel, [sealer], 'single', async () => run());
  };

  for (const name of [...UPDATES, ...REPLACEMENTS]) {
    const isWhole = REPLACEMENTS.includes(name);
    wrap<HostQuery>(Query.prototype, name, (run) => {
      return function () {
        const root = layoutFor(this)?.variantFor((!isWhole && moveOf(this)) || this._conditions);
        if (!root) return run.call(this);
        const { options, _update: update } = this;
        if (options.arrayFilters) {
          options.arrayFilters = guardArrayFilters(root, update, options.arrayFilters, trusted);
        }
        if (!isWhole && !namesPassword(root, update)) return run.call(this);
        return write(this, root, isWhole, () => run.call(this));
      };
    });
  }

  // These write a version key into the object that they are given.
  for (const name of ['updateOne', 'updateMany', 'replaceOne', 'findOneAndUpdate']) {
    wrap<HostModel>(Model, name, (build) => {
      return function (...args: unknown[]) {
        const [, update, options] = args;
        const isAtRisk = name === 'replaceOne' || (options as Data | undefined)?.upsert;
        if (isAtRisk && isRecord(update) && plain(update) === update && layoutOf(this?.schema)) {
          const { $setOnInsert } = update;
          args[1] = {
            ...update,
            ...(isRecord($setOnInsert) && { $setOnInsert: { ...$setOnInsert } }),
          };
        }
        return build.apply(this, args);
      };
    });
  }
}

export function guardQueries(host: Host): void {
  guardReads(host);
  guardWrites(host);
}
