import { RULE_OPTIONS, type Violation } from './policy/requirements.js';

/** Every `code` that an error of ours can carry. See docs/errors.md. */
export type ErrorCode =
  | 'PASSWORD_REJECTED'
  | 'INVALID_OPTION'
  | 'INVALID_DECLARATION'
  | 'INVALID_INPUT'
  | 'UNKNOWN_FIELD'
  | 'UNHASHABLE_WRITE'
  | 'WOULD_ERASE_HASH'
  | 'PASSWORD_FILTER'
  | 'COLUMN_TOO_NARROW'
  | 'MALFORMED_HASH'
  | 'HASH_UNAVAILABLE'
  | 'COST_LIMIT'
  | 'HASHER_FAILED'
  | 'MISSING_PEER'
  | 'LEAK_CHECK_FAILED'
  | 'INVALID_CONFIG'
  | 'BUSY'
  | 'THROTTLED'
  | 'IDENTITY_TAKEN'
  | 'ITEM_NOT_FOUND'
  | 'NO_PASSWORD_SET'
  | 'INVALID_PASSWORD'
  | 'TOKEN_INVALID'
  | 'TOKEN_EXPIRED'
  | 'CONFLICT'
  | 'DATABASE_FAILED';

// Registered symbols, so that the ESM and CommonJS builds know each other's errors.
const OURS = Symbol.for('passfield.error');
const VIOLATIONS = Symbol.for('passfield.violations');

/** An error raised by passfield. It never holds a password or a hash. */
export class PassfieldError extends Error {
  override readonly name: string = 'PassfieldError';
  readonly code: ErrorCode;
  /** With `PASSWORD_REJECTED`: every broken rule. */
  declare readonly violations?: readonly Violation[];
  /** With `THROTTLED`: the seconds until another attempt can succeed. */
  declare readonly retryAfter?: number;
  /** With `TOKEN_EXPIRED`. */
  declare readonly expiredAt?: Date;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, OURS, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== PassfieldError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && OURS in value;
  }
}

export function invalidOption(message: string): PassfieldError {
  return new PassfieldError('INVALID_OPTION', message);
}

const RULE_NAMES: Record<Violation['code'], string> = {
  REQUIRED: 'isRequired',
  ...RULE_OPTIONS,
  COMPROMISED: 'checkLeaked',
  MISMATCH: 'confirm',
  INVALID_TYPE: 'type',
  INVALID_CHARACTER: 'character',
  LOOKS_HASHED: 'looksHashed',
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

/** Makes `violationsOf` find `violations` on an error, ours or a host library's. */
export function attachViolations<E extends object>(error: E, violations: readonly Violation[]): E {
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
