// `changedAt` goes into the same operation as the hash, once that is ready: so no login with the
// old password is younger than the time.
import { StoredHash, type Data } from '@passfield/core/internal';
import { readAgain, withValueAt } from '../host/documents.js';
import type { Operation } from '../host/operations.js';
import { follow, join, stepsTo } from '../host/paths.js';
import { isDocument, isRecord, type HostDocument, type HostSchemaType } from '../host/types.js';
import { ownLeaves, type Branch, type Leaf, type Node } from '../schema/layout.js';
import { changedAtOf } from '../schema/related.js';
import { resolve } from '../schema/resolve.js';
import { Secret } from '../schema/secret.js';
import { partsOf } from './gaps.js';

/** A password with a `changedAt`, where an operation has it. */
interface Place {
  readonly operator: string;
  /** With all that leads to it in the operand, such as `accounts.$each.0.secret`. */
  readonly path: string;
  readonly value: Secret | null;
  readonly timePath: string;
  readonly timeType: HostSchemaType;
}

/** A time to write. */
export interface Stamp extends Place {
  /** The stored time, to put back beside a password that stays. Otherwise it is now. */
  readonly kept?: unknown;
  /** The document or subdocument that shows the time afterwards. */
  readonly holder: HostDocument | undefined;
}

const ROW_OPERATORS: Partial<Record<Operation['kind'], string>> = {
  insertOne: '$setOnInsert',
  replaceOne: '$set',
};

/** The operation as an update, with a row as the operand that would do the same. */
function operandsOf({ kind, data }: Operation): Record<string, Data> {
  const operator = ROW_OPERATORS[kind];
  return (operator ? { [operator]: data } : isRecord(data) ? data : {}) as Record<string, Data>;
}

function placeOf(operator: string, leaf: Leaf, path: string, value: unknown): Place[] {
  const timeType = changedAtOf(leaf);
  if (!timeType || !(value === null || value instanceof Secret)) return [];
  const timePath = path.slice(0, -leaf.type.path.length) + timeType.path;
  return [{ operator, path, value, timePath, timeType }];
}

function placesBelow(operator: string, node: Node, path: string, value: unknown): Place[] {
  if (node.kind === 'password') return placeOf(operator, node, path, value);
  if (node.kind === 'array' && isRecord(value)) {
    return '$each' in value
      ? placesBelow(operator, node, join(path, '$each'), value.$each)
      : placesBelow(operator, node.of, path, value);
  }
  if (node.kind === 'object' && node.isNested && value === null) {
    // A time inside a removed object goes with it.
    return ownLeaves(node)
      .flatMap(([below, leaf]) => placeOf(operator, leaf, join(path, below), null))
      .filter(({ timePath }) => !timePath.startsWith(`${path}.`));
  }
  return partsOf(node, value).flatMap(([key, child, part]) =>
    placesBelow(operator, child, join(path, key), part),
  );
}

function placesIn(root: Branch, operation: Operation): Place[] {
  const ofRow = ROW_OPERATORS[operation.kind];
  if (ofRow) return placesBelow(ofRow, root, '', operation.data);
  const operands = operandsOf(operation);
  return ['$set', '$setOnInsert', '$unset', '$push', '$addToSet'].flatMap((operator) =>
    Object.entries(operands[operator] ?? {}).flatMap(([key, value]) => {
      const node = resolve(root, key)?.node;
      return node ? placesBelow(operator, node, key, operator === '$unset' ? null : value) : [];
    }),
  );
}

/** The keys that lead to a path in an operand: into the value that holds it, if one does. */
function keysTo(operand: Data | undefined, path: string): string[] {
  const above = Object.keys(operand ?? {}).find((key) => path.startsWith(`${key}.`));
  return above === undefined ? [path] : [above, ...path.slice(above.length + 1).split('.')];
}

function givenTime(operation: Operation, { operator, timePath }: Place): unknown {
  // `$setOnInsert` would leave a row that exists with its old time.
  const ignored = operator === '$setOnInsert' ? ['$unset'] : ['$unset', '$setOnInsert'];
  return Object.entries(operandsOf(operation))
    .filter(([name]) => !ignored.includes(name))
    .map(([, operand]) => follow(operand, keysTo(operand, timePath)))
    .find((time) => time != null);
}

