import { PassfieldError } from '../base/errors.js';
import { scheduler } from '../base/scheduler.js';
import { checkAll } from '../field/check.js';
import { confirmationNames } from '../field/find.js';
import { checkAndHash, hashAll } from '../field/hash.js';
import { isSet } from '../hashers/formats.js';
import { asObject } from '../list/inputs.js';
import { toItem } from '../list/item.js';
import type { AnyItem } from '../list/list.js';
import type { Row } from '../list/storage.js';
import { findById, swapHash } from './accounts.js';
import { newPasswordWrite } from './new-password.js';
import type { AuthSetup } from './options.js';
import { candidateOf } from './sign-in.js';

const ATTEMPTS = 5;

async function mustFind(setup: AuthSetup, id: unknown): Promise<Row> {
  const row = await findById(setup, id);
  if (row) return row;
  throw new PassfieldError('ITEM_NOT_FOUND', `There is no such ${setup.storage.shape.key}.`);
}

export async function announceChange(setup: AuthSetup, row: Row): Promise<AnyItem> {
  const item = toItem(setup.storage, row);
  await setup.onPasswordChanged(item);
  return item;
}

/** Swaps in the hash that `hashFor` gives, starting over if a rehash or a change got in between. */
async function replaceHash(
  setup: AuthSetup,
  first: Row,
  hashFor: (row: Row) => Promise<string>,
): Promise<AnyItem> {
  for (let attempt = 0, row = first; attempt < ATTEMPTS; attempt++) {
    const changed = await swapHash(setup, row, await hashFor(row));
    if (changed) return announceChange(setup, changed);
    row = await mustFind(setup, row.id);
  }
  throw new PassfieldError('CONFLICT', 'The password kept changing meanwhile. Try again.');
}

export async function changePassword(
  setup: AuthSetup,
  id: unknown,
  given: unknown,
  ip: string | undefined,
): Promise<AnyItem> {
  const input = asObject(given, 'The passwords');
  const confirmations = confirmationNames('newPassword').map((name) => input[name]);
  const write = await newPasswordWrite(setup, input.newPassword, confirmations);
  const first = await mustFind(setup, id);
  // By the row's own id: a database may find it by other spellings.
  const refund = await setup.throttle.count('change', String(first.id), ip);
  let isWrong = false;
  let next: string | undefined;
  try {
    await checkAll([write], 'single');
    return await replaceHash(setup, first, async (row) => {
      const stored = row.hashes[setup.secretField];
      if (!isSet(stored)) throw new PassfieldError('NO_PASSWORD_SET', 'No password is set.');
      const { ok } = await scheduler().admit(() =>
        write.field.hashing.verifyEvenly(candidateOf(input.currentPassword), stored, setup.onFault),
      );
      isWrong = !ok;
      if (isWrong) throw new PassfieldError('INVALID_PASSWORD', 'Current password is incorrect.');
      return (next ??= (await hashAll([write], 'single'))[0] as string);
    });
  } finally {
    if (!isWrong) await refund();
  }
}

/** An administrator's change: the policy and `onPasswordChanged`, but no current password. */
export async function setPassword(setup: AuthSetup, id: unknown, value: unknown): Promise<AnyItem> {
  const row = await mustFind(setup, id);
  const [next] = await checkAndHash([await newPasswordWrite(setup, value)]);
  return replaceHash(setup, row, async () => next as string);
}
