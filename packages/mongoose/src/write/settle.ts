import { Concurrency, Passwords, type Priority } from '@passfield/core/internal';
import type { HostModel } from '../host.js';
import type { Sealer } from './sealer.js';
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

/** Judges all slots, and only then gives each Secret its hash. */
async function settle(model: HostModel, slots: readonly Slot[], priority: Priority): Promise<void> {
  await judgeSlots(model, slots);
  const drafts = slots.filter(({ value }) => value?.draft);
  const hashes = await Passwords.hashAll(
    drafts.map((slot) => writeOf(model, slot, slot.type.field)),
    priority,
  );
  drafts.forEach(({ value }, index) => value?.settle(hashes[index]));
}

/** Settles what the sealers found, and then makes the write. */
export async function send<Result>(
  model: HostModel,
  sealers: readonly Sealer[],
  priority: Priority,
  write: () => Promise<Result>,
): Promise<Result> {
  const slots = sealers.flatMap((sealer) => sealer.slots);
  if (slots.length > 0) await settle(model, slots, priority);
  const result = await write();
  for (const { value } of slots) value?.markStored();
  for (const { unsent } of sealers) for (const secret of unsent) secret.markStored();
  return result;
}
