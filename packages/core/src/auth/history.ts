// The hashes that changes and resets have replaced. See "Password history" in docs/signing-in.md.
import { PassfieldError } from '../base/errors.js';
import { scheduler } from '../base/scheduler.js';
import type { PasswordWrite } from '../field/find.js';
import { unwrap } from '../field/wrappers.js';
import { isSet } from '../hashers/formats.js';
import type { OldHash, Row } from '../list/storage.js';
import { violation } from '../policy/messages.js';
import { rejection } from '../policy/rejection.js';
import type { AuthSetup } from './options.js';

// A reset is the way out of a damaged hash or a lost key, so neither may stand in its way.
const UNREADABLE = ['MALFORMED_HASH', 'COST_LIMIT', 'PEPPER_MISMATCH'];

async function ifReadable<T>(read: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof PassfieldError && UNREADABLE.includes(error.code)) return undefined;
    throw error;
  }
}

/** The newest first. With a history of one, the current hash is all that counts. */
async function oldHashes(
  { history, storage, secretField }: AuthSetup,
  row: Row,
): Promise<OldHash[]> {
  return history > 1 ? storage.history(secretField).read(row.id) : [];
}

function isCurrent({ hashing, secretField }: AuthSetup, row: Row, { hash }: OldHash): boolean {
  const bare = (stored: unknown): string => String(hashing.withoutPepper(stored)).trim();
  return bare(hash) === bare(row.hashes[secretField]);
}

/**
 * Only for a caller who has proved the current password or a token: the answer tells of old ones.
 * @throws `PASSWORD_REJECTED`
 */
export async function refuseReuse(setup: AuthSetup, row: Row, write: PasswordWrite): Promise<void> {
  const { history, hashing, secretField: path } = setup;
  if (history === 0) return;
  // A change that failed has left the current hash among the old ones.
  const old = (await oldHashes(setup, row)).filter((entry) => !isCurrent(setup, row, entry));
  const hashes = [row.hashes[path], ...old.slice(0, history - 1).map(({ hash }) => hash)];
  const text = unwrap(write.value)?.text ?? write.value;
  const results = await scheduler().admit(() =>
    Promise.all(hashes.filter(isSet).map((hash) => ifReadable(() => hashing.verify(text, hash)))),
  );
  if (results.some((result) => result?.ok)) {
    throw rejection(write.listKey, [violation('REUSED', write.field.requirements, path)]);
  }
}

/** Called before the hash is replaced, so that no crash can lose it. */
export async function rememberHash(setup: AuthSetup, row: Row): Promise<void> {
  const stored = row.hashes[setup.secretField];
  if (setup.history < 2 || typeof stored !== 'string') return;
  // What the field cannot verify may be a plaintext, and is not copied.
  const hash = await ifReadable(() => setup.hashing.adopt(stored));
  const [newest] = await oldHashes(setup, row);
  if (hash === undefined || (newest && isCurrent(setup, row, newest))) return;
  const serial = (newest?.serial ?? 0) + 1;
  await setup.storage.history(setup.secretField).add(row.id, { serial, hash });
}

export async function pruneHistory(setup: AuthSetup, row: Row): Promise<void> {
  if (setup.history === 0) return;
  const store = setup.storage.history(setup.secretField);
  const firstTooOld = (await store.read(row.id))[setup.history - 1];
  if (firstTooOld) await store.remove(row.id, firstTooOld.serial);
}
