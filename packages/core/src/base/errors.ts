import type { Violation } from './violation.js';

/** Every `code` that an error of ours can carry. See docs/errors.md. */
export type ErrorCode =
  | 'PASSWORD_REJECTED'
  | 'INVALID_OPTION'
  | 'INVALID_DECLARATION'
  | 'INVALID_INPUT'
  | 'UNKNOWN_FIELD'
  | 'UNHASHABLE_WRITE'
  | 'PLAINTEXT_COPY'
  | 'WOULD_ERASE_HASH'
  | 'PASSWORD_FILTER'
  | 'COLUMN_TOO_NARROW'
  | 'MALFORMED_HASH'
  | 'HASH_UNAVAILABLE'
  | 'COST_LIMIT'
  | 'PEPPER_MISMATCH'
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

/** The HTTP status of each error that a visitor can cause. Any other is the server's own fault. */
const STATUS_CODES: Partial<Record<ErrorCode, number>> = {
  PASSWORD_REJECTED: 400,
  INVALID_INPUT: 400,
  UNKNOWN_FIELD: 400,
  PASSWORD_FILTER: 400,
  TOKEN_INVALID: 400,
  TOKEN_EXPIRED: 400,
  INVALID_PASSWORD: 401,
  NO_PASSWORD_SET: 403,
  ITEM_NOT_FOUND: 404,
  IDENTITY_TAKEN: 409,
  CONFLICT: 409,
  THROTTLED: 429,
  BUSY: 503,
};

/** Gives an error, ours or a host's, the `statusCode` that Express and Fastify answer with. */
export function setStatusCode(error: object, code: ErrorCode): void {
  const value = STATUS_CODES[code];
  if (value)
    Object.defineProperty(error, 'statusCode', { value, writable: true, configurable: true });
}

// A registered symbol, so that the ESM and CommonJS builds know each other's errors.
const OURS = Symbol.for('passfield.error');

/** An error raised by passfield. It never holds a password or a hash. */
export class PassfieldError extends Error {
  override readonly name: string = 'PassfieldError';
  readonly code: ErrorCode;
  /** The HTTP status, where a visitor can have caused the error. */
  declare readonly statusCode?: number;
  /** With `PASSWORD_REJECTED`: every broken rule. */
  declare readonly violations?: readonly Violation[];
  /** With `THROTTLED`: the seconds until another attempt can succeed. */
  declare readonly retryAfter?: number;
  /** With `TOKEN_EXPIRED`. */
  declare readonly expiredAt?: Date;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    setStatusCode(this, code);
    Object.defineProperty(this, OURS, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== PassfieldError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && OURS in value;
  }
}