/** @param before The stored hash, if it has been read. */
function isChange({ operator, value }: Place, before?: { readonly hash: unknown }): boolean {
  if (value) return Boolean(value.draft) || (!value.isStored && value.reveal() !== before?.hash);
  if (operator !== '$set' && operator !== '$unset') return false;
  return !before || StoredHash.isSet(before.hash);
}

/** The time that a document was loaded with, if it still has that. */
function loadedTime(holder: HostDocument | undefined, { path }: HostSchemaType): unknown {
  return holder?.$__.activePaths.paths[path] === 'init' ? holder.$__getValue(path) : undefined;
}

function stampFor(
  operation: Operation,
  place: Place,
  document?: HostDocument,
  stored?: Data | null,
): Stamp[] {
  const { path, value, timePath, timeType } = place;
  const storedAt = (at: string) => document && follow(stored, stepsTo(document, at));
  const above = timePath.split('.').slice(0, -timeType.path.split('.').length);
  const holder = [follow(document, above), value?.draft?.holder].find(isDocument);
  const given = givenTime(operation, place);
  const kept = storedAt(timePath);
  if (!isChange(place, stored ? { hash: storedAt(path) } : undefined)) {
    return value && given === undefined && kept != null ? [{ ...place, holder, kept }] : [];
  }
  // The old time and a default come along by themselves, and would keep old logins alive.
  const carried = [kept, loadedTime(holder, timeType), timeType.options.default];
  const isCarried = carried.some((time) => time?.valueOf() === given?.valueOf());
  return given === undefined || isCarried ? [{ ...place, holder }] : [];
}

/** The times that an operation has to write, by what it says itself. */
export function findStamps(root: Branch, operation: Operation, document?: HostDocument): Stamp[] {
  return placesIn(root, operation).flatMap((place) => stampFor(operation, place, document));
}

/** The same for a loaded document. What it rewrites whole is compared with what is stored. */
export async function findStampsInChanges(
  document: HostDocument,
  root: Branch,
  operation: Operation,
  session: unknown,
): Promise<Stamp[]> {
  const places = placesIn(root, operation);
  const rewritten = places.filter(
    ({ operator, path }) =>
      operator !== '$push' && !(path in (operandsOf(operation)[operator] ?? {})),
  );
  const paths = rewritten.flatMap(({ path, timePath }) => [path, timePath]);
  const stored = paths.length > 0 ? await readAgain(document, paths, session) : null;
  return places.flatMap((place) =>
    stampFor(operation, place, document, rewritten.includes(place) ? stored : null),
  );
}

function timeOf({ kept, timeType }: Stamp, now: Date): unknown {
  return kept ?? timeType.cast(new Date(now));
}

function updateWith(update: Record<string, Data>, stamp: Stamp, time: unknown): unknown {
  const operator = stamp.operator === '$unset' ? '$set' : stamp.operator;
  // MongoDB takes a path under one operator only.
  const others = Object.entries(update).flatMap(([name, { [stamp.timePath]: _, ...operand }]) =>
    Object.keys(operand).length > 0 ? [[name, operand]] : [],
  );
  const keys = keysTo(update[operator], stamp.timePath);
  return withValueAt(Object.fromEntries(others), [operator, ...keys], time);
}

/** A copy of an operation, with its times. */
export function withStamps<T extends Operation>(
  operation: T,
  stamps: readonly Stamp[],
  now: Date,
): T {
  if (stamps.length === 0) return operation;
  const put = (data: unknown, stamp: Stamp): unknown =>
    ROW_OPERATORS[operation.kind]
      ? withValueAt(data, stamp.timePath.split('.'), timeOf(stamp, now))
      : updateWith(data as Record<string, Data>, stamp, timeOf(stamp, now));
  return { ...operation, data: stamps.reduce(put, operation.data) };
}

/** Gives the documents the times that have been written, as if they had loaded them. */
export function showStamps(stamps: readonly Stamp[], now: Date): void {
  for (const stamp of stamps) {
    const [key, ...below] = stamp.timeType.path.split('.') as [string, ...string[]];
    const values = stamp.holder?._doc;
    if (values) values[key] = withValueAt(values[key], below, timeOf(stamp, now));
  }
}
