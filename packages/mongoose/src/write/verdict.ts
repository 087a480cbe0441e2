import { violationsOf, type Violation } from '@passfield/core';
import { Passwords, Rejection, type Field, type PasswordWrite } from '@passfield/core/internal';
import type { HostModel } from '../host.js';
import { fieldInForce } from '../policies.js';
import type { PasswordType } from '../schema/password-type.js';
import type { Confirmations, Draft, Secret } from '../secret.js';

/** One place where a write gives a password, clears one, or lacks one. */
export interface Slot {
  readonly type: PasswordType;
  /** From the top of the document, with positions. */
  readonly path: string;
  readonly value: Secret | null | undefined;
  /** The value's draft when the write took it. */
  readonly draft: Draft | undefined;
  readonly confirmations: Confirmations;
  readonly creating: boolean;
  readonly required: boolean;
  /** `this` for the application's validators. */
  readonly scope: unknown;
  readonly row: number | undefined;
}

// An error lists this many paths; `violationsOf` gives them all.
const PATHS_IN_ERROR = 50;

export function writeOf(model: HostModel | undefined, slot: Slot, field: Field): PasswordWrite {
  const { path, draft, value, confirmations, creating, required, row } = slot;
  const listKey = model?.modelName ?? 'Document';
  const input = draft ? draft.input : value;
  return { field, listKey, path, value: input, confirmations, creating, required, row };
}

/** A run-time policy belongs to a list's field, so a subdocument's has none. */
export function hasLivePolicy(model: HostModel | undefined, slot: Slot): model is HostModel {
  return model !== undefined && slot.draft !== undefined && slot.path === slot.type.path;
}

/** The policy's objection to a slot, as the error that Mongoose keeps for one path. */
export function objection(slot: Slot, listKey: string, found: Violation[]): Error | undefined {
  const { path, row, type } = slot;
  if (!found[0]) return undefined;
  const violations = found.map((each) => ({ ...each, path, ...(row !== undefined && { row }) }));
  const error = new type.host.Error.ValidatorError({
    path,
    type: found[0].code === 'REQUIRED' ? 'required' : found[0].code,
    // A function, since Mongoose would fill in any braces in a string.
    message: (() => Rejection.describeViolations(listKey, violations)) as unknown as string,
  });
  return Rejection.attachViolations(error, violations);
}

export async function applyPolicy(
  model: HostModel | undefined,
  slot: Slot,
  isWriting: boolean,
): Promise<Error | undefined> {
  const { type, path, draft, row } = slot;
  const field = hasLivePolicy(model, slot)
    ? await fieldInForce(model, path, type.field, isWriting)
    : type.field;
  const write = writeOf(model, slot, field);
  const isCurrent = draft?.confirmations === slot.confirmations;
  const violations =
    isCurrent && draft.verdict?.field === field
      ? draft.verdict.violations
      : Passwords.checkOne(write, row === undefined ? 'single' : 'batch');
  if (isCurrent) draft.verdict = { field, violations };
  return objection(slot, write.listKey, await violations);
}

/** Mongoose's `ValidationError` over the failures of one write, or of a batch. */
export function validationError(model: HostModel, failures: readonly [Slot, Error][]): Error {
  const error = new model.base.Error.ValidationError();
  Object.assign(error, { _message: `${model.modelName} validation failed` });
  for (const [{ path, row }, failure] of failures.slice(0, PATHS_IN_ERROR)) {
    error.addError(path in error.errors ? `${row}.${path}` : path, failure as never);
  }
  const violations = failures.flatMap(([, failure]) => violationsOf(failure));
  return Rejection.attachViolations(error, violations);
}
