import { Concurrency, Passwords, type Priority } from '@passfield/core/internal';
import type { HostModel } from '../host.js';
import { runValidators } from './validators.js';
import { applyPolicy, validationError, writeOf, type Slot } from './verdict.js';

async function failureOf(model: HostModel, slot: Slot): Promise<Error | undefined> {
  const { type, draft, path, scope } = slot;
  const objection = await applyPolicy(model, slot, true);
  if (objection || !draft || draft.isValidated) return objection;
  const failure = await runValidators(type, draft, path, scope);
  draft.isValidated = !failure;
  return failure;
}

/** @throws a `ValidationError` with the violations of every slot. */
export async function judgeSlots(model: HostModel, slots: readonly Slot[]): Promise<void> {
  const errors = await Concurrency.mapBatch(slots, (slot) => failureOf(model, slot));
  const failures = slots.flatMap((slot, index): [Slot, Error][] => {
    const error = errors[index];
    return error ? [[slot, error]] : [];
  });
  if (failures.length > 0) throw validationError(model, failures);
}

/** Gives each Secret its hash. */
export async function hashSlots(
  model: HostModel,
  slots: readonly Slot[],
  priority: Priority,
): Promise<void> {
  const drafts = slots.filter(({ value }) => value?.draft);
  const hashes = await Passwords.hashAll(
    drafts.map((slot) => writeOf(model, slot, slot.type.field)),
    priority,
  );
  drafts.forEach(({ value }, index) => value?.settle(hashes[index]));
}
