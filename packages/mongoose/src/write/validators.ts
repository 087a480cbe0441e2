// The application's own validators see the text of a password, and their errors do not.
import { Passwords, Rejection } from '@passfield/core/internal';
import type { Validator } from '../host/types.js';
import { HIDDEN } from '../schema/secret.js';
import type { Found } from './found.js';

type Subject = Pick<Found, 'type' | 'draft' | 'path' | 'scope'>;

function without(text: string, message: unknown): string {
  const forms = [text, text.normalize('NFC'), JSON.stringify(text).slice(1, -1)];
  return forms.reduce((rest, form) => rest.replaceAll(form, HIDDEN), String(message));
}

function failure(
  { type, path, scope }: Subject,
  text: string,
  entry: Validator,
  thrown?: unknown,
): Error {
  const ValidatorError = type.host.Error.ValidatorError as unknown as new (
    properties: object,
    scope?: unknown,
  ) => Error;
  const properties = { ...entry, path, value: HIDDEN };
  // What a validator throws can hold the password anywhere, so only its message is kept.
  const said = thrown === undefined ? undefined : ((thrown as Error | null)?.message ?? thrown);
  const message = without(text, said || new ValidatorError(properties, scope).message);
  const reason = said ? new Error(message) : undefined;
  return Rejection.markRejected(
    new ValidatorError({ ...properties, message: () => message, reason }),
  );
}

/** A `hashed()` value has no text, and passes. */
function call(subject: Subject, entry: Validator): Error | undefined | Promise<Error | undefined> {
  const { type, draft, path, scope } = subject;
  const { validator, propsParameter } = entry;
  const intent = Passwords.intentOf(type.field, draft?.input);
  if (!validator || validator === type.requiredValidator || intent.kind !== 'password') return;
  const { text } = intent;
  const outcome = (ok: unknown) =>
    ok === undefined || ok ? undefined : failure(subject, text, entry);
  const threw = (thrown: unknown) => failure(subject, text, entry, thrown ?? '');
  if (typeof validator !== 'function') return outcome(text.search(validator) >= 0);
  try {
    const properties = propsParameter ? { ...entry, path, value: text } : undefined;
    const result = validator.call(scope, text, properties);
    if (typeof (result as PromiseLike<unknown> | null)?.then !== 'function') return outcome(result);
    return Promise.resolve(result).then(outcome, threw);
  } catch (thrown) {
    return threw(thrown);
  }
}

/** The first failure of the application's validators. */
export async function runValidators(subject: Subject): Promise<Error | undefined> {
  for (const entry of subject.type.validators) {
    const error = await call(subject, entry);
    if (error) return error;
  }
  return undefined;
}

/** As Mongoose's `validateSync()`, which passes over asynchronous validators. */
export function runValidatorsSync(subject: Subject): Error | undefined {
  for (const entry of subject.type.validators) {
    if (entry.validator?.constructor.name === 'AsyncFunction') continue;
    const error = call(subject, entry);
    if (error && !('then' in error)) return error;
  }
  return undefined;
}
