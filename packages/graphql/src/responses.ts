// Contember's `{ ok, error }` answers. Its codes and messages are kept to the letter.
import {
  PassfieldError,
  violationsOf,
  type ErrorCode,
  type Violation,
  type ViolationCode,
} from '@passfield/core';
import { block } from './piece.js';

/** A mutation's `error`. Resolvers throw it, and `respond` turns it into the answer. */
export class Failure {
  constructor(
    readonly code: string,
    readonly developerMessage: string,
    readonly details: object = {},
  ) {}
}

/** What one mutation calls core's errors. */
export type Failures = Partial<
  Record<ErrorCode, (error: PassfieldError) => Failure | Promise<Failure>>
>;

// A record, so that a new violation code fails to compile until the enum has it.
const REASONS: Record<ViolationCode, true> = {
  TOO_SHORT: true,
  MISSING_UPPERCASE: true,
  MISSING_LOWERCASE: true,
  MISSING_DIGIT: true,
  MISSING_SPECIAL: true,
  INVALID_PATTERN: true,
  BLACKLISTED: true,
  COMPROMISED: true,
  REQUIRED: true,
  TOO_LONG: true,
  MISSING_LETTER: true,
  NOT_ASCII: true,
  MISMATCH: true,
  INVALID_TYPE: true,
  INVALID_CHARACTER: true,
  LOOKS_HASHED: true,
  PLACEHOLDER: true,
  TOO_SIMILAR: true,
  TOO_GUESSABLE: true,
  INVALID_PASSWORD_RULE: true,
  REUSED: true,
};

export const REASON_TYPE = block('enum WeakPasswordReason', Object.keys(REASONS));

/** The details of `TOO_WEAK`. */
export function weaknessOf(violations: readonly Violation[]): object {
  return {
    weakPasswordReasons: [...new Set(violations.map(({ code }) => code))],
    hints: violations.flatMap(({ hints = [] }) => hints),
  };
}

const ANYWHERE: Failures = {
  THROTTLED: ({ message, retryAfter }) =>
    new Failure('RATE_LIMIT_EXCEEDED', message, { retryAfter }),
  BUSY: ({ message }) => new Failure('BUSY', message, { retryAfter: 1 }),
  CONFLICT: ({ message }) => new Failure('CONFLICT', message),
};

interface ResponseShape {
  readonly codes: readonly string[];
  readonly result?: string;
  readonly errorFields?: readonly string[];
  readonly hasErrorList?: boolean;
}

/** `{name}Response`, `{name}Error` and `{name}ErrorCode`. */
export function responseTypes(name: string, shape: ResponseShape): string {
  const { codes, result, errorFields = [], hasErrorList } = shape;
  return [
    block(`type ${name}Response`, [
      'ok: Boolean!',
      `error: ${name}Error`,
      ...(hasErrorList ? [`errors: [${name}Error!]! @deprecated(reason: "Use error.")`] : []),
      ...(result ? [`result: ${result}`] : []),
    ]),
    block(`type ${name}Error`, [
      `code: ${name}ErrorCode!`,
      'developerMessage: String!',
      'weakPasswordReasons: [WeakPasswordReason!]',
      '"Advice on a password that is too easy to guess." hints: [String!]',
      '"Seconds until another attempt can succeed." retryAfter: Int',
      ...errorFields,
    ]),
    block(`enum ${name}ErrorCode`, [...codes, 'RATE_LIMIT_EXCEEDED', 'BUSY', 'CONFLICT']),
  ].join('\n');
}

async function failureFor(error: unknown, failures: Failures): Promise<Failure | undefined> {
  if (error instanceof Failure) return error;
  const violations = violationsOf(error);
  if (violations.length > 0) {
    const message = violations.map((violation) => violation.message).join(' ');
    return new Failure('TOO_WEAK', message, weaknessOf(violations));
  }
  if (!(error instanceof PassfieldError)) return undefined;
  return (failures[error.code] ?? ANYWHERE[error.code])?.(error);
}

/** Runs a mutation's work, which gives its `result`. Faults of the server are thrown on. */
export async function respond(
  failures: Failures,
  work: () => Promise<object | void>,
): Promise<object> {
  try {
    return { ok: true, error: null, errors: [], result: await work() };
  } catch (thrown) {
    const failure = await failureFor(thrown, failures);
    if (!failure) throw thrown;
    const { code, developerMessage, details } = failure;
    const error = { code, developerMessage, ...details };
    return { ok: false, error, errors: [error] };
  }
}
