import { createHash } from 'node:crypto';
import { encodeBase64 } from '../src/base64.js';

export interface RandomJob {
  readonly key: Buffer;
  readonly setting: string;
}

const KEY_LENGTHS = 73;

function seededBytes(seed: string, length: number): Buffer {
  return createHash('shake256', { outputLength: length }).update(seed).digest();
}

// Each step up doubles the time, so the higher costs are the rarer.
function costOf(call: number): string {
  if (call % 101 === 100) return '07';
  if (call % 53 === 52) return '06';
  return call % 13 === 12 ? '05' : '04';
}

/**
 * At least `total` jobs, in calls whose width runs through 1 to `lanes`. Key lengths run through 0
 * to 72. The periods share no factor, so in time each length meets each lane of each width.
 */
export function randomCalls(total: number, lanes: number): RandomJob[][] {
  const calls: RandomJob[][] = [];
  for (let job = 0; job < total;) {
    const cost = costOf(calls.length);
    const jobs = Array.from({ length: (calls.length % lanes) + 1 }, (_, lane) => ({
      key: seededBytes(`key ${job + lane}`, (job + lane) % KEY_LENGTHS),
      setting: `$2b$${cost}$${encodeBase64(seededBytes(`salt ${job + lane}`, 16))}`,
    }));
    calls.push(jobs);
    job += jobs.length;
  }
  return calls;
}
