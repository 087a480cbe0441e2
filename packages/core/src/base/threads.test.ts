import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import workerThreads from 'node:worker_threads';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { errorOf } from '../../../../test/support/errors.js';
import { Scheduler } from './scheduler.js';

const { Worker } = workerThreads;
let workers;
/** For each worker, its first message. That may come before a test has seen the worker. */
let ready;
let warnings;

/** Records each thread that starts, and lets `source` replace what it runs. */
function watchWorkers(source = (own) => own) {
  vi.spyOn(workerThreads, 'Worker').mockImplementation(function (own, options) {
    const worker = new Worker(source(own), options);
    workers.push(worker);
    ready.push(new Promise((resolve) => worker.once('message', resolve)));
    return worker;
  });
}

beforeEach(() => {
  [workers, ready, warnings] = [[], [], []];
  watchWorkers();
  vi.spyOn(process, 'emitWarning').mockImplementation((text) => void warnings.push(text));
});

afterEach(async () => {
  vi.useRealTimers();
  await Promise.all(workers.map((worker) => worker.terminate()));
  vi.restoreAllMocks();
});

const evaluating = (code) => ({ module: 'node:vm', method: 'runInThisContext', args: [code] });

/** Inputs are blocking calls. On the pool, each gives "pool" once `release` has been called. */
function setUp(limits = {}) {
  const scheduler = new Scheduler({ threads: 2, spare: 1, cores: 2, requests: 9, ...limits });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const run = () => released.then(() => ['pool']);
  const runner = { width: 1, run, runOn: async (thread, [call]) => [await thread(call)] };
  const submit = (call = evaluating('"thread"'), priority = 'single') =>
    scheduler.submit(runner, call, priority);
  const submitPoolOnly = () => scheduler.submit({ width: 1, run }, undefined, 'single');
  return { submit, submitPoolOnly, release };
}

it('starts no thread while the pool is enough', async () => {
  const { submit, release } = setUp({ threads: 9, spare: 3, cores: 8 });
  release();
  expect(await Promise.all([submit(), submit(), submit()])).toEqual(['pool', 'pool', 'pool']);
  expect(workers).toEqual([]);
});

it('takes what queues to a thread, and ends that when idle, under fake timers too', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'setImmediate', 'queueMicrotask', 'Date'] });
  const { submit } = setUp();
  submit();
  expect(await Promise.all([submit(), submit()])).toEqual(['thread', 'thread']);
  expect([workers.length, vi.getTimerCount()]).toEqual([1, 0]);
  await once(workers[0], 'exit');
  expect(await submit()).toBe('thread');
  expect(workers).toHaveLength(2);
});

it('fills the cores and no more, at most doubling its threads at a time', async () => {
  const { submit } = setUp({ threads: 5, cores: 4 });
  const blocked = evaluating('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)');
  for (let n = 0; n < 20; n++) submit(blocked).catch(() => {});
  await Promise.resolve();
  expect(workers).toHaveLength(1);
  await ready[0];
  expect(workers).toHaveLength(3);
  await Promise.all(ready);
  expect(workers).toHaveLength(3);
});

it('gives a pool of one back to fs while work queues', async () => {
  const { submit, release } = setUp({ spare: 0, cores: 1 });
  const first = submit();
  const rest = [submit(), submit()];
  await turn();
  await ready[0];
  release();
  expect(await Promise.all([first, ...rest])).toEqual(['pool', 'thread', 'thread']);
});

it('gives a new thread to a sign-in before a batch', async () => {
  const { submit } = setUp();
  const counting = evaluating('globalThis.count = (globalThis.count ?? 0) + 1');
  submit(counting, 'batch');
  const waiting = submit(counting, 'batch');
  await Promise.resolve();
  expect(await submit(counting)).toBe(1);
  expect(await waiting).toBe(2);
});

it('does not hold work up behind what only the pool can do', async () => {
  const { submit, submitPoolOnly } = setUp();
  for (let n = 0; n < 3; n++) submitPoolOnly();
  await turn();
  expect(workers).toEqual([]);
  expect(await submit()).toBe('thread');
});

it('fails only the job of a thread that dies, and starts another', async () => {
  const { submit, release } = setUp();
  const [before, fatal, after] = [submit(), submit(evaluating('process.exit(1)')), submit()];
  expect((await errorOf(fatal)).code).toBe('HASHER_FAILED');
  expect(await after).toBe('thread');
  release();
  expect(await before).toBe('pool');
});

it("passes on a call's error, and keeps the thread", async () => {
  const { submit } = setUp();
  submit();
  expect(await errorOf(submit(evaluating('JSON.parse("{")')))).toBeInstanceOf(SyntaxError);
  expect([await submit(), workers.length]).toEqual(['thread', 1]);
});

it('sends a key without the slab around it, and wipes that copy afterwards', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'passfield-threads-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const module = join(folder, 'keeper.cjs');
  writeFileSync(
    module,
    `exports.keep = ({ key }) => Buffer.from((exports.key = key).buffer);
    exports.kept = () => exports.key;`,
  );
  const { submit } = setUp();
  submit();
  const key = Buffer.from('secret');
  expect(await submit({ module, method: 'keep', args: [{ key }] })).toEqual(Buffer.from('secret'));
  expect(await submit({ module, method: 'kept', args: [] })).toEqual(Buffer.alloc(6));
});

it.each([
  ['is refused', () => JSON.parse('{')],
  ['dies at once', () => 'throw new Error("no thread")'],
])('stays on the pool where a thread %s, and does not keep trying', async (_, source) => {
  watchWorkers(source);
  const { submit, release } = setUp();
  const answers = [submit(), submit(), submit()];
  await Promise.resolve();
  await Promise.all(workers.map((worker) => new Promise((end) => worker.on('exit', end))));
  release();
  expect(await Promise.all(answers)).toEqual(['pool', 'pool', 'pool']);
  expect(workerThreads.Worker).toHaveBeenCalledOnce();
});

it.each([
  ['is not installed', { module: 'no-such-package', method: 'hash', args: [] }],
  ['lacks the function', { module: 'node:os', method: 'hash', args: [] }],
  ['is given a function', { module: 'node:util', method: 'format', args: [() => {}] }],
])('goes back to the pool, and warns, when the module %s', async (_, call) => {
  const { submit, release } = setUp();
  const answers = [submit(call), submit(call), submit(call)];
  await vi.waitUntil(() => warnings.length > 0, { timeout: 60_000 });
  release();
  expect(await Promise.all(answers)).toEqual(['pool', 'pool', 'pool']);
  expect(warnings).toEqual([expect.stringContaining(call.module)]);
});
