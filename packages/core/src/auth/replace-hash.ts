// The one write of a change or a reset, and what has to follow it.
import { PassfieldError } from '../base/errors.js';
import { toItem } from '../list/item.js';
import type { AnyItem } from '../list/list.js';
import { changedAtOf, findRow, type Row } from '../list/storage.js';
import { pruneHistory, rememberHash } from './history.js';
import type { AuthSetup } from './options.js';

const ATTEMPTS = 5;

/** The row after a change. Its time is read back, since the column may have rounded it. */
async function changedRow(setup: AuthSetup, row: Row, next: string, at: Date): Promise<Row> {
  const { storage, secretField: path } = setup;
  const hashes = { ...row.hashes, [path]: next };
  const changedAt = changedAtOf(storage, path);
  if (changedAt === undefined || !(changedAt in row.values)) return { ...row, hashes };
  const read = await findRow(storage, row.id).catch(setup.onFault);
  const isFresh = read && String(read.hashes[path]).trim() === next;
  return isFresh ? read : { ...row, hashes, values: { ...row.values, [changedAt]: at } };
}

/** After a write that failed, perhaps only in its reply: ends old logins unless it surely did. */
export async function announceIfChanged(setup: AuthSetup, before: Row): Promise<void> {
  const { storage, secretField: path, hashing } = setup;
  const now = await findRow(storage, before.id).catch(() => undefined);
  const bare = (row: Row): unknown => hashing.withoutPepper(row.hashes[path]);
  if (now && bare(now) === bare(before)) return;
  try {
    await setup.onPasswordChanged(toItem(storage, now ?? before));
  } catch (error) {
    setup.onFault(error);
  }
}

async function swap(setup: AuthSetup, row: Row, next: string, at: Date): Promise<boolean> {
  const { storage, secretField: path } = setup;
  try {
    return await storage.swapHash(row.id, path, (row.hashes[path] ?? null) as string, next, at);
  } catch (error) {
    if (error instanceof PassfieldError) throw error;
    // Swapping the hash for itself asks the primary, and waits for the write concern again.
    if (await storage.swapHash(row.id, path, next, next).catch(() => false)) {
      setup.onFault(error);
      return true;
    }
    await announceIfChanged(setup, row);
    throw error;
  }
}

export interface Replacement {
  /** Gives the new hash for the row as it now is, or throws if it may not have one. */
  hashFor(row: Row): Promise<string>;
  /** Reads the row again, after a rehash, a rekey or another change got in between. */
  reload(): Promise<Row>;
  /** Runs once the hash is stored, after `onPasswordChanged`, whatever that does. */
  afterwards?(row: Row): Promise<unknown>;
}

/** Of any number of replacements at once, one finds the old hash in place. The others start over. */
export async function replaceHash(
  setup: AuthSetup,
  first: Row,
  how: Replacement,
): Promise<AnyItem> {
  for (let attempt = 0, row = first; attempt < ATTEMPTS; attempt++, row = await how.reload()) {
    const next = await how.hashFor(row);
    await rememberHash(setup, row);
    const at = new Date();
    if (!(await swap(setup, row, next, at))) continue;
    const item = toItem(setup.storage, await changedRow(setup, row, next, at));
    try {
      await setup.onPasswordChanged(item);
      return item;
    } finally {
      await Promise.all([pruneHistory(setup, row).catch(setup.onFault), how.afterwards?.(row)]);
    }
  }
  throw new PassfieldError('CONFLICT', 'The password kept changing meanwhile. Try again.');
}
