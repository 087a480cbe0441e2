// Step 3: a hash for each Secret.
import { Passwords, type Priority } from '@passfield/core/internal';
import type { HostModel } from '../host/types.js';
import { writeOf, type Found } from './found.js';

/** Gives each Secret its hash. */
export async function hashAll(
  model: HostModel,
  all: readonly Found[],
  priority: Priority,
): Promise<void> {
  const drafts = all.filter(({ value }) => value?.draft);
  const hashes = await Passwords.hashAll(
    drafts.map((found) => writeOf(model, found, found.type.field)),
    priority,
  );
  drafts.forEach(({ value }, index) => value?.resolve(hashes[index]));
}
