// `user.password` gives the hash, and ordinary code assigns it back: `form.pin || user.pin`.
import { Passwords, type Field } from '@passfield/core/internal';
import { ownerOf } from '../host/documents.js';
import type { HostDocument } from '../host/types.js';
import { Secret } from './secret.js';

/** The hashes that were read from each document. Rewriting an object forgets what it held. */
const read = new WeakMap<HostDocument, Map<unknown, { field: Field; secret: Secret }>>();

export function rememberHash(document: HostDocument, field: Field, secret: Secret): void {
  if (secret.draft) return;
  const owner = ownerOf(document);
  read.set(owner, (read.get(owner) ?? new Map()).set(secret.reveal(), { field, secret }));
}

/** The Secret that a document has loaded or given out for this field, if `given` is its hash. */
export function ownHash(
  holder: HostDocument,
  { field, path }: { readonly field: Field; readonly path: string },
  given: unknown,
  prior: unknown,
): Secret | undefined {
  const text = Passwords.unwrap(given)?.text ?? given;
  if (typeof text !== 'string') return undefined;
  const earlier = read.get(ownerOf(holder))?.get(text);
  const isPrior = prior instanceof Secret && !prior.draft && prior.reveal() === text;
  const secret = isPrior ? prior : earlier?.field === field ? earlier.secret : undefined;
  // Old plaintext, given again, is a new password. But a copy of a document sets the path, and
  // then sets it again from each alias's getter.
  const isCopy = isPrior && holder.$__.activePaths.paths[path] === 'modify';
  const isKnown = secret?.isLoaded || earlier !== undefined;
  return isCopy || (isKnown && field.hashing.recognizes(text)) ? secret : undefined;
}
