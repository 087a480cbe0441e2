import rust from '@node-rs/bcrypt';
import { lanes } from '@passfield/lanes';
import bcrypt from 'bcrypt';
import bcryptjs from 'bcryptjs';
import { hashers, PasswordAuthStrategy, passwordField } from 'passfield';
import { COST, PASSWORD, people, type Bench } from './fixtures.js';
import {
  divide,
  fastest,
  interleave,
  median,
  mustHold,
  type Result,
  type Task,
} from './measure.js';

interface Library {
  hash(password: string, cost: number): Promise<string>;
  compare(password: string, hash: string): Promise<boolean>;
}

const LIBRARIES: Record<string, Library> = { bcrypt, '@node-rs/bcrypt': rust, bcryptjs };

/** Our times and the fastest library's, with the milliseconds that each took for one hash. */
async function race(
  ours: Task,
  peer: (library: Library) => unknown,
  { rounds, hashes, turns = 1 }: { rounds: number; hashes: number; turns?: number },
) {
  const peers = Object.entries(LIBRARIES).map(([name, library]) => [name, () => peer(library)]);
  const tasks: Record<string, Task> = { ours, ...Object.fromEntries(peers) };
  const { ours: mine = [], ...others } = await interleave(tasks, rounds, turns);
  const [name, best] = fastest(others);
  const each = (times: number[]): string => (median(times) / hashes / turns).toFixed(1);
  return { mine, best, note: `${name}; ${each(mine)} against ${each(best)} ms a hash` };
}

/** `lanes` beside the three bcrypt libraries, on the same cores and the same database work. */
export async function* engines(bench: Bench): AsyncGenerator<Result> {
  const { rounds } = bench;
  const engine = lanes();
  mustHold(engine, 'the lanes addon did not load');
  const hasher = hashers.bcrypt({ engine });
  const [{ User, db: ourDb }, db] = [await bench.guardedSqlite({ hasher }), await bench.sqlite()];

  const users = people(64);
  await User.createMany(users);
  await db('users').insert(await ourDb('users').select());
  const auth = new PasswordAuthStrategy({ list: User });
  const allSignIn = async (signIn: (user: (typeof users)[number]) => Promise<boolean>) =>
    mustHold((await Promise.all(users.map(signIn))).every(Boolean), 'a sign-in failed');
  const signIns = await race(
    () => allSignIn(async (user) => (await auth.validate(user)).success),
    (library) =>
      allSignIn(async ({ email, password }) =>
        library.compare(password, (await db('users').where({ email }).first()).password),
      ),
    { rounds, hashes: 64 },
  );
  const batches = await race(
    () => User.createMany(people(200)),
    async (library) => {
      const rows = people(200).map(async (row) => ({
        ...row,
        password: await library.hash(row.password, COST),
      }));
      await db('users').insert(await Promise.all(rows));
    },
    { rounds, hashes: 200 },
  );
  for (const [work, { mine, best, note }] of Object.entries({
    '64 sign-ins': signIns,
    '200 users': batches,
  })) {
    yield {
      name: `lanes: throughput of ${work}`,
      ratios: divide(best, mine),
      target: { atLeast: 3 },
      note,
    };
  }

  const field = passwordField({ hasher });
  const { mine, best, note } = await race(
    () => field.hash(PASSWORD),
    (library) => library.hash(PASSWORD, COST),
    { rounds, hashes: 1, turns: 12 },
  );
  yield { name: 'lanes: one hash', ratios: divide(mine, best), target: { atMost: 1.05 }, note };
}
