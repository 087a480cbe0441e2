import { Passwords } from '@passfield/core/internal';
import type { Validator } from '../host/types.js';
import type { PasswordType } from '../schema/layout.js';
import { HIDDEN, type Draft } from '../schema/secret.js';

/** One run of the application's own validators: they see the text, and their errors do not. */
interface Run {
  readonly type: PasswordType;
  readonly text: string;
  readonly path: string;
  readonly scope: unknown;
}

function without(text: string, message: unknown): string {
  const forms = [text, text.normalize('NFC'), JSON.stringify(text).slice(1, -1)];
  return forms.reduce((rest, form) => rest.replaceAll(form, HIDDEN), String(message));
}

function failure({ type, text, path, scope }: Run, entry: Validator, thrown?: unknown): Error {
  const ValidatorError = type.host.Error.ValidatorError as unknown as new (
    properties: object,
    scope?: unknown,
  ) => Error;
  const properties = { ...entry, path, value: HIDDEN };
  // What a validator throws can hold the password anywhere, so only its message is kept.
  const said = thrown === undefined ? undefined : ((thrown as Error | null)?.message ?? thrown);
  const message = without(text, said || new ValidatorError(properties, scope).message);
  const reason = said ? new Error(message) : undefined;
  return new ValidatorError({ ...properties, message: () => message, reason });
}

function call(run: Run, entry: Validator): Error | undefined | Promise<Error | undefined> {
  const { validator, propsParameter } = entry;
  if (!validator || validator === run.type.requiredValidator) return undefined;
  const outcome = (ok: unknown): Error | undefined =>
    ok === undefined || ok ? undefined : failure(run, entry);
  if (typeof validator !== 'function') return outcome(run.text.search(validator) >= 0);
  try {
    const properties = propsParameter ? { ...entry, path: run.path, value: run.text } : undefined;
    const result = validator.call(run.scope, run.text, properties);
    if (typeof (result as PromiseLike<unknown> | null)?.then !== 'function') return outcome(result);
    return Promise.resolve(result).then(outcome, (thrown) => failure(run, entry, thrown ?? ''));
  } catch (thrown) {
    return failure(run, entry, thrown ?? '');
  }
}

function runOf(type: PasswordType, draft: Draft, path: string, scope: unknown): Run | undefined {
  const intent = Passwords.intentOf(type.field, draft.input);
  return intent.kind === 'password' ? { type, text: intent.text, path, scope } : undefined;
}

/** The first failure of the application's validators. A `hashed()` value has no text for them. */
export async function runValidators(...args: Parameters<typeof runOf>): Promise<Error | undefined> {
  const run = runOf(...args);
  for (const entry of run?.type.validators ?? []) {
    const error = await call(run as Run, entry);
    if (error) return error;
  }
  return undefined;
}

/** As Mongoose's `validateSync()`, which passes over asynchronous validators. */
export function runValidatorsSync(...args: Parameters<typeof runOf>): Error | undefined {
  const run = runOf(...args);
  for (const entry of run?.type.validators ?? []) {
    if (entry.validator?.constructor.name === 'AsyncFunction') continue;
    const error = call(run as Run, entry);
    if (error && !('then' in error)) return error;
  }
  return undefined;
}
