import { createRequire } from 'node:module';
import bcrypt from 'bcrypt';
import objection from 'objection';
import { BULK_COST, people, type Bench, type Person } from './fixtures.js';
import { handWrittenHook, mongooseBcrypt } from './mongoose-peers.js';
import { divide, fastest, interleave, type Result, type Task } from './measure.js';

const require = createRequire(import.meta.url);

type Insert = (rows: Person[]) => PromiseLike<unknown>;

async function mongooseInserts(bench: Bench, cost: number) {
  const Ours = await bench.model('guarded', { workFactor: cost });
  const Plugged = await bench.model('bare8', { extend: mongooseBcrypt(cost) });
  const Hooked = await bench.model('bare', { extend: handWrittenHook(cost) });
  const peers: Record<string, Insert> = {
    '`mongoose-bcrypt`': (rows) => Plugged.create(rows),
    'a hand-written hook': (rows) => Hooked.create(rows),
  };
  return { ours: ((rows) => Ours.insertMany(rows)) as Insert, peers };
}

async function knexInserts(bench: Bench, cost: number) {
  const { User } = await bench.guardedSqlite({ workFactor: cost });
  const db = await bench.sqlite();
  const withPassword = require('objection-password') as (
    options: object,
  ) => (base: typeof objection.Model) => typeof objection.Model;
  class Plugged extends withPassword({ rounds: cost })(objection.Model) {
    static override tableName = 'users';
  }
  const hashRow = async (row: Person) => ({
    ...row,
    password: await bcrypt.hash(row.password, cost),
  });
  const peers: Record<string, Insert> = {
    '`objection-password`': (rows) =>
      Promise.all(rows.map((row) => Plugged.query(db).insert(row as object))),
    'hand-written hashing': async (rows) =>
      db('users').insert(await Promise.all(rows.map(hashRow))),
  };
  return { ours: ((rows) => User.createMany(rows)) as Insert, peers };
}

async function adapters(bench: Bench, cost: number) {
  return Object.entries({
    Mongoose: await mongooseInserts(bench, cost),
    Knex: await knexInserts(bench, cost),
  });
}

const inserting =
  (count: number, insert: Insert): Task =>
  () =>
    insert(people(count));

/** 200 users at once, beside the packages and the hooks that people use today. */
export async function* batch(bench: Bench): AsyncGenerator<Result> {
  for (const [orm, inserts] of await adapters(bench, BULK_COST)) {
    const [name, best] = await fastest(inserts.peers, (insert) => insert(people(8)));
    await inserts.ours(people(8));
    const tasks = { ours: inserting(200, inserts.ours), peer: inserting(200, best) };
    const { ours, peer } = await interleave(tasks, bench.rounds(3));
    yield {
      name: `${orm}: 200 users`,
      beside: `the best peer, ${name}`,
      ratios: divide(ours, peer),
      target: { atMost: 1 },
    };
  }
}

/** 2,000 users beside 200, at the least cost, where growth in anything but hashing shows most. */
export async function* scaling(bench: Bench): AsyncGenerator<Result> {
  for (const [orm, { ours }] of await adapters(bench, 4)) {
    const tasks = { small: inserting(200, ours), large: inserting(2000, ours) };
    await tasks.small();
    const { small, large } = await interleave(tasks, bench.rounds(3));
    yield {
      name: `${orm}: 2,000 users`,
      beside: '200 users',
      ratios: divide(large, small),
      target: { atMost: 11 },
    };
  }
}
