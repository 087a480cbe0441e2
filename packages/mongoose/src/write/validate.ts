import { Concurrency, Passwords, type Data } from '@passfield/core/internal';
import { passwordsIn } from '../guards/documents.js';
import { isDocument, modelOf, type HostDocument, type HostModel } from '../host.js';
import { policyOf } from '../policies.js';
import { dropConfirmations, waitingConfirmations } from '../schema/confirmations.js';
import type { PasswordType } from '../schema/password-type.js';
import { Secret } from '../secret.js';
import { fullPathOf } from '../stored.js';
import { rowOf } from './rows.js';
import { runValidators, runValidatorsSync } from './validators.js';
import {
  applyPolicy,
  hasLivePolicy,
  objection,
  validationError,
  writeOf,
  type Slot,
} from './verdict.js';

export function isRequired(type: PasswordType, scope: unknown, isNull: boolean): boolean {
  if (isNull && type.options.allowNull === false) return true;
  const condition = type.originalRequiredValue;
  if (typeof condition !== 'function') return type.isRequired === true;
  return scope !== undefined && Boolean(condition.call(scope, scope));
}

/** What validation has to judge at a path. Nothing, for a hash that is already there. */
function slotOf(type: PasswordType, held: unknown, scope: unknown): Slot | undefined {
  const document = isDocument(scope) ? scope : undefined;
  const waiting = document ? waitingConfirmations(document, type.path) : [];
  const value = type.cast(held);
  const draft = value?.draft;
  const creating = document?.$isNew ?? true;
  const isCleared = value === null && (creating || document?.$isModified(type.path) === true);
  const isMissing = isCleared || (value === undefined && creating && type.isRequired === true);
  if (!draft && !isMissing && waiting.length === 0) return undefined;
  return {
    type,
    path: document ? fullPathOf(document, type.path) : type.path,
    value: draft || isCleared ? value : undefined,
    draft,
    confirmations: draft?.confirmations ?? waiting,
    creating: creating && !(value instanceof Secret),
    required: isMissing && isRequired(type, scope, isCleared),
    scope,
    row: document && rowOf(document.ownerDocument()),
  };
}

function modelFor({ scope }: Slot): HostModel | undefined {
  return isDocument(scope) ? modelOf(scope) : undefined;
}

function pass({ type, draft, scope }: Slot): void {
  if (draft) draft.isValidated = true;
  else if (isDocument(scope)) dropConfirmations(scope, type.path);
}

async function validateSlot(slot: Slot): Promise<void> {
  const { type, draft, path, scope } = slot;
  const error =
    (await applyPolicy(modelFor(slot), slot, false)) ??
    (draft && (await runValidators(type, draft, path, scope)));
  if (error) throw error;
  pass(slot);
}

/** A path's part in `validate()`. Undefined where there is nothing to wait for. */
export function validatePath(
  type: PasswordType,
  value: unknown,
  scope: unknown,
  options: Data | undefined,
): Promise<void> | undefined {
  // An update has been judged before Mongoose's update validators run.
  if (options?.updateValidator) return undefined;
  try {
    const slot = slotOf(type, value, scope);
    return slot && validateSlot(slot);
  } catch (error) {
    return Promise.reject(error);
  }
}

/** A path's part in `validateSync()`: all but the breach check, under the policy as last seen. */
export function validatePathSync(
  type: PasswordType,
  value: unknown,
  scope: unknown,
): Error | undefined {
  const slot = slotOf(type, value, scope);
  if (!slot) return undefined;
  const { draft, path } = slot;
  const model = modelFor(slot);
  const field = hasLivePolicy(model, slot) ? policyOf(model, path, type.field).latest : type.field;
  const write = writeOf(model, slot, field);
  try {
    const error = objection(slot, write.listKey, Passwords.checkOneSync(write));
    if (!error && !draft) pass(slot);
    return error ?? (draft && runValidatorsSync(type, draft, path, scope));
  } catch (error) {
    return error as Error;
  }
}

function slotsIn(document: HostDocument): Slot[] {
  return passwordsIn(document).flatMap(
    ({ holder, type, value }) => slotOf(type, value, holder) ?? [],
  );
}

/**
 * Judges the passwords of documents that will then be saved one by one.
 * @throws a `ValidationError` with the violations of all of them.
 */
export async function judgeDocuments(model: HostModel, documents: HostDocument[]): Promise<void> {
  const failuresIn = async (document: HostDocument): Promise<[Slot, Error][]> => {
    const failures: [Slot, Error][] = [];
    for (const slot of slotsIn(document)) {
      const { type, draft, path, scope } = slot;
      const error =
        (await applyPolicy(model, slot, true)) ??
        (draft && (await runValidators(type, draft, path, scope)));
      if (error) failures.push([slot, error]);
    }
    return failures;
  };
  const judged = await Concurrency.mapBatch(documents, async (document) => {
    if ((await failuresIn(document)).length === 0) return [];
    // A pre-validate hook may yet supply or mend the password.
    await document.validate().catch(() => {});
    return failuresIn(document);
  });
  const failures = judged.flat();
  if (failures.length > 0) throw validationError(model, failures);
}
