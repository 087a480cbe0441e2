import { unwrap } from '../field/wrappers.js';
import { isSet } from '../hashers/formats.js';
import type { Verification } from '../hashers/hashing.js';
import type { Data } from '../list/inputs.js';
import { toItem } from '../list/item.js';
import type { AnyItem } from '../list/list.js';
import type { Row } from '../list/storage.js';
import { findByIdentity, identityOf, maySignIn } from './accounts.js';
import type { Call } from './call.js';
import { accountSubject, identitySubject, strangerSubject } from './throttle-keys.js';

/** The answer of `validate`. */
export type SignInResult<TItem> =
  | { readonly success: true; readonly item: TItem; readonly message: string }
  | { readonly success: false; readonly item?: undefined; readonly message: string };

/** The text to verify: none for an empty password, which never signs anybody in. */
function candidateOf(given: unknown): unknown {
  const wrapped = unwrap(given);
  return (wrapped?.kind === 'Passphrase' ? wrapped.text : given) || undefined;
}

/** No row, a wrong password and a refusal by `canSignIn` all fail after the same work. */
export function verify(call: Call, row: Row | undefined, password: unknown): Promise<Verification> {
  const stored = row?.hashes[call.secretField];
  const accept = async (): Promise<boolean> => row !== undefined && maySignIn(call, row);
  return call.hashing.verifyEvenly(candidateOf(password), stored, call.onFault, accept);
}

async function rehash(call: Call, row: Row, password: unknown): Promise<void> {
  const stored = row.hashes[call.secretField] as string;
  const next = await call.hashing.rehash(candidateOf(password) as string, stored);
  await call.storage.swapHash(row.id, call.secretField, stored, next);
}

// Keystone 5's messages: clients match on their tags.
function failureMessage(call: Call, rows: Row[]): string {
  const { identityField, secretField, protectIdentities, storage } = call;
  if (protectIdentities) return '[passwordAuth:failure] Authentication failed';
  const plural = `${storage.shape.key}s`;
  if (rows.length === 0) {
    return `[passwordAuth:identity:notFound] The ${identityField} provided didn't identify any ${plural}`;
  }
  if (rows.length > 1) {
    return `[passwordAuth:identity:multipleFound] The ${identityField} provided identified several ${plural}`;
  }
  return isSet(rows[0]?.hashes[secretField])
    ? `[passwordAuth:secret:mismatch] The ${secretField} provided is incorrect`
    : '[passwordAuth:secret:notSet] The item identified has no secret set so can not be authenticated';
}

export async function signIn(call: Call, credentials: unknown): Promise<SignInResult<AnyItem>> {
  const { storage, throttle, identityField, secretField, scope, ip } = call;
  const { [identityField]: identity, [secretField]: password } = (credentials ?? {}) as Data;
  const subject = identitySubject(identity, scope);
  const attempts = [await throttle.count('sign-in', subject, ip)];
  try {
    const rows = await findByIdentity(call, identity);
    const row = rows.length === 1 ? rows[0] : undefined;
    // Look-alikes share the first count, so the owner of one could clear it for the other; and a
    // setter can find a row by any number of spellings. An unknown identity costs the same calls.
    const account = row
      ? accountSubject(row.id, identityOf(call, row))
      : strangerSubject(identity, scope);
    attempts.push(await throttle.count('account', account, ip, { skipAddress: true }));

    const { ok, needsRehash } = await verify(call, row, password);
    if (!ok || !row) return { success: false, message: failureMessage(call, rows) };

    await Promise.all(attempts.map((attempt) => attempt.succeed()));
    if (needsRehash) await rehash(call, row, password).catch(call.onFault);
    return { success: true, item: toItem(storage, row), message: 'Authentication successful' };
  } catch (error) {
    await Promise.all(attempts.map((attempt) => attempt.refund()));
    throw error;
  }
}
