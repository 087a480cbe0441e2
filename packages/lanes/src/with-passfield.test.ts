import bcrypt from 'bcrypt';
import { hashers, passwordField } from 'passfield';
import { expect, it } from 'vitest';
import { vectors } from '../../../test/support/vectors.js';
import { lanes, type BcryptJob } from './index.js';

/** A field on the real engine, and the width of each call that reached the engine. */
function fieldOnLanes() {
  const real = lanes()!;
  const widths: number[] = [];
  const engine = {
    lanes: real.lanes,
    hash(jobs: readonly BcryptJob[]) {
      widths.push(jobs.length);
      return real.hash(jobs);
    },
  };
  const field = passwordField({
    hasher: hashers.bcrypt({ engine }),
    workFactor: 4,
    maxLength: false,
  });
  return { field, widths };
}

it('takes lanes() as it is, and writes a hash that bcrypt verifies', async () => {
  const field = passwordField({ hasher: hashers.bcrypt({ engine: lanes() }) });
  const hash = await field.hash('crème brûlée à deux');
  expect(hash).toMatch(/^\$2b\$10\$.{53}$/);
  expect(await bcrypt.compare('crème brûlée à deux', hash)).toBe(true);
});

it("checks bcrypt's hashes, each lone job in a call of its own", async () => {
  const { field, widths } = fieldOnLanes();
  const hash = await bcrypt.hash('the right password', 4);
  expect(await field.compare('the right password', hash)).toBe(true);
  expect(await field.compare('the wrong password', hash)).toBe(false);
  expect(widths).toEqual([1, 1]);
});

it('agrees with the default engine on a long password', async () => {
  const { field } = fieldOnLanes();
  const plain = passwordField({ workFactor: 4, maxLength: false });
  const long = 'a password that goes on and on '.repeat(4);
  expect(await plain.compare(long, await field.hash(long))).toBe(true);
  expect(await field.compare(long, await plain.hash(long))).toBe(true);
  expect(await field.compare(`${long}!`, await plain.hash(long))).toBe(false);
});

it('fills the lanes under load with mixed costs, and gives each caller its own answer', async () => {
  const { field, widths } = fieldOnLanes();
  const attempts = Array.from({ length: 96 }, (_, user) => ({
    hash: bcrypt.hashSync(`password of ${user}`, 4 + (user % 2)),
    candidate: `password of ${user % 5 === 0 ? user + 1 : user}`,
    ok: user % 5 !== 0,
  }));
  const answers = attempts.map(({ candidate, hash }) => field.compare(candidate, hash));
  expect(await Promise.all(answers)).toEqual(attempts.map(({ ok }) => ok));
  expect(Math.max(...widths)).toBe(lanes()!.lanes);
});

it.skipIf(!vectors)('verifies the public $2a$, $2b$ and $2y$ vectors', async () => {
  const { field, widths } = fieldOnLanes();
  for (const { password, hash, scheme } of vectors!) {
    if (/^bcrypt-2[aby]$/.test(scheme)) expect(await field.compare(password, hash)).toBe(true);
  }
  expect(widths).not.toEqual([]);
});
