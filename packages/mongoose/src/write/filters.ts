import { PassfieldError } from '@passfield/core';
import { Lists, Passwords, type Data } from '@passfield/core/internal';
import { isRecord, type Host } from '../host/types.js';
import type { Branch, Leaf, Node } from '../schema/layout.js';
import { resolve, type Target } from '../schema/resolve.js';
import { Secret } from '../schema/secret.js';

const BLANK = /^ *$/;

function isBlank(value: unknown): boolean {
  return value === null || value === '' || (value as RegExp | undefined)?.source === BLANK.source;
}

/** Whether a condition only asks if there is a password. */
function isNullTest(condition: unknown): boolean {
  if (condition === null) return true;
  // Mongoose builds filters from loaded documents, such as a `$pull` of a subdocument.
  if (condition instanceof Secret) return !condition.draft;
  const entries = isRecord(condition) ? Object.entries(condition) : [];
  const passes = ([operator, operand]: [string, unknown]): boolean => {
    if (operator === '$exists' || operator === '$type') return true;
    if (operator === '$not') return isNullTest(operand);
    if (operator === '$eq' || operator === '$ne') return isBlank(operand);
    return /^\$n?in$/.test(operator) && Array.isArray(operand) && operand.every(isBlank);
  };
  return entries.length > 0 && entries.every(passes);
}

/** The condition that `<path>_is_set` stands for, marked so that `sanitizeFilter` lets it by. */
export function isSetCondition(host: Host, wanted: boolean): Data {
  return host.trusted({ [wanted ? '$nin' : '$in']: [null, BLANK] });
}

export function withCondition(filter: unknown, condition: Data): Data {
  const { $and = [], ...others } = filter as Data;
  return { ...others, $and: [...($and as unknown[]), condition] };
}

function checkExpression(node: Node, expression: unknown): void {
  if (typeof expression === 'object' && expression !== null) {
    for (const part of Object.values(expression)) checkExpression(node, part);
  } else if (typeof expression === 'string' && expression.startsWith('$')) {
    const target = resolve(node, expression.replace(/^\$(\$(ROOT|CURRENT)\.)?/, ''));
    if (target?.node.kind === 'password') throw Lists.passwordFilterError(target.path);
  }
}

function checkScript(node: Node, script: unknown): void {
  for (const [, path] of String(script).matchAll(/\b(?:this|obj)\.([\w.]+)/g)) {
    checkExpression(node, `$${path}`);
  }
}

function translated(filter: Data, key: string, { type }: Leaf): Data {
  const { [key]: wanted, ...others } = filter;
  if (typeof wanted !== 'boolean') {
    throw new PassfieldError('INVALID_INPUT', `${key} must be true or false.`);
  }
  const path = key.slice(0, -Passwords.isSetName('').length);
  const condition = { [path]: isSetCondition(type.host, wanted) };
  return path in others ? withCondition(others, condition) : { ...others, ...condition };
}

function guardKey(node: Node, key: string, value: unknown, target?: Target): unknown {
  if (key === '$expr') checkExpression(node, value);
  else if (key === '$where') checkScript(node, value);
  else if (key.startsWith('$')) return guardFilter(node, value);
  if (!target) return value;
  if (target.node.kind !== 'password') return guardFilter(target.node, value);
  if (target.role === 'value' && isNullTest(value)) return value;
  throw Lists.passwordFilterError(target.path);
}

/**
 * The filter with `<path>_is_set` translated; the same object if it has none.
 * @throws `PASSWORD_FILTER` if it tests a password's value, which an upsert would also copy.
 */
export function guardFilter<T>(node: Node, filter: T): T {
  if (Array.isArray(filter)) {
    const guarded = filter.map((each) => guardFilter(node, each));
    return guarded.some((each, index) => each !== filter[index]) ? (guarded as T) : filter;
  }
  if (!isRecord(filter)) return filter;
  const scope = node.kind === 'object' ? node.variantFor(filter) : node;
  let result: Data = filter;
  let isSetKeys: [string, Leaf][] | undefined;
  for (const key of Object.keys(filter)) {
    const target = key.startsWith('$') ? undefined : resolve(scope, key);
    if (target?.role === 'isSet') {
      (isSetKeys ??= []).push([key, target.node as Leaf]);
      continue;
    }
    const value = guardKey(scope, key, filter[key], target);
    if (!Object.is(value, filter[key])) result = { ...result, [key]: value };
  }
  for (const [key, leaf] of isSetKeys ?? []) result = translated(result, key, leaf);
  return result as T;
}

/** As `guardFilter`, for the `arrayFilters` of an update. */
export function guardArrayFilters(root: Node, update: unknown, filters: unknown) {
  if (!Array.isArray(filters) || !isRecord(update)) return filters;
  const keys = Object.entries(update).flatMap(([key, value]) =>
    key.startsWith('$') && isRecord(value) ? Object.keys(value) : [key],
  );
  // Each identifier is a name for an element, so together they are the keys of a map.
  return keys
    .flatMap((key) => [...key.matchAll(/\$\[(\w+)\]/g)])
    .reduce((guarded: unknown[], { 0: position, 1: identifier, index, input }) => {
      const element = resolve(root, input.slice(0, index + position.length))?.node;
      const isAbout = (filter: unknown): boolean =>
        new RegExp(`"${identifier}[".]`).test(JSON.stringify(filter));
      return guarded.map((filter) =>
        element && isAbout(filter) ? guardFilter({ kind: 'map', of: element }, filter) : filter,
      );
    }, filters);
}

// After any other stage, a field of the same name may be something else.
const KEEPS_SHAPE = /^\$(match|sort|skip|limit|sample|unwind|lookup|geoNear|search)$/;

export function guardMatches(layout: Branch, stages: readonly Data[]): Data[] {
  let isSameShape = true;
  return stages.map((stage) => {
    if (isSameShape && isRecord(stage.$facet)) {
      const facets = Object.entries(stage.$facet as Record<string, Data[]>);
      stage = {
        $facet: Object.fromEntries(facets.map(([name, own]) => [name, guardMatches(layout, own)])),
      };
    }
    isSameShape &&= KEEPS_SHAPE.test(Object.keys(stage)[0] ?? '');
    if (!isSameShape || !stage.$match) return stage;
    return { $match: guardFilter(layout, stage.$match) };
  });
}
