// The only thread of the pool is held throughout, so every hash here comes from a worker thread.
import { pbkdf2Sync } from 'node:crypto';
import os from 'node:os';
import argon2 from '@node-rs/argon2';
import { lanes } from '@passfield/lanes';
import bcrypt from 'bcrypt';
import { hashers, passwordField } from 'passfield';
import { beforeAll, expect, it, vi } from 'vitest';

const PASSWORD = 'crème brûlée à deux';

beforeAll(async () => {
  vi.stubEnv('UV_THREADPOOL_SIZE', '1');
  vi.spyOn(os, 'availableParallelism').mockReturnValue(2);
  await new Promise((held) => {
    const hash = (_, context) => context.schedule(() => new Promise(held));
    const hasher = { length: 60, recognizes: () => false, verify: async () => false, hash };
    passwordField({ hasher }).hash(PASSWORD);
  });
});

function pbkdf2Matches(hash) {
  const [, , iterations, salt, key] = hash.split(':');
  const derived = pbkdf2Sync(PASSWORD, Buffer.from(salt, 'base64'), +iterations, 32, 'sha256');
  return derived.toString('base64') === key;
}

const bcryptMatches = (hash) => bcrypt.compareSync(PASSWORD, hash);

it.each([
  ['bcrypt', () => hashers.bcrypt({ workFactor: 4 }), bcryptMatches],
  ['lanes', () => hashers.bcrypt({ workFactor: 4, engine: lanes() ?? null }), bcryptMatches],
  ['PBKDF2', () => hashers.pbkdf2({ iterations: 1000 }), pbkdf2Matches],
  [
    'Argon2id',
    () => hashers.argon2id({ memoryCost: 64 }),
    (hash) => hash.includes('m=64,t=2,p=1') && argon2.verifySync(hash, PASSWORD),
  ],
])('%s hashes and compares on a worker thread', async (_, hasher, matches) => {
  const field = passwordField({ hasher: hasher() });
  const hash = await field.hash(PASSWORD);
  expect(matches(hash)).toBe(true);
  const candidates = [PASSWORD, 'a wrong password', PASSWORD, `${PASSWORD}!`];
  const answers = await Promise.all(candidates.map((text) => field.compare(text, hash)));
  expect(answers).toEqual([true, false, true, false]);
});

it("leaves a copy of the lanes engine to the copy's own hash", () => {
  expect(Object.keys({ ...lanes() })).toEqual(['lanes', 'hash']);
});
