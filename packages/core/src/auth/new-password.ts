import { checkAll } from '../field/check.js';
import type { PasswordWrite } from '../field/find.js';
import { hashAll } from '../field/hash.js';
import { unwrap } from '../field/wrappers.js';
import type { Id } from '../list/ids.js';
import type { Data } from '../list/inputs.js';
import { allValues, currentField, type Row } from '../list/storage.js';
import { violation } from '../policy/messages.js';
import { rejection } from '../policy/rejection.js';
import type { AuthSetup } from './options.js';

export interface NewPassword {
  readonly value: unknown;
  readonly confirmations?: readonly unknown[];
}

/** The password that a change or a reset gives, with its confirmations. */
export function newPasswordIn({ newConfirmations }: AuthSetup, input: Data): NewPassword {
  return { value: input.newPassword, confirmations: newConfirmations.map((name) => input[name]) };
}

/**
 * Checks a password that a person chose, by the policy and by the validators of its model. It is
 * never empty, and never a ready hash.
 * @param id That of the row, unless it is a new one.
 */
export async function checkChosen(
  { storage, secretField: path }: AuthSetup,
  { value, confirmations }: NewPassword,
  others: Data,
  id?: Id,
): Promise<PasswordWrite> {
  const field = await currentField(storage, path);
  const listKey = storage.shape.key;
  if (unwrap(value)?.kind === 'Hashed') {
    throw rejection(listKey, [violation('INVALID_TYPE', field.requirements, path)]);
  }
  const write = { field, listKey, path, value, confirmations, others };
  await checkAll([{ ...write, creating: true, required: true }], 'single');
  const violations = (await storage.runValidators?.(write, id)) ?? [];
  if (violations.length > 0) throw rejection(listKey, violations);
  return write;
}

export function checkFor(setup: AuthSetup, row: Row, next: NewPassword): Promise<PasswordWrite> {
  return checkChosen(setup, next, allValues(row), row.id);
}

export async function hashOne(write: PasswordWrite): Promise<string> {
  return (await hashAll([write], 'single'))[0] as string;
}
