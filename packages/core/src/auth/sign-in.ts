import { unwrap } from '../field/wrappers.js';
import { isSet } from '../hashers/formats.js';
import type { Data } from '../list/inputs.js';
import { toItem } from '../list/item.js';
import type { AnyItem } from '../list/list.js';
import type { Row } from '../list/storage.js';
import { findByIdentity, subjectOf, swapHash } from './accounts.js';
import type { AuthSetup } from './options.js';

/** The answer of `validate`. */
export type SignInResult<TItem> =
  | { readonly success: true; readonly item: TItem; readonly message: string }
  | { readonly success: false; readonly item?: undefined; readonly message: string };

/** The text to verify: none for an empty password, which never signs anybody in. */
export function candidateOf(given: unknown): unknown {
  const wrapped = unwrap(given);
  return (wrapped?.kind === 'Passphrase' ? wrapped.text : given) || undefined;
}

// Keystone 5's messages: clients match on their tags.
function failureMessage(setup: AuthSetup, rows: Row[]): string {
  const { identityField, secretField, protectIdentities, storage } = setup;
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

export async function signIn(
  setup: AuthSetup,
  credentials: unknown,
  ip: string | undefined,
): Promise<SignInResult<AnyItem>> {
  const { storage, throttle, identityField, secretField, onFault } = setup;
  const { [identityField]: identity, [secretField]: password } = (credentials ?? {}) as Data;
  const subject = subjectOf(identity);
  const refunds = [await throttle.count('sign-in', subject, ip)];
  const refund = (): Promise<unknown> => Promise.all(refunds.map((each) => each()));

  const rows = await findByIdentity(setup, identity).catch(async (error: unknown) => {
    await refund();
    throw error;
  });
  const row = rows.length === 1 ? rows[0] : undefined;
  // A collation or a setter can find a row by a spelling that folding does not foresee.
  const found = row && subjectOf(row.values[identityField]);
  if (found && found !== subject) refunds.push(await throttle.count('sign-in', found, ip));

  const { hashing } = storage.policy(secretField).declared;
  const candidate = candidateOf(password);
  const stored = row?.hashes[secretField];
  const { ok, needsRehash } = await hashing.verifyEvenly(candidate, stored, onFault);
  if (!ok || !row) return { success: false, message: failureMessage(setup, rows) };

  await refund();
  if (needsRehash) {
    await hashing
      .rehash(candidate as string, stored as string)
      .then((next) => swapHash(setup, row, next))
      .catch(onFault);
  }
  return { success: true, item: toItem(storage, row), message: 'Authentication successful' };
}
