// Finding the row that a call is about.
import { isId } from '../list/ids.js';
import { toItem } from '../list/item.js';
import type { Row } from '../list/storage.js';
import type { Call } from './call.js';
import { comparableIdentity, isIdentity, spellingsOf } from './identities.js';

// Enough to see past the few look-alikes that a collation may add.
const MAX_CANDIDATES = 8;

/** The spellings that were asked for, the one to prefer first. */
function askedFor({ typed, ignoreCase }: Call, identity: string): string[] {
  const isTyped = isIdentity(typed) && comparableIdentity(typed) === comparableIdentity(identity);
  return [...(isTyped ? [typed] : []), identity, ...(ignoreCase ? [identity.trim()] : [])];
}

/** Every row that the database takes for this identity, under its own collation. */
export async function findCandidates(call: Call, identity: unknown): Promise<Row[]> {
  const { storage, scope, identityField: name, ignoreCase } = call;
  if (!isIdentity(identity) || scope.isEmpty) return [];
  const spellings = [...new Set(askedFor(call, identity).flatMap(spellingsOf))];
  const filter = { equals: scope.equals, isSet: {}, identity: { name, spellings, ignoreCase } };
  return storage.find({ ...filter, isLookup: true }, MAX_CANDIDATES);
}

/** False for a row that only a collation matched, such as `mail` for `mäil`. */
export function hasIdentity({ storage, identityField }: Call, row: Row, identity: string): boolean {
  const stored = comparableIdentity(String(row.values[identityField]));
  const asWritten = storage.asWritten?.(identityField, identity) ?? identity;
  return [identity, asWritten].some((text) => comparableIdentity(String(text)) === stored);
}

/** The rows that fit an identity best. More than one means that it is ambiguous. */
export async function findByIdentity(call: Call, identity: unknown): Promise<Row[]> {
  const rows = await findCandidates(call, identity);
  if (!isIdentity(identity)) return rows;
  const exact = askedFor(call, identity).map((text) =>
    rows.filter((row) => row.values[call.identityField] === text),
  );
  const same = rows.filter((row) => hasIdentity(call, row, identity));
  return [...exact, same].find(({ length }) => length > 0) ?? (call.ignoreCase ? [] : rows);
}

export async function findById({ storage, scope }: Call, id: unknown): Promise<Row | undefined> {
  if (!isId(id) || scope.isEmpty) return undefined;
  return (await storage.find({ id, equals: scope.equals, isSet: {}, isLookup: true }, 1))[0];
}

export async function maySignIn(call: Call, row: Row): Promise<boolean> {
  return call.canSignIn(toItem(call.storage, row));
}
