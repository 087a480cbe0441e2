import { availableParallelism } from 'node:os';
import rust from '@node-rs/bcrypt';
import { lanes } from '@passfield/lanes';
import bcrypt from 'bcrypt';
import bcryptjs from 'bcryptjs';
import { hashers, PasswordAuthStrategy, passwordField } from 'passfield';
import { BULK_COST, COST, PASSWORD, people, type Bench } from './fixtures.js';
import {
  divide,
  fastest,
  interleave,
  median,
  mustHold,
  type Result,
  type Table,
} from './measure.js';

interface Library {
  hash(password: string, cost: number): Promise<string>;
  compare(password: string, hash: string): Promise<boolean>;
}

const LIBRARIES: Record<string, Library> = { bcrypt, '@node-rs/bcrypt': rust, bcryptjs };
const SIGN_INS = 64;

function lanesHasher() {
  const engine = lanes();
  mustHold(engine, 'the lanes addon did not load');
  return hashers.bcrypt({ engine });
}

async function timeSignIns(bench: Bench, library: Library) {
  const { User, db: ourDb } = await bench.guardedSqlite({ hasher: lanesHasher() });
  const db = await bench.sqlite();
  const users = people(SIGN_INS);
  await User.createMany(users);
  await db('users').insert(await ourDb('users').select());
  const auth = new PasswordAuthStrategy({ list: User });
  const allSignIn = (signIn: (user: (typeof users)[number]) => Promise<boolean>) => async () =>
    mustHold((await Promise.all(users.map(signIn))).every(Boolean), 'a sign-in failed');
  const ours = allSignIn(async (user) => (await auth.validate(user)).success);
  const peer = allSignIn(async ({ email, password }) =>
    library.compare(password, (await db('users').where({ email }).first()).password),
  );
  return interleave({ ours, peer }, bench.rounds());
}

async function timeBatches(bench: Bench, library: Library) {
  const { User } = await bench.guardedSqlite({ hasher: lanesHasher(), workFactor: BULK_COST });
  const db = await bench.sqlite();
  const peer = async () => {
    const rows = people(200).map(async (row) => ({
      ...row,
      password: await library.hash(row.password, BULK_COST),
    }));
    await db('users').insert(await Promise.all(rows));
  };
  return interleave({ ours: () => User.createMany(people(200)), peer }, bench.rounds(3));
}

function timeOneHash(bench: Bench, library: Library) {
  const field = passwordField({ hasher: lanesHasher() });
  const tasks = { ours: () => field.hash(PASSWORD), peer: () => library.hash(PASSWORD, COST) };
  return interleave(tasks, bench.rounds(), 4);
}

/** Cores for 1,000 sign-ins a second, which is the milliseconds of a core that one takes. */
function sizing(signIns: { ours: number[]; peer: number[] }, library: string): Table {
  // A library has only libuv's pool.
  const pool = Number(process.env.UV_THREADPOOL_SIZE ?? 4);
  const cores = availableParallelism();
  const each = [median(signIns.peer) * Math.min(cores, pool), median(signIns.ours) * cores];
  const rows = [10, 11, 12, 13, 14].map((cost) => [
    String(cost),
    ...each.map((ms) => Math.round((ms / SIGN_INS) * 2 ** (cost - COST)).toLocaleString('en')),
  ]);
  return { rows: [['`workFactor`', `Cores with \`${library}\``, 'Cores with lanes'], ...rows] };
}

/** `lanes` beside the fastest bcrypt library, on the same cores and the same database work. */
export async function* engines(bench: Bench): AsyncGenerator<Result | Table> {
  const [name, library] = await fastest(LIBRARIES, (candidate) =>
    Promise.all(people(4).map(({ password }) => candidate.hash(password, COST))),
  );
  const beside = `the fastest library, \`${name}\``;
  const signIns = await timeSignIns(bench, library);
  const batches = await timeBatches(bench, library);
  for (const [work, { ours, peer }] of Object.entries({
    [`${SIGN_INS} sign-ins`]: signIns,
    '200 users': batches,
  })) {
    const ratios = divide(peer, ours);
    yield { name: `Lanes: ${work} (speed-up)`, beside, ratios, target: { atLeast: 3 } };
  }
  const { ours, peer } = await timeOneHash(bench, library);
  yield { name: 'Lanes: one hash', beside, ratios: divide(ours, peer), target: { atMost: 1.05 } };
  yield sizing(signIns, name);
}
