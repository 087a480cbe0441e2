import type { Request, Response } from 'express';
import { PassfieldError, violationsOf, type ErrorCode, type Violation } from 'passfield';

/** Why a form is being shown again. */
export interface Problem {
  readonly message?: string;
  /** For `<password-field>`. */
  readonly violations?: readonly Pick<Violation, 'code' | 'message' | 'hints'>[];
}

/** A mistake that the visitor can mend. */
export class FormError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** One value of a posted form. A missing or repeated one counts as blank. */
export function posted(req: Request, name: string): string {
  const value: unknown = req.body?.[name];
  return typeof value === 'string' ? value : '';
}

export function postedEmail(req: Request): string {
  return posted(req, 'email').trim().toLowerCase();
}

export interface Profile {
  readonly email: string;
  readonly name: string | null;
}

export function postedProfile(req: Request): Profile {
  return { email: postedEmail(req), name: posted(req, 'name').trim() || null };
}

export function checkProfile({ email, name }: Profile): void {
  if (email.length > 254 || !/^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d.-]+$/.test(email)) {
    throw new FormError(400, 'Enter a valid email address.');
  }
  if (name && (name.length > 100 || /\p{Cc}/u.test(name))) {
    throw new FormError(400, 'A name is one line of at most 100 characters.');
  }
}

const REFUSALS: Partial<Record<ErrorCode, { status: number; message: string }>> = {
  INVALID_PASSWORD: { status: 400, message: 'Your current password is incorrect.' },
  IDENTITY_TAKEN: { status: 409, message: 'That email address is already registered.' },
  CONFLICT: { status: 409, message: 'The password was changed meanwhile. Try again.' },
  BUSY: { status: 503, message: 'The server is busy. Try again in a moment.' },
};

/** Sets the status for an error that the visitor can act on, and explains it. Throws any other. */
export function explain(error: unknown, res: Response): Problem {
  const violations = violationsOf(error);
  if (violations.length > 0) {
    res.status(400);
    return { violations };
  }
  if (error instanceof FormError) {
    res.status(error.status);
    return { message: error.message };
  }
  if (!(error instanceof PassfieldError)) throw error;
  if (error.code === 'THROTTLED' || error.code === 'BUSY') {
    res.set('Retry-After', String(error.retryAfter ?? 1));
  }
  const refusal = error.code === 'THROTTLED' ? throttled(error.retryAfter) : REFUSALS[error.code];
  if (!refusal) throw error;
  res.status(refusal.status);
  return { message: refusal.message };
}

function throttled(seconds = 1): { status: number; message: string } {
  const when = new Intl.RelativeTimeFormat('en').format(Math.ceil(seconds / 60), 'minute');
  return { status: 429, message: `Too many attempts. Try again ${when}.` };
}

/** Ends a form's work: on to the next page, with a word about what was done. */
export function finish(res: Response, path: string, notice: string): void {
  res.req.session.notice = notice;
  res.redirect(303, path);
}
