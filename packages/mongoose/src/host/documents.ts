import type { Data } from '@passfield/core/internal';
import type { mongo } from 'mongoose';
import { ambientSession } from './connections.js';
import { isDocument, isRecord, type HostDocument, type HostModel } from './types.js';

/** Not `ownerDocument()`, which would remember a subdocument's path before it has its parent. */
export function ownerOf(document: HostDocument): HostDocument {
  return document.$isSubdocument && document.$__parent ? ownerOf(document.$__parent) : document;
}

/** The model that a document, or a subdocument's owner, belongs to. */
export function modelOf(document: HostDocument): HostModel | undefined {
  const model = document.ownerDocument().constructor as Partial<HostModel>;
  return model.modelName === undefined ? undefined : (model as HostModel);
}

/** As Mongoose serialises a document for the driver. */
export const AS_WRITTEN = { transform: false, virtuals: false, getters: false, depopulate: true };

/** A document, a spread document or a Map as the plain object that it would be written as. */
export function plain(value: unknown): unknown {
  // What passes for a String is one value, even if it has a `toBSON()`.
  if (!isRecord(value) || value instanceof String) return value;
  if (isDocument(value)) return value.toObject(AS_WRITTEN) ?? {};
  if (value[Symbol.toStringTag as never] === 'Map') return Object.fromEntries(value as never);
  if (typeof value.toBSON === 'function') return value.toBSON();
  if (!value.$__ || !isRecord(value._doc)) return value;
  const { $__, $isNew, _doc, ...added } = value;
  return { ..._doc, ...added };
}

/** A copy of plain data or of a document, with one value set. */
export function withValueAt(holder: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const source = plain(holder);
  const isList = Array.isArray(source) || (source == null && /^\d+$/.test(key));
  const copy = Object.assign(isList ? [] : {}, source) as Data;
  copy[key] = withValueAt(copy[key], rest, value);
  return copy;
}

/** The top-level paths of a document that hold `paths`, as the database has them now. */
export async function readAgain(
  document: HostDocument,
  paths: string[],
  session?: unknown,
): Promise<Data | null> {
  const model = modelOf(document);
  if (!model) return null;
  return model.collection.findOne(
    { _id: { $eq: document._doc._id as never } },
    {
      projection: Object.fromEntries(paths.map((path) => [path.split('.')[0], 1])),
      session:
        (session as mongo.ClientSession | undefined) ??
        document.$session() ??
        ambientSession(model),
      readPreference: 'primary',
    },
  );
}
