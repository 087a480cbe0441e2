import { PassfieldError, setStatusCode } from '../base/errors.js';
import type { Violation } from '../base/violation.js';
import { RULE_OPTIONS } from './requirements.js';

const VIOLATIONS = Symbol.for('passfield.violations');

const RULE_NAMES: Record<Violation['code'], string> = {
  REQUIRED: 'isRequired',
  ...RULE_OPTIONS,
  COMPROMISED: 'checkLeaked',
  MISMATCH: 'confirm',
  INVALID_TYPE: 'type',
  INVALID_CHARACTER: 'character',
  LOOKS_HASHED: 'looksHashed',
  PLACEHOLDER: 'placeholder',
  INVALID_PASSWORD_RULE: 'validate',
  REUSED: 'history',
};

/** One line per violation, each behind its `[password:rule:List:path]` tag. */
export function describeViolations(listKey: string, violations: readonly Violation[]): string {
  return violations
    .map(({ code, message, path, row }) => {
      const where = row === undefined ? '' : ` (row ${row})`;
      return `[password:${RULE_NAMES[code]}:${listKey}:${path}] ${message}${where}`;
    })
    .join('\n');
}

/** Gives a host library's error the `statusCode` of a rejected password. */
export function markRejected<E extends object>(error: E): E {
  setStatusCode(error, 'PASSWORD_REJECTED');
  return error;
}

/** Makes `violationsOf` find `violations` on an error, ours or a host library's. */
export function attachViolations<E extends object>(error: E, violations: readonly Violation[]): E {
  if (violations.length > 0) markRejected(error);
  return Object.defineProperty(error, VIOLATIONS, { value: violations, configurable: true });
}

export function rejection(
  listKey: string,
  violations: readonly Violation[],
  message: string = describeViolations(listKey, violations),
): PassfieldError {
  const error = Object.assign(new PassfieldError('PASSWORD_REJECTED', message), { violations });
  return attachViolations(error, violations);
}

// Where Mongoose, Objection, graphql-js and AggregateError keep the errors that they wrap.
const INNER = ['cause', 'reason', 'originalError', 'nativeError'];
const INNER_COLLECTIONS = ['errors', 'validationErrors', 'mongoose'];

/**
 * The password violations in any error that a write threw; empty for other errors.
 *
 * @example
 * await User.create(data).catch((error) => violationsOf(error).map(({ code }) => code));
 */
export function violationsOf(error: unknown): Violation[] {
  const seen = new Set<unknown>();
  const visit = (node: unknown): Violation[] => {
    if (typeof node !== 'object' || node === null || seen.has(node)) return [];
    seen.add(node);
    if (Array.isArray(node)) return node.flatMap(visit);
    const holder = node as Record<string | symbol, unknown>;
    const own = holder[VIOLATIONS];
    if (Array.isArray(own)) return own as Violation[];
    return [
      ...INNER.map((key) => holder[key]),
      ...INNER_COLLECTIONS.flatMap((key) => Object.values(holder[key] ?? {})),
    ].flatMap(visit);
  };
  return [...new Set(visit(error))];
}
