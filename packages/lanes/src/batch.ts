import type { AddonJob } from './addon.js';
import { decodeBase64, encodeBase64 } from './base64.js';
import type { BcryptJob } from './types.js';

const SETTING = /^\$2b\$\d\d\$[./A-Za-z0-9]{22}$/;
const DIGEST_BYTES = 23;

/** The jobs of one call, in the form that the addon takes. */
export interface Batch {
  readonly cost: number;
  readonly jobs: readonly AddonJob[];
}

function invalidJob(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'LANES_INVALID_JOB' });
}

function parseJob(job: BcryptJob): AddonJob & { readonly cost: number } {
  if (typeof job !== 'object' || job === null) throw invalidJob('A job must be an object');
  const { key, setting } = job;
  if (typeof setting !== 'string' || !SETTING.test(setting)) {
    throw invalidJob('A setting must be "$2b$", a two-digit cost, "$" and 22 characters of salt');
  }
  return { key, cost: Number(setting.slice(4, 6)), salt: decodeBase64(setting.slice(7)) };
}

/** Reads the settings. Keys pass through uncopied; the addon checks them and the cost's range. */
export function parseBatch(jobs: readonly BcryptJob[], lanes: number): Batch {
  const parsed = Array.isArray(jobs) && jobs.length <= lanes ? Array.from(jobs, parseJob) : [];
  const cost = parsed[0]?.cost;
  if (cost === undefined) throw invalidJob(`Expected an array of 1 to ${lanes} jobs`);
  if (parsed.some((job) => job.cost !== cost)) {
    throw invalidJob('The jobs of one call must have the same cost');
  }
  return { cost, jobs: parsed };
}

/** The salt is encoded afresh, as `bcrypt` does, which clears its last character's spare bits. */
export function formatHashes({ cost, jobs }: Batch, digests: Uint8Array): string[] {
  const prefix = `$2b$${String(cost).padStart(2, '0')}$`;
  return jobs.map(({ salt }, index) => {
    const digest = digests.subarray(index * DIGEST_BYTES, (index + 1) * DIGEST_BYTES);
    return prefix + encodeBase64(salt) + encodeBase64(digest);
  });
}
