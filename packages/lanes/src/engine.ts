import type { Addon } from './addon.js';
import { formatHashes, parseBatch } from './batch.js';
import type { BcryptEngine, BcryptJob } from './types.js';

export function createEngine(addon: Addon): BcryptEngine {
  return Object.freeze({
    lanes: addon.lanes,
    async hash(jobs: readonly BcryptJob[]) {
      const batch = parseBatch(jobs, addon.lanes);
      return formatHashes(batch, await addon.hash(batch.cost, batch.jobs));
    },
  });
}
