import { mapLimited } from './concurrency.js';
import { describeViolations, rejection } from './errors.js';
import { unpad } from './hashers/formats.js';
import { intentOf, judgeLeak, judgeLocally, type PasswordWrite } from './judge.js';
import type { Violation } from './policy/requirements.js';
import { scheduler, type Priority } from './scheduler.js';

/** What goes into the database: a hash, null to clear it, or undefined to leave it alone. */
export type Stored = string | null | undefined;

// Enough of a batch under way to fill every thread and lane; the rest waits outside the queue.
const BATCH_WINDOW = 512;
// A message lists this many violations; `violationsOf` gives them all.
const VIOLATIONS_IN_MESSAGE = 50;

function throwIfAny(writes: readonly PasswordWrite[], verdicts: Violation[][]): void {
  const first = writes.find((_, index) => verdicts[index]?.length);
  if (!first) return;
  const violations = verdicts.flat();
  const more = violations.length - VIOLATIONS_IN_MESSAGE;
  const listed = describeViolations(first.listKey, violations.slice(0, VIOLATIONS_IN_MESSAGE));
  throw rejection(first.listKey, violations, more > 0 ? `${listed}\nand ${more} more` : listed);
}

/**
 * Judges every write, and asks the breach service only once all pass the other rules.
 * @throws `PASSWORD_REJECTED` with the violations of all of them.
 */
export async function judgeAll(
  writes: readonly PasswordWrite[],
  priority: Priority,
): Promise<void> {
  throwIfAny(writes, await mapLimited(writes, BATCH_WINDOW, judgeLocally));
  if (!writes.some(({ field }) => field.requirements.checkLeaked)) return;
  throwIfAny(writes, await mapLimited(writes, BATCH_WINDOW, (write) => judgeLeak(write, priority)));
}

/**
 * What to store for writes that have been judged.
 * @throws `BUSY` for a single request when the queue is full.
 */
export function store(writes: readonly PasswordWrite[], priority: Priority): Promise<Stored[]> {
  const storeOne = async ({ field, value }: PasswordWrite): Promise<Stored> => {
    const intent = intentOf(field, value);
    if (intent.kind === 'keep') return undefined;
    if (intent.kind === 'clear') return null;
    if (intent.kind === 'password')
      return field.hashing.hash(intent.text.normalize('NFC'), priority);
    const text = intent.kind === 'hashed' ? intent.text : undefined;
    if (typeof text === 'string' && field.hashing.recognizes(text)) return unpad(text);
    throw new TypeError('A write reached store() without being judged.');
  };
  const storeAll = (): Promise<Stored[]> => mapLimited(writes, BATCH_WINDOW, storeOne);
  const hashes = writes.some(({ field, value }) => intentOf(field, value).kind === 'password');
  return priority === 'single' && hashes ? scheduler().admit(storeAll) : storeAll();
}

/**
 * Turns the values of one statement into what is stored, in order. Nothing is hashed until all
 * have passed. Writes that carry a `row` are a batch.
 */
export async function prepare(
  writes: readonly PasswordWrite[],
  priority: Priority = writes.some(({ row }) => row) ? 'batch' : 'single',
): Promise<Stored[]> {
  await judgeAll(writes, priority);
  return store(writes, priority);
}
