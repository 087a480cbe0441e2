// Step 3: a hash for each Secret.
import { Passwords } from '@passfield/core/internal';
import type { HostModel } from '../host/types.js';
import { writeOf, type Found } from './found.js';

/** Gives each Secret its hash. Rows of a batch wait their turn behind single requests. */
export async function hashAll(model: HostModel, all: readonly Found[]): Promise<void> {
  const drafts = all.filter(({ value }) => value?.draft);
  const writes = drafts.map((found) => writeOf(model, found, found.type.field));
  const hashes = await Passwords.hashAll(writes, all[0]?.row === undefined ? 'single' : 'batch');
  drafts.forEach(({ value }, index) => value?.resolve(hashes[index]));
}
