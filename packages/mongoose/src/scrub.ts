import { StoredHash, type Data } from '@passfield/core/internal';
import { HIDDEN } from './secret.js';

const HASH = new RegExp(StoredHash.HASH_PATTERN.slice(1, -' *$'.length), 'g');
// The server cuts long values short in its messages.
const START_OF_HASH = /(\$2[aby]\$\d\d\$|\$argon2(id|i|d)\$|pbkdf2[:_]sha256)[^\s"']+/g;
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
    const clean = part.replace(HASH, HIDDEN).replace(START_OF_HASH, HIDDEN);
    if (clean !== part) Reflect.set(holder, key, clean);
  }
}

/** Takes out of a server's error the hashes that it quoted. */
export function scrubError<E>(error: E): E {
  const name = (error as Error | null | undefined)?.name ?? '';
  if (/^Mongo(Server|BulkWrite|WriteConcern)Error$/.test(name)) scrub(error as object, new Set());
  return error;
}
