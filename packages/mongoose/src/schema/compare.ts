import { PassfieldError } from '@passfield/core';
import { Passwords, type Field } from '@passfield/core/internal';
import { readAgain } from '../host/documents.js';
import { follow, fullPathOf, stepsTo } from '../host/paths.js';
import type { HostDocument } from '../host/types.js';
import { Secret } from './secret.js';

function readyHash(value: unknown, field: Field): unknown {
  const input = value instanceof Secret ? value.draft?.input : undefined;
  const intent = Passwords.intentOf(field, input);
  if (intent.kind === 'hashed') return intent.text;
  return intent.kind === 'password' && field.hashing.recognizes(intent.text) ? intent.text : null;
}

/** The hash that `compare()` checks: the stored one, even where a new password awaits `save()`. */
export async function storedHash(
  document: HostDocument,
  path: string,
  field: Field,
): Promise<unknown> {
  const value = document.$__getValue(path);
  if (value instanceof Secret && value.isStored) return value.reveal();
  const owner = document.ownerDocument();
  // A test double is a new document with a ready hash. A password does not count yet.
  if (owner.$isNew) return readyHash(value, field);
  if (value === null) return null;

  const fullPath = fullPathOf(document, path);
  const steps = stepsTo(owner, fullPath);
  if (
    owner._doc._id != null &&
    steps.every((step) => typeof step === 'string' || step.id != null)
  ) {
    return follow(await readAgain(owner, [fullPath]), steps);
  }
  if (value === undefined && document.$__isSelected(path)) return null;
  const message = `compare() needs the stored ${path}, or an _id to load that by. Select either.`;
  throw new PassfieldError('HASH_UNAVAILABLE', message);
}
