// Loaded into the command with --import. Each hash is logged as it starts, and from the FREE_HASHES
// + 1st on, waits until the file "go" exists, so that a test can act between a read and its write.
import { appendFileSync, existsSync } from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const { HOLD_FOLDER, FREE_HASHES = 0, CORES, UV_THREADPOOL_SIZE } = process.env;

os.availableParallelism = () => Number(CORES);
syncBuiltinESMExports();

const bcrypt = createRequire(process.argv[1])('bcrypt');
const { hash } = bcrypt;
let started = 0;
bcrypt.hash = async (...args) => {
  const entry = { pid: process.pid, pool: Number(UV_THREADPOOL_SIZE) };
  appendFileSync(join(HOLD_FOLDER, 'log'), `${JSON.stringify(entry)}\n`);
  if (++started > Number(FREE_HASHES)) {
    while (!existsSync(join(HOLD_FOLDER, 'go'))) await sleep(10);
  }
  return hash(...args);
};
