import { refuseCopies } from '../field/copies.js';
import { intentOf } from '../field/find.js';
import { checkAndHash } from '../field/hash.js';
import { hashed } from '../field/wrappers.js';
import { isDate, type IdInput } from './ids.js';
import type { Data } from './inputs.js';
import { currentField, findRow, type Storage } from './storage.js';

const isSame = (a: unknown, b: unknown): boolean =>
  isDate(a) && isDate(b) ? a.getTime() === b.getTime() : a === b;

/**
 * The part of an update that needs the stored row, for an adapter whose writes see only their own
 * values. Gives the data to write, or undefined if the row is gone.
 */
export async function checkAgainstRow(
  storage: Storage,
  id: IdInput,
  given: Data,
): Promise<Data | undefined> {
  const { key: listKey, passwordFields } = storage.shape;
  const data = { ...given };
  for (const [path, { confirmations: names, changedAt, notSimilarTo }] of passwordFields) {
    const value = given[path];
    const { kind } = intentOf(storage.policy(path).declared, value);
    const givesTime = kind !== 'keep' && changedAt !== undefined && changedAt in given;
    const lacksOthers = kind === 'password' && notSimilarTo.some((name) => !(name in given));
    if (!givesTime && !lacksOthers) continue;
    const row = await findRow(storage, id);
    if (!row) return undefined;
    // An item that is written back brings the old time, which would keep old logins alive.
    if (givesTime && isSame(given[changedAt], row.values[changedAt])) delete data[changedAt];
    if (!lacksOthers) continue;

    const field = await currentField(storage, path);
    const confirmations = names.map((name) => given[name]);
    const others = { ...row.values, ...given };
    const write = { field, listKey, path, value, confirmations, others };
    for (const name of [path, ...names]) delete data[name];
    refuseCopies(
      write,
      Object.fromEntries(Object.entries(data).filter(([name]) => storage.shape.plain.has(name))),
    );
    data[path] = hashed((await checkAndHash([write]))[0] as string);
  }
  return data;
}
