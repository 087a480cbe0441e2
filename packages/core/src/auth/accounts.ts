// Finding the row that a call is about.
import { isId } from '../list/ids.js';
import type { Filter } from '../list/inputs.js';
import { toItem } from '../list/item.js';
import { allValues, type Row } from '../list/storage.js';
import type { Call } from './call.js';
import { comparableIdentity, isIdentity, oddCasesOf, spellingsOf } from './identities.js';

// Enough to see past the few look-alikes that a collation may add.
const MAX_CANDIDATES = 8;

function findInScope(call: Call, by: Pick<Filter, 'id' | 'identity'>, limit: number) {
  const { equals, isEmpty } = call.scope;
  const filter = { ...by, equals, isSet: {}, isLookup: true, withHidden: true };
  return isEmpty ? [] : call.storage.find(filter, limit);
}

export function identityOf({ identityField }: Call, row: Row): unknown {
  return allValues(row)[identityField];
}

/** The spellings that were asked for, the one to prefer first. */
function askedFor({ typed, ignoreCase }: Call, identity: string): string[] {
  const isTyped = isIdentity(typed) && comparableIdentity(typed) === comparableIdentity(identity);
  return [...(isTyped ? [typed] : []), identity, ...(ignoreCase ? [identity.trim()] : [])];
}

/** Every row that the database takes for this identity, under its own collation. */
export async function findCandidates(call: Call, identity: unknown): Promise<Row[]> {
  const { identityField: name, ignoreCase } = call;
  if (!isIdentity(identity)) return [];
  const asked = askedFor(call, identity);
  const cases = ignoreCase ? asked.flatMap(oddCasesOf) : [];
  const spellings = [...new Set([...asked, ...cases].flatMap(spellingsOf))];
  return findInScope(call, { identity: { name, spellings, ignoreCase } }, MAX_CANDIDATES);
}

/** False for a row that only a collation matched, such as `mail` for `mäil`. */
export function hasIdentity(call: Call, row: Row, identity: string): boolean {
  const stored = comparableIdentity(String(identityOf(call, row)));
  const asWritten = call.storage.asWritten?.(call.identityField, identity) ?? identity;
  return [identity, asWritten].some((text) => comparableIdentity(String(text)) === stored);
}

/** The rows that fit an identity best. More than one means that it is ambiguous. */
export async function findByIdentity(call: Call, identity: unknown): Promise<Row[]> {
  const rows = await findCandidates(call, identity);
  if (!isIdentity(identity)) return rows;
  const exact = askedFor(call, identity).map((text) =>
    rows.filter((row) => identityOf(call, row) === text),
  );
  const same = rows.filter((row) => hasIdentity(call, row, identity));
  return [...exact, same].find(({ length }) => length > 0) ?? (call.ignoreCase ? [] : rows);
}

export async function findById(call: Call, id: unknown): Promise<Row | undefined> {
  return isId(id) ? (await findInScope(call, { id }, 1))[0] : undefined;
}

/** With the hidden values: `!user.banned` must not pass because a model does not select it. */
export async function maySignIn(call: Call, row: Row): Promise<boolean> {
  return call.canSignIn(toItem(call.storage, { ...row, values: allValues(row) }));
}
