import { setImmediate as turn } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { errorOf } from '../../../../test/support/errors.js';
import { Scheduler } from './scheduler.js';

/** A runner whose calls end when the test says so. */
function heldRunner(width = 1) {
  const started = [];
  const endings = [];
  const run = (inputs) => {
    started.push(inputs);
    return new Promise((resolve) =>
      endings.push(() => resolve(inputs.map((input) => `${input}!`))),
    );
  };
  const finishOne = () => turn(endings.shift()());
  return { width, run, started, finishOne };
}

const range = (length) => Array.from({ length }, (_, index) => index);

it('never takes more threads than it was given', async () => {
  const [scheduler, runner] = [new Scheduler({ threads: 3, cores: 16, requests: 9 }), heldRunner()];
  for (const n of range(10)) scheduler.submit(runner, n, n % 2 ? 'single' : 'batch');
  await turn();
  expect(runner.started).toHaveLength(3);
  await runner.finishOne();
  expect(runner.started).toHaveLength(4);
});

it('gives a sign-in the next thread, and holds the batch back while it is under way', async () => {
  const [scheduler, runner] = [new Scheduler({ threads: 3, cores: 2, requests: 9 }), heldRunner()];
  for (const n of range(200)) scheduler.submit(runner, n, 'batch');
  await turn();
  const answer = scheduler.admit(() => scheduler.submit(runner, 'sign-in', 'single'));
  for (let n = 0; n < 2; n++) await runner.finishOne();
  expect(runner.started.flat()).toEqual([0, 1, 2, 'sign-in']);
  for (let n = 0; n < 2; n++) await runner.finishOne();
  expect(runner.started.flat().slice(4, 6)).toEqual([3, 4]);
  expect(await answer).toBe('sign-in!');
});

it('groups waiting jobs of one runner only, and starts a lone job alone', async () => {
  const scheduler = new Scheduler({ threads: 1, cores: 1, requests: 9 });
  const [cheap, costly] = [heldRunner(3), heldRunner(3)];
  scheduler.submit(cheap, 'lone', 'single');
  await Promise.resolve();
  expect(cheap.started).toEqual([['lone']]);
  const answers = range(6).map((n) => scheduler.submit(n === 1 ? costly : cheap, n, 'single'));
  for (const runner of [cheap, cheap, costly, cheap]) await runner.finishOne();
  expect(cheap.started).toEqual([['lone'], [0, 2, 3], [4, 5]]);
  expect(await Promise.all(answers)).toEqual(range(6).map((n) => `${n}!`));
});

it('spreads a short queue over the free threads', async () => {
  const [scheduler, runner] = [new Scheduler({ threads: 3, cores: 2, requests: 9 }), heldRunner(6)];
  for (const n of range(4)) scheduler.submit(runner, n, 'single');
  await turn();
  expect(runner.started).toEqual([
    [0, 1],
    [2, 3],
  ]);
});

it('cuts a queue into even groups, so that no thread ends on a narrow one', async () => {
  const [scheduler, runner] = [new Scheduler({ threads: 3, cores: 2, requests: 9 }), heldRunner(6)];
  for (const n of range(20)) scheduler.submit(runner, n, 'batch');
  await turn();
  for (let n = 0; n < 2; n++) await runner.finishOne();
  // Filling each in turn would give 6, 6, 6 and 2.
  expect(runner.started.map((group) => group.length)).toEqual([5, 5, 5, 5]);
});

it('lets a request wait a moment for others under way, and never when it is alone', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const [scheduler, runner] = [new Scheduler({ threads: 1, cores: 1, requests: 9 }), heldRunner(6)];
  const request = (name, query) =>
    scheduler.admit(() =>
      Promise.resolve(query).then(() => scheduler.submit(runner, name, 'single')),
    );
  request('alone');
  await turn();
  expect(runner.started).toEqual([['alone']]);
  await runner.finishOne();

  request('first');
  request('second', turn());
  request('stuck', new Promise(() => {}));
  for (let n = 0; n < 3; n++) await turn();
  expect(runner.started).toHaveLength(1);
  vi.advanceTimersByTime(2);
  expect(runner.started[1]).toEqual(['first', 'second']);
});

it('gives a failed job its error, and its thread to the next', async () => {
  const scheduler = new Scheduler({ threads: 1, cores: 1, requests: 9 });
  const broken = { width: 1, run: () => JSON.parse('{') };
  const failed = errorOf(scheduler.submit(broken, 1, 'single'));
  expect(await scheduler.submit({ width: 1, run: async (inputs) => inputs }, 2, 'single')).toBe(2);
  expect(await failed).toBeInstanceOf(SyntaxError);
});

it('refuses a request past the limit with BUSY, until one ends', async () => {
  const [scheduler, runner] = [new Scheduler({ threads: 1, cores: 1, requests: 2 }), heldRunner()];
  const request = (n) => scheduler.admit(() => scheduler.submit(runner, n, 'single'));
  const admitted = [request(0), request(1)];
  expect((await errorOf(request(2))).code).toBe('BUSY');
  await runner.finishOne();
  admitted.push(request(3));
  for (let n = 0; n < 2; n++) await runner.finishOne();
  expect(await Promise.all(admitted)).toEqual(['0!', '1!', '3!']);
});

it('stops waiting for a request that ends with no hash, though no timer ever fires', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const [scheduler, runner] = [new Scheduler({ threads: 1, cores: 1, requests: 9 }), heldRunner(6)];
  const throttled = scheduler.admit(() => turn());
  scheduler.admit(() => scheduler.submit(runner, 'waiting', 'single'));
  await Promise.resolve();
  expect(runner.started).toEqual([]);
  await throttled;
  expect(runner.started).toEqual([['waiting']]);
});
