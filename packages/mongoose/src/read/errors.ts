import { StoredHash, type Data } from '@passfield/core/internal';
import type { mongo } from 'mongoose';
import type { DriverCall } from '../host/intercept.js';
import { layoutOf } from '../schema/layout.js';
import { HIDDEN } from '../schema/secret.js';

// These hold the caller's own rows, which must stay as they are. A password in them is a Secret.
const NOT_FROM_SERVER = ['op', 'insertedDocs', 'results', 'mongoose'];

function hideIn(holder: object, seen: Set<unknown>): void {
  if (seen.has(holder) || ArrayBuffer.isView(holder)) return;
  seen.add(holder);
  for (const key of Object.getOwnPropertyNames(holder)) {
    if (NOT_FROM_SERVER.includes(key)) continue;
    const part = (holder as Data)[key];
    if (typeof part === 'object' && part !== null) hideIn(part, seen);
    if (typeof part !== 'string') continue;
    const clean = StoredHash.hideHashes(part, HIDDEN);
    if (clean !== part) Reflect.set(holder, key, clean);
  }
}

/** Throws a server's error without the hashes that it quoted. */
export function throwClean(error: unknown): never {
  const name = (error as Error | null | undefined)?.name ?? '';
  if (/^Mongo(Server|BulkWrite|WriteConcern)Error$/.test(name)) hideIn(error as object, new Set());
  throw error;
}

/** The driver's answer, with any error cleaned before a hook can see it. */
export function hideInFailure({ model, method }: DriverCall, answer: unknown): unknown {
  if (!layoutOf(model.schema)) return answer;
  const cleaned = Promise.resolve(answer).catch(throwClean);
  if (method !== 'find') return cleaned;
  return (cleaned as Promise<mongo.FindCursor>).then((cursor) => {
    const toArray = cursor.toArray.bind(cursor);
    return Object.assign(cursor, { toArray: () => toArray().catch(throwClean) });
  });
}
