import { readFile } from 'node:fs/promises';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import bcrypt from 'bcrypt';
import { PasswordAuthStrategy, passwordField } from 'passfield';
import { BULK_COST, PASSWORD, people, type Bench } from './fixtures.js';
import { eachRound, median, mustHold, time, type Result, type Task } from './measure.js';

const credentials = { email: 'user@example.com', password: PASSWORD };

/** The time of `probe`, started once `load` has filled the queue. */
async function during<T>(load: () => Promise<unknown>, probe: () => Promise<T>): Promise<T> {
  let isRunning = true;
  const running = load().finally(() => (isRunning = false));
  await sleep(100);
  mustHold(isRunning, 'the load ended before the probe');
  const result = await probe();
  await running;
  return result;
}

const typicalTime = async (task: Task): Promise<number> =>
  median(await eachRound(9, () => time(task)));

async function withUser(bench: Bench, workFactor: number) {
  const { User } = await bench.guardedSqlite({ workFactor });
  await User.create(credentials);
  return { User, auth: new PasswordAuthStrategy({ list: User, throttle: false }) };
}

function heapInUse(): number {
  mustHold(globalThis.gc, 'Node needs --expose-gc');
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** What the scheduler is for: other work, sign-ins and memory while hashes wait. */
export async function* load(bench: Bench): AsyncGenerator<Result> {
  const field = passwordField({ workFactor: BULK_COST });
  const readBehind = (hash: (password: string) => Promise<string>): Promise<number> =>
    during(
      () => Promise.all(people(200).map(({ password }) => hash(password))),
      () => time(() => readFile(import.meta.filename)),
    );
  yield {
    name: '`fs.readFile` behind 200 hashes (speed-up)',
    beside: 'raw `bcrypt`',
    ratios: await eachRound(
      bench.rounds(3),
      async () =>
        (await readBehind((text) => bcrypt.hash(text, BULK_COST))) / (await readBehind(field.hash)),
    ),
    target: { atLeast: 20 },
  };

  const { User, auth } = await withUser(bench, BULK_COST);
  const signIn = async () => mustHold((await auth.validate(credentials)).success, 'no sign-in');
  yield {
    name: 'A sign-in during a 200-row import',
    beside: 'one when idle',
    ratios: await eachRound(bench.rounds(3), async () => {
      const loaded = await during(
        () => User.createMany(people(200)),
        () => typicalTime(signIn),
      );
      return loaded / (await typicalTime(signIn));
    }),
    target: { atMost: 3 },
  };

  // What a waiting sign-in holds does not depend on the cost, so a low one only saves time here.
  const flooded = (await withUser(bench, 4)).auth;
  const heldBy = async (attempts: number): Promise<number> => {
    const before = heapInUse();
    const pending = new Set<Promise<unknown>>();
    for (let n = 0; n < attempts; n++) {
      const attempt = flooded.validate(credentials).then(
        ({ success }) => mustHold(success, 'a wrong answer'),
        (error: { code?: string }) => mustHold(error.code === 'BUSY', 'an error other than BUSY'),
      );
      pending.add(attempt);
      void attempt.then(() => pending.delete(attempt));
    }
    await nextTurn();
    const held = heapInUse() - before;
    await Promise.all(pending);
    return held;
  };
  await heldBy(1000);
  yield {
    name: 'Heap held by 10,000 sign-ins at once',
    beside: '1,000',
    ratios: await eachRound(
      bench.rounds(3),
      async () => (await heldBy(10_000)) / (await heldBy(1000)),
    ),
    target: { atMost: 1.5 },
  };
}
