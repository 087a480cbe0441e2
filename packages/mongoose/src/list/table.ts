import { Lists, type Data, type IdInput, type ListShape, type Row } from '@passfield/core/internal';
import type { Query } from 'mongoose';
import { AS_WRITTEN } from '../host/documents.js';
import { follow } from '../host/paths.js';
import { unselectedIn } from '../host/schemas.js';
import { queriesOf, type HostDocument, type HostModel } from '../host/types.js';
import { askFor } from '../read/queries.js';
import { hide } from '../schema/hide.js';
import { layoutOf } from '../schema/layout.js';
import { Secret } from '../schema/secret.js';
import { idCondition, idText } from './ids.js';

/** A copy of a lean value that lacks one path. */
function without(value: unknown, keys: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((each) => without(each, keys));
  if (typeof value !== 'object' || value === null) return value;
  const [key, ...below] = keys;
  const entries = Object.entries(value).flatMap(([name, held]) => {
    if (name !== key) return [[name, held]];
    return below.length > 0 ? [[name, without(held, below)]] : [];
  });
  return Object.fromEntries(entries);
}

/** A list's model, and how its rows are read. */
export class Table {
  readonly model: HostModel;
  readonly shape: ListShape;
  readonly #related: readonly string[];
  readonly #unselected: readonly string[];
  readonly #projection: Record<string, 0>;

  constructor(model: HostModel, shape: ListShape) {
    this.model = model;
    this.shape = shape;
    this.#related = Lists.relatedNames(shape);
    this.#unselected = unselectedIn(model.schema).filter((path) => !shape.passwords.includes(path));
    // Items show none of these, but an update's rules may need one.
    const needed = this.#related.filter((name) => shape.plain.has(name));
    const unloaded = this.#unselected.filter((path) => !needed.includes(path));
    this.#projection = Object.fromEntries(unloaded.map((path) => [path, 0]));
  }

  /** Not by `+password`, which `sanitizeProjection` would drop. */
  withHashes(filter: Data, withHidden = false): Query<Data[], Data, object, Data> {
    const query = queriesOf(this.model).find(filter);
    if (!withHidden) query.select(this.#projection);
    for (const path of this.shape.passwords) askFor(query, path);
    return query.schemaLevelProjections(false);
  }

  async load(id: IdInput): Promise<HostDocument | null> {
    const _id = idCondition(this.model, id);
    if (_id === undefined) return null;
    return (await this.withHashes({ _id }).findOne().lean(false)) as HostDocument | null;
  }

  rowOfDocument(document: HostDocument): Row {
    const data = document.toObject({ ...AS_WRITTEN, flattenMaps: true });
    const hashes = this.shape.passwords.map((path) => {
      const value = data[path];
      return [path, value instanceof Secret ? value.reveal() : value];
    });
    const layout = layoutOf(this.model.schema);
    if (layout) hide(layout, data);
    return this.rowOf({ ...data, ...Object.fromEntries(hashes) });
  }

  rowOf(data: Data): Row {
    const values: Data = {};
    const hashes: Data = {};
    for (const name of this.shape.plain.keys()) {
      if (this.model.schema.paths[name]?.selected !== false) values[name] = data[name] ?? null;
    }
    for (const path of this.shape.passwords) hashes[path] = data[path] ?? null;
    return { id: idText(this.model, data._id), values, hashes };
  }

  /** `hidden` has what a document would and an item lacks: unselected paths, constant defaults. */
  rowWithHidden(data: Data): Row {
    const hidden: Data = {};
    for (const name of [...this.shape.plain.keys(), ...this.#related]) {
      const { defaultValue } = (this.model.schema.paths[name] ?? {}) as { defaultValue?: unknown };
      const stored = follow(data, name.split('.'));
      const isDefault = stored === undefined && typeof defaultValue !== 'function';
      hidden[name] = (isDefault ? defaultValue : stored) ?? null;
    }
    let shown: unknown = data;
    for (const path of this.#unselected) shown = without(shown, path.split('.'));
    return { ...this.rowOf(shown as Data), hidden };
  }
}
