import { isId, type Id } from '../list/ids.js';
import type { Row } from '../list/storage.js';
import { hasInvalidCharacter } from '../policy/text.js';
import type { AuthSetup } from './options.js';
import { foldIdentity } from './throttle-keys.js';

const MAX_IDENTITY_LENGTH = 1024;

/** Only text reaches a query: an object or an array could be read as an operator. */
export function isIdentity(value: unknown): value is string {
  if (typeof value !== 'string' || value === '' || value.length > MAX_IDENTITY_LENGTH) return false;
  return !hasInvalidCharacter(value);
}

/** The throttle's name for an identity. Values that can be nobody's share one. */
export function subjectOf(identity: unknown): string {
  return isIdentity(identity) ? foldIdentity(identity) : '';
}

/** Up to two rows: enough to tell one from several. */
export async function findByIdentity(setup: AuthSetup, identity: unknown): Promise<Row[]> {
  if (!isIdentity(identity)) return [];
  return setup.storage.find({ equals: { [setup.identityField]: identity }, isSet: {} }, 2);
}

export async function findById({ storage }: AuthSetup, id: unknown): Promise<Row | undefined> {
  return isId(id) ? (await storage.find({ id: id as Id, equals: {}, isSet: {} }, 1))[0] : undefined;
}

/** Stores `next` if the row's hash is still as read. Gives the row as it then is. */
export async function swapHash(setup: AuthSetup, row: Row, next: string): Promise<Row | undefined> {
  const path = setup.secretField;
  const expected = (row.hashes[path] ?? null) as string | null;
  const swapped = await setup.storage.swapHash(row.id, path, expected, next);
  return swapped ? { ...row, hashes: { ...row.hashes, [path]: next } } : undefined;
}
