// Step 2: core checks the rules, and then the application's validators run.
import { violationsOf, type Violation } from '@passfield/core';
import { Concurrency, Passwords, Rejection } from '@passfield/core/internal';
import type { HostModel } from '../host/types.js';
import { fieldInForce } from '../schema/policy-table.js';
import { writeOf, type Found } from './found.js';
import { runValidators } from './validators.js';

export type Failure = readonly [Found, Error];

// An error lists this many paths; `violationsOf` gives them all.
const PATHS_IN_ERROR = 50;

/** A run-time policy belongs to a list's field, so a subdocument's has none. */
export function hasLivePolicy(model: HostModel | undefined, found: Found): model is HostModel {
  return model !== undefined && found.draft !== undefined && found.path === found.type.path;
}

/** The rules' objection to a value, as the error that Mongoose keeps for one path. */
export function objection(found: Found, listKey: string, broken: Violation[]): Error | undefined {
  const { path, row, type } = found;
  if (!broken[0]) return undefined;
  const violations = broken.map((each) => ({ ...each, path, ...(row !== undefined && { row }) }));
  const error = new type.host.Error.ValidatorError({
    path,
    type: broken[0].code === 'REQUIRED' ? 'required' : broken[0].code,
    // A function, since Mongoose would fill in any braces in a string.
    message: (() => Rejection.describeViolations(listKey, violations)) as unknown as string,
  });
  return Rejection.attachViolations(error, violations);
}

async function checkRules(
  model: HostModel | undefined,
  found: Found,
  isWriting: boolean,
): Promise<Error | undefined> {
  const { type, path, draft, row } = found;
  const field = hasLivePolicy(model, found)
    ? await fieldInForce(model, path, type.field, isWriting)
    : type.field;
  const write = writeOf(model, found, field);
  const isCurrent = draft?.confirmations === found.confirmations;
  const others = JSON.stringify(found.others);
  const violations =
    isCurrent && draft.checked?.field === field && draft.checked.others === others
      ? draft.checked.violations
      : Passwords.checkOne(write, row === undefined ? 'single' : 'batch');
  if (isCurrent) draft.checked = { field, others, violations };
  return objection(found, write.listKey, await violations);
}

/** @throws Mongoose's `ValidationError` over the failures of one write, or of a batch. */
export function throwIfAny(model: HostModel, failures: readonly Failure[]): void {
  if (failures.length === 0) return;
  const error = new model.base.Error.ValidationError();
  Object.assign(error, { _message: `${model.modelName} validation failed` });
  for (const [{ path, row }, failure] of failures.slice(0, PATHS_IN_ERROR)) {
    error.addError(path in error.errors ? `${row}.${path}` : path, failure as never);
  }
  const violations = failures.flatMap(([, failure]) => violationsOf(failure));
  throw Rejection.attachViolations(error, violations);
}

/** Why a value is refused, by the rules or else by a validator. Only a write waits to connect. */
export async function failureOf(model: HostModel | undefined, found: Found, isWriting: boolean) {
  return (await checkRules(model, found, isWriting)) ?? runValidators(found);
}

/** @throws a `ValidationError` with the violations of them all. */
export async function checkAll(model: HostModel, all: readonly Found[]): Promise<void> {
  const failures = await Concurrency.mapBatch(all, async (found): Promise<Failure[]> => {
    const { draft } = found;
    const error = await (draft?.isValidated ? checkRules : failureOf)(model, found, true);
    if (draft && !error) draft.isValidated = true;
    return error ? [[found, error]] : [];
  });
  throwIfAny(model, failures.flat());
}
