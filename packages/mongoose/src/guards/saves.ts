import type { Data } from '@passfield/core/internal';
import {
  isRecord,
  wrap,
  type Host,
  type HostDocument,
  type HostModel,
  type HostSchema,
} from '../host.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { scrubError } from '../scrub.js';
import { fillGaps, gapIn, type Overwrite } from '../write/gaps.js';
import { isIdle } from '../write/idle.js';
import { rowOf } from '../write/rows.js';
import { Sealer } from '../write/sealer.js';
import { send } from '../write/settle.js';
import { namesPassword, sealUpdate } from '../write/updates.js';
import { frontDocuments, type Collection } from './collections.js';
import { markUnsaved } from './documents.js';

const authors = new WeakMap<object, HostDocument>();

/** The document whose changes an update is, for `bulkSave()`. */
export function authorOf(update: unknown): HostDocument | undefined {
  return isRecord(update) ? authors.get(update) : undefined;
}

/** Where Mongoose's `minimize` turned an object that lacks only its password into a removal. */
function emptied(document: HostDocument, layout: Branch, update: Data): Overwrite[] {
  const undefinedPaths = Object.entries(update.$set ?? {}).filter(([, set]) => set === undefined);
  return [...Object.entries(update.$unset ?? {}), ...undefinedPaths].flatMap(
    ([path]): Overwrite[] => {
      const node = resolve(layout, path)?.node;
      if (!node || node.kind === 'password' || node.kind === 'array') return [];
      const held = document.$__getValue(path);
      if (node.kind === 'map') {
        const keys = held instanceof Map ? [...held.keys()] : [];
        return [{ node, path, value: Object.fromEntries(keys.map((key) => [key, {}])) }];
      }
      return held != null || (node as Branch).isNested ? [{ node, path, value: {} }] : [];
    },
  );
}

/** A document's changes, sealed, and with the hashes that they would drop put back. */
export async function sealChanges(
  document: HostDocument,
  layout: Branch,
  changes: Data,
  sealer: Sealer,
): Promise<Data> {
  const { $unset: unset, ...others } = changes;
  const sealed = sealUpdate(layout, others, sealer, (condition) => condition);
  const update = { ...(sealed.update as Data), ...(unset !== undefined && { $unset: unset }) };
  const gaps = [...sealed.overwrites, ...emptied(document, layout, changes)].filter(gapIn);
  if (gaps.length === 0) return update;
  const filled = await fillGaps(document, gaps);
  // Mongoose does not count a saved document's new subdocument as new, so validation let it pass.
  const afterwards = new Sealer({ row: rowOf(document) });
  for (const { node, path, value } of gaps) {
    if (node.kind !== 'array')
      afterwards.value(node, filled[path] ?? value, { path, creating: true });
  }
  sealer.slots.push(...afterwards.slots.filter(({ required }) => required));
  const operators = {
    ...update,
    $set: { ...((update as Data).$set as Data), ...filled },
    $unset: Object.fromEntries(Object.entries(unset ?? {}).filter(([path]) => !(path in filled))),
  };
  return Object.fromEntries(
    Object.entries(operators).filter(([, operand]) => Object.keys(operand as Data).length > 0),
  );
}

/** The collection as one `save()` sees it. */
class SavingCollection {
  readonly #document: HostDocument;
  readonly #layout: Branch;
  readonly #collection: Collection;

  constructor(document: HostDocument, layout: Branch, collection: Collection) {
    this.#document = document;
    this.#layout = layout;
    this.#collection = collection;
  }

  insertOne(row: unknown, options: unknown): Promise<unknown> {
    if (isIdle(this.#layout, row)) return this.#collection.insertOne(row, options);
    return this.#send(
      (sealer) => sealer.value(this.#layout, row, { path: '', creating: true }),
      (sealed) => this.#collection.insertOne(sealed, options),
    );
  }

  updateOne(filter: unknown, changes: unknown, options: unknown): Promise<unknown> {
    if (!namesPassword(this.#layout, changes)) {
      return this.#collection.updateOne(filter, changes, options);
    }
    return this.#send(
      (sealer) => sealChanges(this.#document, this.#layout, changes as Data, sealer),
      (sealed) => this.#collection.updateOne(filter, sealed, options),
    );
  }

  async #send(seal: (sealer: Sealer) => unknown, write: (sealed: unknown) => Promise<unknown>) {
    const document = this.#document;
    const row = rowOf(document);
    const sealer = new Sealer({ row, document });
    const sealed = await seal(sealer);
    const priority = row === undefined ? 'single' : 'batch';
    return send(document.constructor as HostModel, [sealer], priority, () => write(sealed));
  }
}

export function guardSaves(host: Host): void {
  frontDocuments(host, (...args) => new SavingCollection(...args));

  wrap<HostDocument>(host.Model.prototype, '$__delta', (delta) => {
    return function (...args: unknown[]) {
      const layout = layoutOf(this.$__schema);
      if (!layout) return delta.apply(this, args);
      // `undefined` leaves a password alone, but Mongoose would unset one that was not selected.
      for (const path of this.directModifiedPaths()) {
        const isPassword = resolve(layout, path)?.node.kind === 'password';
        if (isPassword && this.$__getValue(path) === undefined) this.unmarkModified(path);
      }
      const result = delta.apply(this, args) as [unknown, Data | null] | undefined;
      if (result?.[1] && rowOf(this) !== undefined) authors.set(result[1], this);
      return result;
    };
  });

  wrap<HostDocument>(host.Model.prototype, '$__undoReset', (undoReset) => {
    return function () {
      undoReset.call(this);
      if (!this.$isSubdocument && layoutOf(this.$__schema)) markUnsaved(this);
    };
  });

  // Every error of a save or a query passes here, before the application's hooks see it.
  wrap<HostSchema>(host.Schema.prototype, '_transformDuplicateKeyError', (transform) => {
    return function (error: unknown) {
      return transform.call(this, layoutOf(this) ? scrubError(error) : error);
    };
  });
}
