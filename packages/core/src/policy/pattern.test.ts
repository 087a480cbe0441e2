import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { passwordField } from 'passfield';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Pattern } from './pattern.js';

it.each([/\d/g, /z/y, /(?:\d)+/g])('%s gives the same answer on every call', async (pattern) => {
  const field = passwordField({ pattern });
  for (let call = 0; call < 3; call++) {
    expect(await field.check('zqjxwhv1')).toEqual([]);
    expect(await field.check('azqjxwhv')).toHaveLength(1);
  }
});

it('matches look-aheads, which linear-time engines cannot', async () => {
  const field = passwordField({ pattern: /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?!.*(.)\1\1).{8,}$/ });
  const verdicts = await Promise.all(['zQ9xw2vk', 'zq9xw2vk', 'zQ9xxxvk'].map(field.check));
  expect(verdicts.map((violations) => violations.length)).toEqual([0, 1, 1]);
});

// Any of these would run for years; that the test ends is the point.
it.each([
  '^(a+)+$',
  '^(a|a)*$',
  '^(?:a?){60}a{60}$',
  `^${'a*'.repeat(20)}$`,
  `^${'a?'.repeat(60)}${'a'.repeat(60)}$`,
  `^${'(a|a)'.repeat(60)}$`,
  '^([\\]a]+)+$',
])('gives up on %s off the main thread, and then carries on', async (source) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const pattern = new Pattern(source, '');
  const text = `${'a'.repeat(100)}!`;
  const answer = pattern.test(text);
  // A match in this thread would settle before the next tick, and a worker's answer cannot.
  const nextTick = new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));
  expect(await Promise.race([answer, nextTick.then(() => 'pending')])).toBe('pending');
  expect(await answer).toBe(false);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining(source), {
    code: 'PASSFIELD_SLOW_PATTERN',
  });
  expect(pattern.testSync(text)).toBe(false);
  expect(await new Pattern('^(a+)+$', '').test('aaaa')).toBe(true);
});

it.each(['test', 'testSync'])(
  '%s does not take a pause of the process for a slow pattern',
  async (method) => {
    const program = `
      import { Pattern } from ${JSON.stringify(new URL('pattern.ts', import.meta.url))};
      const pattern = new Pattern('^(?:[a-z]+-)*[a-z]+$', '');
      process.on('disconnect', () => process.exit());
      for (;;) {
        let matches = true;
        for (let count = 0; count < 100; count++) matches &&= await pattern.${method}('right-horse');
        await new Promise((resolve) => process.send(matches, () => setImmediate(resolve)));
      }`;
    const child = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', program], {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const verdicts = [];
    child.on('message', (verdict) => verdicts.push(verdict));
    const carriesOn = async () => {
      const enough = verdicts.length + 3;
      while (verdicts.length < enough) await once(child, 'message');
    };
    await carriesOn();
    for (let pauses = 0; pauses < 15; pauses++) {
      await sleep(pauses);
      child.kill('SIGSTOP');
      await sleep(120);
      child.kill('SIGCONT');
      await carriesOn();
    }
    expect(new Set(verdicts)).toEqual(new Set([true]));
  },
);
