// Loaded into the command with --import. Each hash or encryption is logged as it starts, and from the
// FREE_HASHES + 1st on, waits until the file "go" exists, so that a test can act between a read and
// its write.
import crypto from 'node:crypto';
import { appendFileSync, existsSync } from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';

const { HOLD_FOLDER, FREE_HASHES = 0, CORES, KILL_THREADS } = process.env;

let started = 0;
/** Logs a start, and gives a function that says whether it may go on. */
function start(thread) {
  appendFileSync(join(HOLD_FOLDER, 'log'), `${JSON.stringify({ pid: process.pid, thread })}\n`);
  const isFree = ++started <= Number(FREE_HASHES);
  return () => isFree || existsSync(join(HOLD_FOLDER, 'go'));
}

async function hold(thread) {
  const mayGo = start(thread);
  while (!mayGo()) await sleep(10);
}

const { createCipheriv } = crypto;
crypto.createCipheriv = (...args) => {
  const mayGo = start('main');
  while (!mayGo()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  return createCipheriv(...args);
};
os.availableParallelism = () => Number(CORES);
syncBuiltinESMExports();

const bcrypt = createRequire(process.argv[1])('bcrypt');
const { hash } = bcrypt;
bcrypt.hash = async (...args) => {
  await hold('pool');
  return hash(...args);
};

// A hash that the pool has no room for is sent to a worker thread.
const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function (...args) {
  void hold(this.threadId).then(() =>
    KILL_THREADS ? this.terminate() : postMessage.apply(this, args),
  );
};
