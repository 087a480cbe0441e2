import { Concurrency, Passwords, Rejection } from '@passfield/core/internal';
import { modelOf } from '../host/documents.js';
import type { Wrappers } from '../host/members.js';
import { isDocument, type HostDocument, type HostModel } from '../host/types.js';
import { dropConfirmations } from '../schema/confirmations.js';
import type { PasswordType } from '../schema/layout.js';
import { policyOf } from '../schema/policy-table.js';
import { failureOf, hasLivePolicy, objection, throwIfAny, type Failure } from './check.js';
import { findAt, findInDocument } from './find-document.js';
import { writeOf, type Found } from './found.js';
import { runValidatorsSync } from './validators.js';

function modelFor({ scope }: Found): HostModel | undefined {
  return isDocument(scope) ? modelOf(scope) : undefined;
}

function pass({ type, draft, scope }: Found): void {
  if (draft) draft.isValidated = true;
  else if (isDocument(scope)) dropConfirmations(scope, type.path);
}

/** A path's part in `validate()`. */
export async function validatePath(
  type: PasswordType,
  value: unknown,
  scope: unknown,
): Promise<void> {
  const found = findAt(type, value, scope);
  if (!found) return;
  const error = await failureOf(modelFor(found), found, false);
  if (error) throw error;
  pass(found);
}

/** A path's part in `validateSync()`: all but the breach check, under the policy as last seen. */
export function validatePathSync(
  type: PasswordType,
  value: unknown,
  scope: unknown,
): Error | undefined {
  const found = findAt(type, value, scope);
  if (!found) return undefined;
  const { draft, path } = found;
  const model = modelFor(found);
  const field = hasLivePolicy(model, found) ? policyOf(model, path, type.field).latest : type.field;
  const write = writeOf(model, found, field);
  try {
    const error = objection(found, write.listKey, Passwords.checkOneSync(write));
    if (!error && !draft) pass(found);
    return error ?? runValidatorsSync(found);
  } catch (error) {
    return error as Error;
  }
}

/**
 * Checks the passwords of documents that will then be saved one by one.
 * @throws a `ValidationError` with the violations of all of them.
 */
export async function checkDocuments(model: HostModel, documents: HostDocument[]): Promise<void> {
  const failuresIn = async (document: HostDocument): Promise<Failure[]> => {
    const failures: Failure[] = [];
    for (const found of findInDocument(document)) {
      const error = await failureOf(model, found, true);
      if (error) failures.push([found, error]);
    }
    return failures;
  };
  const failures = await Concurrency.mapBatch(documents, async (document) => {
    if ((await failuresIn(document)).length === 0) return [];
    // A pre-validate hook may yet supply or mend the password.
    await document.validate().catch(() => {});
    return failuresIn(document);
  });
  throwIfAny(model, failures.flat());
}

/** Web frameworks read `statusCode` from the outer error, and only our failures have one. */
export const validationWrappers: Wrappers = {
  'Error.ValidationError#addError': (addError, host) =>
    function (path, failure) {
      if (failure instanceof host.Error.ValidatorError && 'statusCode' in failure) {
        Rejection.markRejected(this);
      }
      return addError.call(this, path, failure);
    },
};
