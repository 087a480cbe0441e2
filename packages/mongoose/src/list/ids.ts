// An item's id is text, whatever the type of `_id`.
import { Lists, type Data, type IdInput } from '@passfield/core/internal';
import type { mongo } from 'mongoose';
import type { HostModel } from '../host/types.js';

const HEX = /^(?:[\da-f]{2})+$/i;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function idText({ base }: HostModel, id: unknown): string {
  if (typeof id !== 'object' || id === null) return String(id);
  const { _bsontype: type } = id as Data;
  if (type === 'Binary') {
    const binary = id as mongo.Binary;
    return binary.sub_type === 4 ? String(binary.toUUID()) : binary.toString('hex');
  }
  if (type || Lists.isBytes(id) || Lists.isDate(id)) return Lists.idText(id as IdInput);
  return base.mongo.BSON.EJSON.stringify(id);
}

function attempt(read: () => unknown): unknown[] {
  try {
    const value = read();
    return value == null ? [] : [value];
  } catch {
    return [];
  }
}

/** The values that have this text, for an `_id` whose type says nothing. */
function guesses(model: HostModel, text: string): unknown[] {
  const { BSON } = model.base.mongo;
  const readings = [
    () => text,
    () => Number(text),
    () => new BSON.ObjectId(text),
    () => (UUID.test(text) ? new BSON.UUID(text) : undefined),
    () => (HEX.test(text) ? Buffer.from(text, 'hex') : undefined),
    () => new Date(text),
    // The driver would send a key such as $gt as an operator.
    () => (/^\{"[^$]/.test(text) ? BSON.EJSON.parse(text) : undefined),
  ];
  return readings.flatMap(attempt).filter((value) => idText(model, value) === text);
}

/** The `_id`s that an id may stand for: one, or none if it cannot be cast, unless it is Mixed. */
export function castId(model: HostModel, id: IdInput): unknown[] {
  const type = model.schema.paths._id;
  const text = idText(model, id);
  // Nested paths have no type of their own.
  if (!type || type.instance === 'Embedded')
    return guesses(model, text).filter((each) => each?.constructor === Object);
  if (type.instance === 'Mixed') return guesses(model, text);
  if (type.instance === 'Buffer') {
    const bytes = text.replaceAll('-', '');
    return HEX.test(bytes) ? attempt(() => type.cast(Buffer.from(bytes, 'hex'))) : [];
  }
  return attempt(() => type.cast(text));
}

/** The `_id` for a new document. A Mixed one is stored as it was given. */
export function idToWrite(model: HostModel, id: IdInput): unknown {
  return model.schema.paths._id?.instance === 'Mixed' ? id : castId(model, id)[0];
}

/** The condition on `_id`; undefined if no document can have this id. */
export function idCondition(model: HostModel, id: IdInput): unknown {
  const ids = castId(model, id);
  return ids.length > 1 ? model.base.trusted({ $in: ids }) : ids[0];
}
