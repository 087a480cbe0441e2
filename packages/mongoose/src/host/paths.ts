// Dotted paths into documents, and into the plain rows that the driver reads.
import type { Data } from '@passfield/core/internal';
import type { mongo } from 'mongoose';
import { isDocument, isRecord, type HostDocument } from './types.js';

export function join(prefix: string, name: string | number): string {
  return prefix === '' ? String(name) : `${prefix}.${name}`;
}

/** A key, or an array element known by its `_id`, since positions can differ from the stored. */
export type Step = string | { readonly id: unknown };

/** An `_id` as text that is the same whether Mongoose cast it or the driver read it. */
function spell(id: unknown): string {
  if (id instanceof Uint8Array) return Buffer.from(id).toString('hex');
  const value = (id as { toBSON?(): unknown } | undefined)?.toBSON?.() ?? id;
  if (!isRecord(value)) return String(value);
  if (value._bsontype === 'Binary') return spell((value as unknown as mongo.Binary).value());
  if (value instanceof Date) return value.toISOString();
  if (value._bsontype) return String(value);
  return JSON.stringify(Object.entries(value).map(([key, part]) => [key, spell(part)]));
}

export function distinctIds(ids: readonly unknown[]): unknown[] {
  return [...new Map(ids.map((id) => [spell(id), id])).values()];
}

/** For each array that has been searched: the position that each `_id` had then. */
const positions = new WeakMap<object, Map<string, number>>();

function elementWithId(array: readonly unknown[], id: unknown): unknown {
  const idAt = (index: number): string => spell(stepInto(array[index], '_id'));
  const wanted = spell(id);
  let index = positions.get(array)?.get(wanted);
  if (index === undefined || idAt(index) !== wanted) {
    // Backwards, so that the first of two with one `_id` stays.
    const now = new Map([...array.keys()].reverse().map((each) => [idAt(each), each]));
    positions.set(array, now);
    index = now.get(wanted);
  }
  return index === undefined ? undefined : array[index];
}

/** One step into a document, or into what the driver read. */
export function stepInto(value: unknown, step: Step): unknown {
  if (typeof step !== 'string') {
    return Array.isArray(value) && step.id != null ? elementWithId(value, step.id) : undefined;
  }
  if (value instanceof Map) return value.get(step);
  const holder = isDocument(value) ? value._doc : value;
  return typeof holder === 'object' && holder ? (holder as Data)[step] : undefined;
}

export function follow(value: unknown, steps: readonly Step[]): unknown {
  return steps.reduce(stepInto, value);
}

export function stepsTo(document: HostDocument, path: string): Step[] {
  let value: unknown = document;
  return path.split('.').map((key) => {
    const isElement = Array.isArray(value);
    value = stepInto(value, key);
    return isElement && isRecord(value) ? { id: stepInto(value, '_id') } : key;
  });
}

export function fullPathOf(document: HostDocument, path: string): string {
  return join(document.$__fullPathWithIndexes?.() ?? '', path);
}
