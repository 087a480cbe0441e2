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

type Projection = Record<string, 0>;

/** A list's model, and how its rows are read. */
export class Table {
  readonly model: HostModel;
  readonly shape: ListShape;
  readonly #related: readonly string[];
  readonly #projection: Projection;
  readonly #projectionWithHidden: Projection;

  constructor(model: HostModel, shape: ListShape) {
    this.model = model;
    this.shape = shape;
    this.#related = Lists.relatedNames(shape);
    // Items show no unselected path, and a nested one could not be taken out again.
    const unselectedBut = (needed: readonly string[]): Projection => {
      const isLoaded = (path: string): boolean =>
        shape.passwords.includes(path) || (shape.plain.has(path) && needed.includes(path));
      const paths = unselectedIn(model.schema).filter((path) => !isLoaded(path));
      return Object.fromEntries(paths.map((path) => [path, 0]));
    };
    this.#projection = unselectedBut(this.#related);
    this.#projectionWithHidden = unselectedBut([...shape.plain.keys()]);
  }

  /** Not by `+password`, which `sanitizeProjection` would drop. */
  withHashes(filter: Data, withHidden = false): Query<Data[], Data, object, Data> {
    const projection = withHidden ? this.#projectionWithHidden : this.#projection;
    const query = queriesOf(this.model).find(filter).select(projection);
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

  /** What a document would have and an item lacks: unselected paths, and constant defaults. */
  hiddenIn(data: Data): Data {
    const hidden: Data = {};
    for (const name of [...this.shape.plain.keys(), ...this.#related]) {
      const { defaultValue } = (this.model.schema.paths[name] ?? {}) as { defaultValue?: unknown };
      const stored = follow(data, name.split('.'));
      const isDefault = stored === undefined && typeof defaultValue !== 'function';
      hidden[name] = (isDefault ? defaultValue : stored) ?? null;
    }
    return hidden;
  }
}
