import bcrypt from 'bcrypt';
import { expect, it } from 'vitest';
import { loadAddon, type Addon } from './addon.js';
import { KNOWN_ANSWERS, selfTest } from './self-test.js';

const addon = loadAddon();

it("expects bcrypt's answers", () => {
  for (const { key, hash } of KNOWN_ANSWERS) expect(bcrypt.hashSync(key, hash)).toBe(hash);
});

it('passes the real addon', () => {
  expect(() => selfTest(addon)).not.toThrow();
});

it.each([1, 2, 3, 4, 5])('catches one wrong bit that appears only at width %i', (width) => {
  const hashSync: Addon['hashSync'] = (cost, jobs) => {
    const digests = addon.hashSync(cost, jobs);
    if (jobs.length === width) digests[digests.length - 1]! ^= 1;
    return digests;
  };
  expect(() => selfTest({ ...addon, hashSync })).toThrow(`wrong hash at width ${width}`);
});

it('refuses an addon with lanes that it has no answers for', () => {
  expect(() => selfTest({ ...addon, lanes: addon.lanes + 1 })).toThrow('another version');
});
