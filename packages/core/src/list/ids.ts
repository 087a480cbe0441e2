import { hasInvalidCharacter } from '../policy/text.js';

export type Id = string | number;

/** An id as a driver may give it: also a BigInt, a Buffer, or one of BSON's types. */
export type IdInput = Id | bigint | Uint8Array | Date | { readonly _bsontype: string };

// By its tag: under Jest, a driver's Date is of another realm.
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]' && !Number.isNaN(Number(value));
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value);
}

export function isId(value: unknown): value is IdInput {
  if (typeof value === 'string') return !hasInvalidCharacter(value);
  if (typeof value !== 'object' || value === null) {
    return typeof value === 'bigint' || Number.isFinite(value);
  }
  // BSON's classes inherit the mark. JSON can only make it an own key.
  const isBson = '_bsontype' in value && !Object.hasOwn(value, '_bsontype');
  return isBson || isBytes(value) || isDate(value);
}

/** An id as text, by which every list finds its row again. Bytes are in hex. */
export function idText(id: IdInput): string {
  if (isBytes(id)) return Buffer.from(id).toString('hex');
  return isDate(id) ? id.toISOString() : String(id);
}

/** An id that JSON and GraphQL can carry. */
export function portableId(id: IdInput): Id {
  return typeof id === 'number' ? id : idText(id);
}
