import { PassfieldError, violationsOf, type ErrorCode } from '@passfield/core';
import type { AuthSetup } from '@passfield/core/internal';
import type { Response } from 'express';

/** An answer other than success. Routes throw it; it never reaches the application. */
export class Refusal {
  constructor(
    readonly status: number,
    readonly body: object,
    readonly retryAfter?: number,
  ) {}

  send(res: Response): void {
    if (this.retryAfter !== undefined) res.set('Retry-After', String(this.retryAfter));
    res.status(this.status).set('Cache-Control', 'no-store').json(this.body);
  }
}

/** A refusal in EdgeBase's form. Its slugs and messages are kept to the letter. */
export function refusal(code: number, slug: string, message: string, retryAfter?: number): Refusal {
  return new Refusal(code, { code, message, slug }, retryAfter);
}

export function invalidInput(message: string): Refusal {
  return refusal(400, 'invalid-input', message);
}

/** The identity field's name at the start of a sentence. */
export function identityLabel({ identityField }: AuthSetup): string {
  return identityField.charAt(0).toUpperCase() + identityField.slice(1);
}

const BY_CODE: Partial<Record<ErrorCode, (error: PassfieldError, setup: AuthSetup) => Refusal>> = {
  INVALID_INPUT: ({ message }) => invalidInput(message),
  TOKEN_INVALID: () => refusal(400, 'invalid-token', 'Invalid or expired password reset token.'),
  TOKEN_EXPIRED: () =>
    refusal(400, 'token-expired', 'Password reset token has expired. Please request a new one.'),
  INVALID_PASSWORD: () => refusal(401, 'invalid-password', 'Current password is incorrect.'),
  NO_PASSWORD_SET: () =>
    refusal(403, 'oauth-only', 'This account uses OAuth sign-in. Password login is not available.'),
  ITEM_NOT_FOUND: () => refusal(404, 'user-not-found', 'User not found.'),
  IDENTITY_TAKEN: (_, setup) =>
    refusal(409, 'email-already-exists', `${identityLabel(setup)} already registered.`),
  CONFLICT: ({ message }) => refusal(409, 'conflict', message),
  THROTTLED: ({ message, retryAfter }) => refusal(429, 'rate-limited', message, retryAfter),
  BUSY: ({ message }) => refusal(503, 'busy', message, 1),
};

/** The answer for an error that the visitor can act on; undefined for the application's to handle. */
export function refusalFor(error: unknown, setup: AuthSetup): Refusal | undefined {
  if (error instanceof Refusal) return error;
  const violations = violationsOf(error);
  if (violations.length > 0) {
    const errors = violations.map(({ message }) => message);
    const hints = violations.flatMap((violation) => violation.hints ?? []);
    const details = { errors, ...(hints.length > 0 && { hints }) };
    return new Refusal(400, { error: 'Password validation failed', details });
  }
  return error instanceof PassfieldError ? BY_CODE[error.code]?.(error, setup) : undefined;
}
