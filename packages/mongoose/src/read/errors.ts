import { StoredHash, type Data } from '@passfield/core/internal';
import type { DriverCall } from '../host/intercept.js';
import { isBatch } from '../host/operations.js';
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

/** Takes out of a server's error the hashes that it quoted. */
export function hideInError<E>(error: E): E {
  const name = (error as Error | null | undefined)?.name ?? '';
  if (/^Mongo(Server|BulkWrite|WriteConcern)Error$/.test(name)) hideIn(error as object, new Set());
  return error;
}

/** The same for the answer to a many-row write. A query's or a save's error is seen in queries.ts. */
export function hideInFailure({ model, method }: DriverCall, answer: unknown): unknown {
  if (!isBatch(method) || !layoutOf(model.schema)) return answer;
  return Promise.resolve(answer).catch((error) => Promise.reject(hideInError(error)));
}
