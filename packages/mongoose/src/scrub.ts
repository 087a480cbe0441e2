import { StoredHash, type Data } from '@passfield/core/internal';
import { HIDDEN } from './secret.js';

// These hold the caller's own rows, which must stay as they are. A password in them is a Secret.
const NOT_FROM_SERVER = ['op', 'insertedDocs', 'results', 'mongoose'];

function scrub(holder: object, seen: Set<unknown>): void {
  if (seen.has(holder) || ArrayBuffer.isView(holder)) return;
  seen.add(holder);
  for (const key of Object.getOwnPropertyNames(holder)) {
    if (NOT_FROM_SERVER.includes(key)) continue;
    const part = (holder as Data)[key];
    if (typeof part === 'object' && part !== null) scrub(part, seen);
    if (typeof part !== 'string') continue;
    const clean = StoredHash.hideHashes(part, HIDDEN);
    if (clean !== part) Reflect.set(holder, key, clean);
  }
}

/** Takes out of a server's error the hashes that it quoted. */
export function scrubError<E>(error: E): E {
  const name = (error as Error | null | undefined)?.name ?? '';
  if (/^Mongo(Server|BulkWrite|WriteConcern)Error$/.test(name)) scrub(error as object, new Set());
  return error;
}
