// Step 3: what goes into the database in place of each checked value.
import { mapBatch } from '../base/concurrency.js';
import { scheduler, type Priority } from '../base/scheduler.js';
import { checkAll } from './check.js';
import { intentOf, type PasswordWrite } from './find.js';

/** What goes into the database: a hash, null to clear it, or undefined to leave it alone. */
export type Stored = string | null | undefined;

/**
 * What to store for writes that have been checked.
 * @throws `BUSY` for a single request when the queue is full.
 */
export function hashAll(writes: readonly PasswordWrite[], priority: Priority): Promise<Stored[]> {
  const hashOne = async ({ field, value }: PasswordWrite): Promise<Stored> => {
    const intent = intentOf(field, value);
    if (intent.kind === 'keep') return undefined;
    if (intent.kind === 'clear') return null;
    if (intent.kind === 'password')
      return field.hashing.hash(intent.text.normalize('NFC'), priority);
    const text = intent.kind === 'hashed' ? intent.text : undefined;
    const adopted = typeof text === 'string' && field.hashing.adopt(text);
    if (adopted) return adopted;
    throw new TypeError('A write reached hashAll() without being checked.');
  };
  const hashEach = (): Promise<Stored[]> => mapBatch(writes, hashOne);
  const hashes = writes.some(({ field, value }) => intentOf(field, value).kind === 'password');
  return priority === 'single' && hashes ? scheduler().admit(hashEach) : hashEach();
}

/**
 * Turns the values of one statement into what is stored, in order. Nothing is hashed until all
 * have passed the rules, and then `lastCheck`. Writes that carry a `row` are a batch.
 */
export async function checkAndHash(
  writes: readonly PasswordWrite[],
  lastCheck?: () => Promise<void>,
): Promise<Stored[]> {
  const priority = writes.some(({ row }) => row) ? 'batch' : 'single';
  await checkAll(writes, priority);
  await lastCheck?.();
  return hashAll(writes, priority);
}
