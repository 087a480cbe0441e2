import { createHook } from 'node:async_hooks';
import bcrypt from 'bcrypt';
import { describe, expect, it } from 'vitest';
import { vectors } from '../../../test/support/vectors.js';
import { randomCalls } from '../test/random-cases.js';
import { loadAddon } from './addon.js';
import { createEngine } from './engine.js';
import type { BcryptJob } from './types.js';

const engine = createEngine(loadAddon());
const setting = '$2b$04$aLoneSaltForTheseTest.';
const job = { key: Buffer.from('correct horse'), setting };

describe('the hashes', () => {
  it.skipIf(!vectors)(
    'equal the public vectors, at every width',
    async () => {
      const known = vectors!.filter(({ scheme }) => /^bcrypt-2[aby]$/.test(scheme));
      expect(known.length).toBeGreaterThan(0);
      for (const { password, hash } of known) {
        // The three versions agree on a key of at most 72 bytes.
        const expected = `$2b$${hash.slice(4)}`;
        const vector = {
          key: Buffer.from(password).subarray(0, 72),
          setting: expected.slice(0, 29),
        };
        for (let width = 1; width <= engine.lanes; width++) {
          expect(await engine.hash(Array(width).fill(vector))).toEqual(Array(width).fill(expected));
        }
      }
    },
    60_000,
  );

  it("equal bcrypt's on 10,000 seeded cases, over every length, width and several costs", async () => {
    const calls = randomCalls(10_000, engine.lanes);
    const shapes = calls.flatMap((jobs) => jobs.map(({ key }) => `${jobs.length} ${key.length}`));
    expect(new Set(shapes).size).toBe(engine.lanes * 73);
    expect(new Set(calls.flat().map(({ setting }) => setting.slice(4, 6))).size).toBe(4);

    await Promise.all(
      calls.map(async (jobs) => {
        const expected = Promise.all(jobs.map(({ key, setting }) => bcrypt.hash(key, setting)));
        expect(await engine.hash(jobs)).toEqual(await expected);
      }),
    );
  });

  it("equal bcrypt's when the salt's last character has spare bits set", async () => {
    const loose = `${setting.slice(0, -1)}9`;
    const [hash] = await engine.hash([{ ...job, setting: loose }]);
    expect(hash).toBe(await bcrypt.hash(job.key, loose));
    expect(hash).not.toContain(loose);
  });
});

describe('a call', () => {
  it('reads only the part of a buffer that the key views', async () => {
    const key = new TextEncoder().encode('[[correct horse]]').subarray(2, -2);
    expect(await engine.hash([{ key, setting }])).toEqual([await bcrypt.hash(job.key, setting)]);
  });

  it('copies the key before it returns', async () => {
    const key = Buffer.from(job.key);
    const hashes = engine.hash([{ key, setting }]);
    key.fill(0);
    expect(await hashes).toEqual([await bcrypt.hash(job.key, setting)]);
  });

  it("leaves the caller's key as it was", async () => {
    const key = Buffer.from('unchanged');
    await engine.hash([{ key, setting }]);
    expect(key.toString()).toBe('unchanged');
  });

  it('is one piece of work on the pool, however many jobs it has', async () => {
    const started: string[] = [];
    const hook = createHook({ init: (_id, type) => started.push(type) }).enable();
    const hashes = engine.hash(Array(engine.lanes).fill(job));
    hook.disable();
    expect(started.filter((type) => type !== 'PROMISE')).toEqual(['passfield:lanes']);
    await hashes;
  });

  const withSetting = (setting: unknown) => [{ ...job, setting }];
  const withCost = (cost: string) => withSetting(setting.replace('04', cost));

  it.each<[string, unknown, string]>([
    ['no array', job, 'Expected an array of 1 to 5 jobs'],
    ['no jobs', [], 'Expected an array of 1 to 5 jobs'],
    ['too many jobs', Array(6).fill(job), 'Expected an array of 1 to 5 jobs'],
    ['a null job', [null], 'A job must be an object'],
    ['a hole among the jobs', Array(2), 'A job must be an object'],
    ['two costs', [job, ...withCost('05')], 'must have the same cost'],
    ['a cost of 3', withCost('03'), 'from 4 to 31'],
    ['a cost of 32', withCost('32'), 'from 4 to 31'],
    ['a missing setting', withSetting(undefined), 'A setting must be'],
    ['another version', withSetting(setting.replace('2b', '2x')), 'A setting must be'],
    ['a short salt', withSetting(setting.slice(0, -1)), 'A setting must be'],
    ['a long salt', withSetting(`${setting}.`), 'A setting must be'],
    ['a salt outside the alphabet', withSetting(setting.replace('.', '+')), 'A setting must be'],
    ['a key in a string', [{ key: 'secret', setting }], 'A key must be a Uint8Array'],
    ['a key of 73 bytes', [{ key: Buffer.alloc(73), setting }], 'at most 72 bytes'],
  ])('rejects %s', async (_name, jobs, message) => {
    await expect(engine.hash(jobs as BcryptJob[])).rejects.toMatchObject({
      name: 'TypeError',
      code: 'LANES_INVALID_JOB',
      message: expect.stringContaining(message),
    });
  });
});
