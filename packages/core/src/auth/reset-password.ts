import { checkAll } from '../field/check.js';
import { hashAll } from '../field/hash.js';
import { isSet } from '../hashers/formats.js';
import { toItem } from '../list/item.js';
import type { AnyItem } from '../list/list.js';
import type { Row } from '../list/storage.js';
import { findById, findByIdentity, subjectOf, swapHash } from './accounts.js';
import { announceChange } from './change-password.js';
import { newPasswordWrite } from './new-password.js';
import type { AuthSetup } from './options.js';
import { invalidToken, type Account } from './reset-tokens.js';

function accountOf({ identityField, secretField }: AuthSetup, row: Row): Account {
  return { id: row.id, identity: row.values[identityField], hash: row.hashes[secretField] };
}

function mayReset(setup: AuthSetup, row: Row): boolean {
  return setup.allowResetWithoutPassword || isSet(row.hashes[setup.secretField]);
}

/** A token and the item to send it to; null where there is nobody to send one to. */
export async function requestReset(
  setup: AuthSetup,
  identity: unknown,
  ip: string | undefined,
): Promise<{ item: AnyItem; token: string } | null> {
  const tokens = setup.tokens();
  await setup.throttle.count('request-reset', subjectOf(identity), ip);
  const [row, other] = await findByIdentity(setup, identity);
  if (!row || other || !mayReset(setup, row)) return null;
  return { item: toItem(setup.storage, row), token: tokens.create(accountOf(setup, row)) };
}

export async function resetPassword(
  setup: AuthSetup,
  token: unknown,
  newPassword: unknown,
  ip: string | undefined,
  confirmations?: readonly unknown[],
): Promise<AnyItem> {
  const tokens = setup.tokens();
  // A bad token names nobody, so it counts for the address alone.
  const refundAddress = await setup.throttle.count('reset', undefined, ip);
  const claim = tokens.open(token);
  const row = await findById(setup, claim.id);
  if (!row || !mayReset(setup, row) || !claim.holdsFor(accountOf(setup, row))) throw invalidToken();

  const write = await newPasswordWrite(setup, newPassword, confirmations);
  await checkAll([write], 'single');
  const [next] = await hashAll([write], 'single');
  // The swap is what uses the token up: of any number of uses, one finds the old hash in place.
  const changed = await swapHash(setup, row, next as string);
  if (!changed) throw invalidToken();
  await refundAddress();
  return announceChange(setup, changed);
}
