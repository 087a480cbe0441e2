import { Field, type Data } from '@passfield/core/internal';
import { isRecord } from '../host.js';

const hashersByFunction = new WeakMap<object, Data[]>();

/**
 * `Schema#add()` declares a path again from a copy of its options, and a copy of a built-in hasher
 * would pass for the application's own and ignore `workFactor`. This gives back the original.
 */
function originalOf(hasher: unknown): unknown {
  if (!isRecord(hasher) || typeof hasher.hash !== 'function') return hasher;
  const seen = hashersByFunction.get(hasher.hash) ?? [];
  if (seen.includes(hasher)) return hasher;
  const isCopyOf = (other: Data): boolean =>
    Object.keys({ ...other, ...hasher }).every((key) => other[key] === hasher[key]);
  const isBare = Object.getOwnPropertySymbols(hasher).length === 0;
  const original = isBare && Object.hasOwn(hasher, 'hash') ? seen.find(isCopyOf) : undefined;
  if (!original) hashersByFunction.set(hasher.hash, [hasher, ...seen]);
  return original ?? hasher;
}

/** A declaration's Field: without `validate`, and with Mongoose's forms of `required` undone. */
export function fieldOf({ validate: _, required, ...options }: Data): Field {
  let [condition, message] = Array.isArray(required) ? required : [required];
  if (isRecord(required)) [condition, message] = [required.isRequired ?? true, required.message];
  if (typeof condition === 'string') [condition, message] = [true, condition];
  if (typeof condition === 'function') condition = false;
  return new Field({
    ...options,
    hasher: originalOf(options.hasher),
    required: message === undefined ? (condition ?? undefined) : [condition, message],
  });
}
