import { StoredHash, type Data } from '@passfield/core/internal';
import type { mongo } from 'mongoose';
import type { DriverCall } from '../host/intercept.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { HIDDEN } from '../schema/secret.js';
import { leavesOf } from './collections.js';

// These hold the caller's own rows, which must stay as they are. A password in them is a Secret.
const NOT_FROM_SERVER = ['op', 'insertedDocs', 'results', 'mongoose'];

/** Each place in an error that holds a text from the server. */
function textsIn(holder: object, seen = new Set<unknown>()): [holder: Data, key: string][] {
  if (seen.has(holder) || ArrayBuffer.isView(holder)) return [];
  seen.add(holder);
  return Object.getOwnPropertyNames(holder).flatMap((key) => {
    if (NOT_FROM_SERVER.includes(key)) return [];
    const part = (holder as Data)[key];
    if (typeof part === 'object' && part !== null) return textsIn(part, seen);
    return typeof part === 'string' ? [[holder as Data, key]] : [];
  });
}

function hideIn(error: object, layout: Branch | undefined): void {
  const places = textsIn(error);
  // No pattern finds an inherited hash, or one of the user's own hasher. Only its field knows it.
  const fields = layout ? leavesOf(layout).map(([, { type }]) => type.field) : [];
  const isKnown = (text: string): boolean =>
    StoredHash.hideHashes(text, HIDDEN) === text &&
    fields.some(({ hashing }) => hashing.recognizes(text));
  const known = [...new Set(places.map(([holder, key]) => holder[key] as string))].filter(isKnown);
  for (const [holder, key] of places) {
    const text = holder[key] as string;
    const withoutKnown = known.reduce((rest, hash) => rest.replaceAll(hash, HIDDEN), text);
    const clean = StoredHash.hideHashes(withoutKnown, HIDDEN);
    if (clean !== text) Reflect.set(holder, key, clean);
  }
}

/** Throws a server's error without the hashes that it quoted. */
export function throwClean(error: unknown, layout?: Branch): never {
  const name = (error as Error | null | undefined)?.name ?? '';
  if (/^Mongo(Server|BulkWrite|WriteConcern)Error$/.test(name)) hideIn(error as object, layout);
  throw error;
}

/** The driver's answer, with any error cleaned before a hook can see it. */
export function hideInFailure({ model, method }: DriverCall, answer: unknown): unknown {
  const layout = layoutOf(model.schema);
  if (!layout) return answer;
  const fail = (error: unknown): never => throwClean(error, layout);
  const cleaned = Promise.resolve(answer).catch(fail);
  if (method !== 'find') return cleaned;
  return (cleaned as Promise<mongo.FindCursor>).then((cursor) => {
    const toArray = cursor.toArray.bind(cursor);
    return Object.assign(cursor, { toArray: () => toArray().catch(fail) });
  });
}
