import { createRequire } from 'node:module';
import bcrypt from 'bcrypt';
import type { Schema } from 'mongoose';
import objection from 'objection';
import { COST, people, type Bench, type Person } from './fixtures.js';
import { divide, fastest, interleave, type Result, type Task } from './measure.js';

const require = createRequire(import.meta.url);

type Insert = (rows: Person[]) => PromiseLike<unknown>;

async function mongooseInserts(bench: Bench) {
  const Ours = await bench.model('guarded');
  const plugin = require('mongoose-bcrypt') as (schema: Schema, options: object) => void;
  // Its hooks take `next`, which Mongoose 9 no longer passes.
  const Plugged = await bench.model('bare8', (schema) => plugin(schema, { rounds: COST }));
  const Hooked = await bench.model('bare', (schema) =>
    schema.pre('save', async function () {
      this.set('password', await bcrypt.hash(this.get('password') as string, COST));
    }),
  );
  const peers: Record<string, Insert> = {
    'mongoose-bcrypt': (rows) => Plugged.create(rows),
    'a hand-written hook': (rows) => Hooked.create(rows),
  };
  return { ours: ((rows) => Ours.insertMany(rows)) as Insert, peers };
}

async function knexInserts(bench: Bench) {
  const { User } = await bench.guardedSqlite();
  const db = await bench.sqlite();
  const withPassword = require('objection-password') as (
    options: object,
  ) => (base: typeof objection.Model) => typeof objection.Model;
  class Plugged extends withPassword({ rounds: COST })(objection.Model) {
    static override tableName = 'users';
  }
  const hashRow = async (row: Person) => ({
    ...row,
    password: await bcrypt.hash(row.password, COST),
  });
  const peers: Record<string, Insert> = {
    'objection-password': (rows) =>
      Promise.all(rows.map((row) => Plugged.query(db).insert(row as object))),
    'hand-written hashing': async (rows) =>
      db('users').insert(await Promise.all(rows.map(hashRow))),
  };
  return { ours: ((rows) => User.createMany(rows)) as Insert, peers };
}

async function adapters(bench: Bench) {
  return Object.entries({ Mongoose: await mongooseInserts(bench), Knex: await knexInserts(bench) });
}

const inserting =
  (count: number, insert: Insert): Task =>
  () =>
    insert(people(count));

/** 200 users at once, beside the packages and the hooks that people use today. */
export async function* batch(bench: Bench): AsyncGenerator<Result> {
  for (const [orm, inserts] of await adapters(bench)) {
    const tasks = (count: number) =>
      Object.fromEntries(
        Object.entries({ ours: inserts.ours, ...inserts.peers }).map(([name, insert]) => [
          name,
          inserting(count, insert),
        ]),
      );
    await interleave(tasks(4), 1);
    const { ours = [], ...peers } = await interleave(tasks(200), bench.rounds);
    const [note, best] = fastest(peers);
    yield { name: `${orm}: 200 users`, ratios: divide(ours, best), target: { atMost: 1 }, note };
  }
}

/** 2,000 users beside 200. */
export async function* scaling(bench: Bench): AsyncGenerator<Result> {
  for (const [orm, { ours }] of await adapters(bench)) {
    const tasks = { small: inserting(200, ours), large: inserting(2000, ours) };
    const { small, large } = await interleave(tasks, Math.min(bench.rounds, 3));
    yield {
      name: `${orm}: 2,000 users over 200`,
      ratios: divide(large, small),
      target: { atMost: 11 },
    };
  }
}
