import { isSet } from '../hashers/formats.js';
import { isDate } from '../list/ids.js';
import { toItem } from '../list/item.js';
import type { AnyItem } from '../list/list.js';
import { changedAtOf, type Row } from '../list/storage.js';
import { findById, findByIdentity, hasIdentity, maySignIn } from './accounts.js';
import type { Call } from './call.js';
import { refuseReuse } from './history.js';
import { checkFor, hashOne, type NewPassword } from './new-password.js';
import { replaceHash } from './replace-hash.js';
import { invalidToken, type Account, type Claim } from './reset-tokens.js';
import { accountSubject, identitySubject } from './throttle-keys.js';

function accountOf(call: Call, row: Row): Account {
  const { storage, identityField, secretField, hashing, scope } = call;
  const name = changedAtOf(storage, secretField);
  const changedAt = name === undefined ? undefined : (row.related?.[name] ?? null);
  return {
    id: row.id,
    identity: row.values[identityField],
    hash: hashing.withoutPepper(row.hashes[secretField]),
    changedAt: isDate(changedAt) ? changedAt.toISOString() : changedAt,
    scope: scope.key,
  };
}

async function mayReset(call: Call, row: Row): Promise<boolean> {
  const hasPassword = isSet(row.hashes[call.secretField]);
  return (hasPassword || call.allowResetWithoutPassword) && maySignIn(call, row);
}

/** A token and the item to send it to; null where there is nobody to send one to. */
export async function requestReset(
  call: Call,
  identity: unknown,
): Promise<{ item: AnyItem; token: string } | null> {
  const tokens = call.tokens();
  await call.throttle.count('request-reset', identitySubject(identity, call.scope), call.ip);
  const [row, other] = await findByIdentity(call, identity);
  // The application may well mail the token to the address as it was typed.
  if (!row || other || !hasIdentity(call, row, identity as string)) return null;
  if (!(await mayReset(call, row))) return null;
  return { item: toItem(call.storage, row), token: tokens.create(accountOf(call, row)) };
}

async function rowOf(call: Call, claim: Claim): Promise<Row> {
  const row = await findById(call, claim.id);
  if (row && claim.holdsFor(accountOf(call, row)) && (await mayReset(call, row))) return row;
  throw invalidToken();
}

/** A bad token names nobody, so it counts for the address alone. */
async function openToken(call: Call, token: unknown) {
  const tokens = call.tokens();
  const attempt = await call.throttle.count('reset', undefined, call.ip);
  const claim = tokens.open(token);
  return { attempt, claim, row: await rowOf(call, claim) };
}

export async function checkResetToken(call: Call, token: unknown): Promise<AnyItem> {
  const { attempt, row } = await openToken(call, token);
  await attempt.refund();
  return toItem(call.storage, row);
}

function clearFailures({ throttle, identityField, scope }: Call, row: Row): Promise<unknown> {
  return Promise.all([
    throttle.clear('sign-in', identitySubject(row.values[identityField], scope)),
    throttle.clear('account', accountSubject(row)),
    throttle.clear('change', accountSubject(row)),
  ]);
}

/** The new hash is what uses the token up. */
export async function resetPassword(
  call: Call,
  token: unknown,
  password: NewPassword,
): Promise<AnyItem> {
  const { attempt, claim, row } = await openToken(call, token);
  const write = await checkFor(call, row, password);
  await refuseReuse(call, row, write);
  const next = await hashOne(write);
  return replaceHash(call, row, {
    hashFor: async () => next,
    reload: () => rowOf(call, claim),
    afterwards: () => Promise.all([attempt.refund(), clearFailures(call, row)]),
  });
}
