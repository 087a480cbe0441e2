import { isSet } from '../hashers/formats.js';
import { isDate } from '../list/ids.js';
import { toItem } from '../list/item.js';
import type { AnyItem } from '../list/list.js';
import { allValues, changedAtOf, type Row } from '../list/storage.js';
import { findById, findByIdentity, hasIdentity, identityOf, maySignIn } from './accounts.js';
import type { Call } from './call.js';
import { refuseReuse } from './history.js';
import { imitatesAscii } from './identities.js';
import { checkFor, hashOne, type NewPassword } from './new-password.js';
import { replaceHash } from './replace-hash.js';
import { invalidToken, type Account, type Claim } from './reset-tokens.js';
import { accountSubject, identitySubject, idSubject } from './throttle-keys.js';

function accountOf(call: Call, row: Row): Account {
  const { storage, secretField, hashing, scope } = call;
  const name = changedAtOf(storage, secretField);
  const changedAt = name === undefined ? undefined : (allValues(row)[name] ?? null);
  return {
    id: row.id,
    identity: identityOf(call, row),
    hash: hashing.withoutPepper(row.hashes[secretField]),
    changedAt: isDate(changedAt) ? changedAt.toISOString() : changedAt,
    scope: scope.key,
  };
}

async function mayReset(call: Call, row: Row): Promise<boolean> {
  const hasPassword = isSet(row.hashes[call.secretField]);
  return (hasPassword || call.allowResetWithoutPassword) && maySignIn(call, row);
}

/** The application may well mail the token to the address as it was typed. */
function isLookAlike(call: Call, row: Row, identity: string): boolean {
  const typed = call.typed ?? identity;
  if (typed === identityOf(call, row)) return false;
  return imitatesAscii(typed) || !hasIdentity(call, row, identity);
}

/** A token and the item to send it to; null where there is nobody to send one to. */
export async function requestReset(
  call: Call,
  identity: unknown,
): Promise<{ item: AnyItem; token: string } | null> {
  const tokens = call.tokens();
  await call.throttle.count('request-reset', identitySubject(identity, call.scope), call.ip);
  const [row, other] = await findByIdentity(call, identity);
  if (!row || other || isLookAlike(call, row, identity as string)) return null;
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

function clearFailures(call: Call, row: Row): Promise<unknown> {
  const { throttle, scope } = call;
  const identity = identityOf(call, row);
  return Promise.all([
    throttle.clear('sign-in', identitySubject(identity, scope)),
    throttle.clear('account', accountSubject(row.id, identity)),
    throttle.clear('change', idSubject(row.id)),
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
