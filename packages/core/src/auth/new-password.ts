import type { PasswordWrite } from '../field/find.js';
import { unwrap } from '../field/wrappers.js';
import { currentField } from '../list/storage.js';
import { violation } from '../policy/messages.js';
import { rejection } from '../policy/rejection.js';
import type { AuthSetup } from './options.js';

/** The write of a password that a person chose: never empty, and never a ready hash. */
export async function newPasswordWrite(
  { storage, secretField: path }: AuthSetup,
  value: unknown,
  confirmations: readonly unknown[] = [],
): Promise<PasswordWrite> {
  const field = await currentField(storage, path);
  const listKey = storage.shape.key;
  if (unwrap(value)?.kind === 'Hashed') {
    throw rejection(listKey, [violation('INVALID_TYPE', field.requirements, path)]);
  }
  return { field, listKey, path, value, confirmations, creating: true, required: true };
}
