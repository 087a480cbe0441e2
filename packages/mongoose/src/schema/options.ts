import { Field, type Data } from '@passfield/core/internal';
import { isRecord } from '../host.js';

/** A declaration's Field: without `validate`, and with Mongoose's forms of `required` undone. */
export function fieldOf({ validate: _, required, ...options }: Data): Field {
  let [condition, message] = Array.isArray(required) ? required : [required];
  if (isRecord(required)) [condition, message] = [required.isRequired ?? true, required.message];
  if (typeof condition === 'string') [condition, message] = [true, condition];
  if (typeof condition === 'function') condition = false;
  return new Field({
    ...options,
    required: message === undefined ? (condition ?? undefined) : [condition, message],
  });
}
