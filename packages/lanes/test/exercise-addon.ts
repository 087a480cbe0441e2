// Takes the addon at the given path through good calls, bad calls and worker threads. It is a
// plain program because scripts/sanitize.mjs runs it with AddressSanitizer preloaded.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import bcrypt from 'bcrypt';
import type { Addon } from '../src/addon.js';
import { createEngine } from '../src/engine.js';
import { selfTest } from '../src/self-test.js';
import { BAD_ARGUMENTS } from './bad-arguments.js';
import { randomCalls } from './random-cases.js';

const addonFile = process.argv[2]!;
const addon = createRequire(import.meta.url)(addonFile) as Addon;
const engine = createEngine(addon);

selfTest(addon);

// 21 jobs make one call of each width, so this puts each of the 73 key lengths in each place.
const calls = randomCalls(21 * 73, engine.lanes);
await Promise.all(
  calls.map(async (jobs) => {
    const expected = await Promise.all(jobs.map(({ key, setting }) => bcrypt.hash(key, setting)));
    assert.deepEqual(await engine.hash(jobs), expected);
  }),
);

for (const [, args, message] of BAD_ARGUMENTS) {
  for (const hash of [addon.hash, addon.hashSync]) {
    assert.throws(() => Reflect.apply(hash, addon, args), { code: 'LANES_INVALID_JOB', message });
  }
}

// The salt's getter detaches the key, which has been read by then.
const key = new Uint8Array(72).fill(1);
const salt = new Uint8Array(16);
const expected = addon.hashSync(4, [{ key, salt }]);
const detaching = {
  key,
  get salt() {
    structuredClone(key, { transfer: [key.buffer] });
    return salt;
  },
};
assert.deepEqual(await addon.hash(4, [detaching]), expected);

const worker = new Worker(
  `const { parentPort, workerData } = require('node:worker_threads');
   const job = { key: new Uint8Array(8), salt: new Uint8Array(16) };
   for (let call = 0; call < 8; call++) require(workerData).hash(7, [job]);
   parentPort.postMessage('hashing');`,
  { eval: true, workerData: addonFile, execArgv: [] },
);
await once(worker, 'message');
await worker.terminate();

console.log(
  `${calls.flat().length} hashes equal bcrypt's; ${BAD_ARGUMENTS.length} bad calls refused`,
);
