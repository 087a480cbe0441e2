import { StoredHash, type Data } from '@passfield/core/internal';
import { leavesOf, type Branch } from '../schema/layout.js';
import { HIDDEN } from '../schema/secret.js';

// These hold the caller's own rows, which must stay as they are. A password in them is a Secret.
const NOT_FROM_SERVER = ['op', 'insertedDocs', 'results', 'mongoose'];

type Leaves = ReturnType<typeof leavesOf>;

/** A text without the hashes of any built-in format, or of those that the fields declare. */
function withoutHashes(text: string, leaves: Leaves): string {
  const isHash = (word: string) =>
    leaves.some(([, { type }]) => type.field.hashing.recognizes(word));
  const clean = StoredHash.hideHashes(text, HIDDEN);
  return clean.replace(/[^\s"']{16,}/g, (word) => (isHash(word) ? HIDDEN : word));
}

function hideIn(holder: Data, leaves: Leaves, seen: Set<unknown>): void {
  if (seen.has(holder) || ArrayBuffer.isView(holder)) return;
  seen.add(holder);
  // A `$jsonSchema` quotes the value that it refuses, and that may be old plaintext.
  if (leaves.some(([name]) => name === holder.propertyName) && Array.isArray(holder.details)) {
    for (const detail of holder.details as Data[]) detail.consideredValue &&= HIDDEN;
  }
  for (const key of Object.getOwnPropertyNames(holder)) {
    if (NOT_FROM_SERVER.includes(key)) continue;
    const part = holder[key];
    if (typeof part === 'object' && part !== null) hideIn(part as Data, leaves, seen);
    if (typeof part !== 'string') continue;
    const clean = withoutHashes(part, leaves);
    if (clean !== part) Reflect.set(holder, key, clean);
  }
}

/** Throws a server's error without the hashes that it quoted. */
export function throwClean(error: unknown, layouts: readonly Branch[]): never {
  const name = (error as Error | null | undefined)?.name ?? '';
  if (/^Mongo(Server|BulkWrite|WriteConcern)Error$/.test(name)) {
    const leaves = layouts.flatMap((layout) => leavesOf(layout));
    hideIn(error as Data, leaves, new Set());
  }
  throw error;
}
