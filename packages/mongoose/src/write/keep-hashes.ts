// An update or a replacement that says nothing of a password must not lose its hash. The rows are
// looked at first, and the write then carries what was seen as a condition, so that a hash which
// arrives in between is safe too.
import type { Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import type { Operation } from '../host/operations.js';
import { distinctIds, join } from '../host/paths.js';
import { isRecord, type HostModel } from '../host/types.js';
import { eachPassword } from '../schema/json-schema.js';
import { ownLeaves, type Branch, type Node } from '../schema/layout.js';
import { changedAtOf } from '../schema/related.js';
import { resolve } from '../schema/resolve.js';
import type { Stamp } from './changed-at.js';
import { withCondition } from './filters.js';
import type { Finder } from './find-rows.js';
import type { FoundOperation } from './find.js';
import { gapIn, hashesIn, partsOf, type Overwrite } from './gaps.js';
import { wouldErase } from './refusals.js';

/** An operation that leaves alone any row in which it would lose a hash. */
export interface SafeOperation extends Operation {
  /** It has such a condition, and a row that met it: to match nothing, it must have been overtaken. */
  readonly expectsRow?: boolean;
  /** Absent where it has nothing to do with a password. */
  readonly finder?: Finder;
  readonly stamps?: readonly Stamp[];
}

/** A `$jsonSchema` for values that hold no hash but the ones given. */
export function holdsOnly(node: Node, hashes: readonly unknown[]): Data {
  const none = { not: { type: 'string', pattern: '[^ ]' } };
  const rule = hashes.length > 0 ? { anyOf: [none, { enum: [...new Set(hashes)] }] } : none;
  return eachPassword(node, () => rule);
}

/** A `$jsonSchema` for the stored values that `value` can replace without losing a hash. */
function replaceable(node: Node, value: unknown): Data {
  if (gapIn({ node, path: '', value }) === undefined) return {};
  if (node.kind === 'password' || typeof value !== 'object') return holdsOnly(node, []);
  const parts = partsOf(node, value);
  if (node.kind !== 'array') {
    const properties = parts.map(([key, child, part]) => [key, replaceable(child, part)]);
    return { properties: Object.fromEntries(properties) };
  }
  // An element is known by its `_id`. Any other may be one that was rebuilt without its password.
  // Those with the same rule share it, since the server tries each rule on each element.
  const byRule = new Map<string, { readonly rule: Data; readonly ids: unknown[] }>();
  for (const [, child, part] of parts) {
    if (!isRecord(part) || part._id == null) continue;
    const rule = replaceable(child, part);
    const key = JSON.stringify(rule);
    if (!byRule.has(key)) byRule.set(key, { rule, ids: [] });
    byRule.get(key)?.ids.push(part._id);
  }
  const known = [...byRule.values()].map(({ rule, ids }) => ({
    allOf: [rule, { required: ['_id'], properties: { _id: { enum: distinctIds(ids) } } }],
  }));
  return { items: { anyOf: [holdsOnly(node.of, hashesIn(node, value)), ...known] } };
}

/** A rule for the value at a path, as one for the row. A positional operator may be any element. */
export function ruleAt(root: Branch, path: string, rule: Data): Data {
  const keys = path === '' ? [] : path.split('.');
  return keys.reduceRight((below, key, depth): Data => {
    const parent = resolve(root, keys.slice(0, depth).join('.'))?.node;
    if (parent?.kind !== 'array') return { properties: { [key]: below } };
    const before = Array.from({ length: Number(key) }, () => ({}));
    return { items: /^\d+$/.test(key) ? [...before, below] : below };
  }, rule);
}

/** `$set` of an object as `$set` and `$unset` of its keys, which leaves its passwords alone. */
function keyByKey(update: Data, node: Branch, path: string, given: unknown): FoundUpdate {
  const { [path]: cast, ...set } = (update.$set ?? {}) as Data;
  const { [path]: _, ...unset } = (update.$unset ?? {}) as Data;
  const values = (plain(cast) ?? {}) as Data;
  const times = ownLeaves(node).flatMap(([, leaf]) => changedAtOf(leaf) ?? []);
  const overwrites: Overwrite[] = [];
  for (const key of new Set([...node.keys, ...Object.keys(values)])) {
    const below = join(path, key);
    const child = node.children.get(key);
    const isKept =
      child?.kind === 'password' || times.some((time) => `.${below}`.endsWith(`.${time.path}`));
    if (values[key] !== undefined) set[below] = values[key];
    else if (!isKept) unset[below] = 1;
    if (!child || child.kind === 'password') continue;
    overwrites.push({ node: child, path: below, value: (given as Data | undefined)?.[key] });
  }
  return { data: { ...update, $set: set, $unset: unset }, overwrites };
}

type FoundUpdate = Pick<FoundOperation, 'data' | 'overwrites'>;

/** The operation with one overwrite spelled out key by key; undefined if none of them can be. */
function spellOut(operation: FoundOperation, gaps: Overwrite[]): FoundOperation | undefined {
  const { kind, data } = operation;
  if (kind === 'replaceOne' || !isRecord(data)) return undefined;
  // An element or an entry that is replaced may be somebody else, and must not inherit a password.
  const gap = gaps.find(({ node, value, isMember }) => {
    if (node.kind !== 'object' || isMember) return false;
    return isRecord(value) || (value === undefined && node.isNested);
  });
  if (!gap) return undefined;
  const spelled = keyByKey(data, gap.node as Branch, gap.path, gap.value);
  const operators = Object.entries(spelled.data as Record<string, Data>);
  const used = operators.filter(([, operand]) => Object.keys(operand).length > 0);
  return {
    ...operation,
    // The driver wants an operator, and this one does nothing to a row that exists.
    data: used.length > 0 ? Object.fromEntries(used) : { $setOnInsert: {} },
    overwrites: [...gaps.filter((each) => each !== gap), ...spelled.overwrites],
  };
}

/** @throws `WOULD_ERASE_HASH` if a row that it would write has a hash that cannot be kept. */
export async function keepHashes(
  model: HostModel,
  callOptions: Data,
  found: FoundOperation,
): Promise<SafeOperation> {
  const gaps = found.overwrites.filter((each) => gapIn(each) !== undefined);
  if (gaps.length === 0) return found;
  const { kind, filter, options } = found;
  const { collation, sort } = options;
  const asTheWrite = { collation, sort, let: callOptions.let, session: callOptions.session };
  const lookup = { ...asTheWrite, readPreference: 'primary', projection: { _id: 1 } };
  const findRow = (where: unknown) => model.collection.findOne(where as Data, lookup as object);
  const rules = gaps.map(({ node, path, value }) =>
    ruleAt(found.root, path, replaceable(node, value)),
  );
  const isSafe = { $jsonSchema: { allOf: rules } };

  const first = await findRow(filter);
  const rows = kind === 'updateMany' ? filter : { _id: { $eq: first?._id } };
  if (first && (await findRow(withCondition(rows, { $nor: [isSafe] })))) {
    const spelled = spellOut(found, gaps);
    if (spelled) return keepHashes(model, callOptions, spelled);
    throw wouldErase(gaps.map(gapIn).join(' or '));
  }
  const safe = { ...found, filter: withCondition(filter, isSafe) };
  // An upsert that has been overtaken must not add a second row.
  return first ? { ...safe, options: { ...options, upsert: false }, expectsRow: true } : safe;
}
