import bcrypt from 'bcrypt';
import type { Knex } from 'knex';
import type { Model } from 'mongoose';
import { hashed } from 'passfield';
import { COST, PASSWORD, people, type Bench, type Person } from './fixtures.js';
import { mustHold, overhead, repeat, type Result, type Task } from './measure.js';

type Operations = Record<string, Task>;

let edits = 0;
const newName = (): string => `Name ${edits++}`;
const times = <T>(length: number, make: () => T): T[] => Array.from({ length }, make);
const loading =
  (load: () => PromiseLike<unknown[]>): Task =>
  async () =>
    mustHold((await load()).length === 1000, 'rows are missing');

async function mongooseOperations(User: Model<Person>, rows: object[]): Promise<Operations> {
  await User.collection.insertMany(structuredClone(rows));
  const user = await User.findOne().orFail();
  const { _id } = user;
  return {
    'load 1,000 documents': loading(() => User.find()),
    'load 1,000 lean': loading(() => User.find().lean()),
    findOne: repeat(5, () => User.findOne({ _id })),
    updateOne: repeat(5, () => User.updateOne({ _id }, { name: newName() })),
    save: repeat(5, () => user.set('name', newName()).save()),
    'create with no password': repeat(5, () => User.create({ name: 'Name' })),
    'insertMany with no password': () => User.insertMany(times(50, () => ({ name: 'Name' }))),
    'bulkWrite with no password': () =>
      User.bulkWrite(
        times(50, () => ({ updateOne: { filter: { _id }, update: { name: newName() } } })),
      ),
  };
}

function knexOperations(db: Knex, loadItems: () => PromiseLike<unknown[]>): Operations {
  return {
    'load 1,000 rows': loading(() => db('users').select()),
    'load 1,000 list items': loading(loadItems),
    select: repeat(50, () => db('users').where({ id: 1 }).first()),
    update: repeat(50, () => db('users').where({ id: 1 }).update({ name: newName() })),
    'insert with no password': repeat(50, () => db('users').insert({ name: 'Name' })),
  };
}

async function* compareAll(bench: Bench, orm: string, ours: Operations, bare: Operations) {
  for (const [name, task] of Object.entries(ours)) {
    const isLoad = name.startsWith('load');
    const tasks = { ours: task, bare: bare[name] as Task };
    const row = { name: `${orm}: ${name}`, beside: 'the bare ORM', atMost: isLoad ? 1.15 : 1.05 };
    yield overhead(row, tasks, bench.rounds(15));
  }
}

async function storedRows(): Promise<Person[]> {
  const hash = await bcrypt.hash(PASSWORD, COST);
  return people(1000).map((person) => ({ ...person, password: hash }));
}

/** Work that names no password, on a collection that has one, beside bare Mongoose. */
export function idleMongoose(major: 8 | 9) {
  return async function* (bench: Bench): AsyncGenerator<Result> {
    const rows = await storedRows();
    const copy = major === 8 ? '8' : '';
    const ours = await mongooseOperations(await bench.model(`guarded${copy}`), rows);
    const bare = await mongooseOperations(await bench.model(`bare${copy}`), rows);
    yield* compareAll(bench, `Mongoose ${major}`, ours, bare);
  };
}

/** The same for Knex. */
export async function* idleKnex(bench: Bench): AsyncGenerator<Result> {
  const rows = await storedRows();
  const [{ db, User }, bareDb] = [await bench.guardedSqlite(), await bench.sqlite()];
  await User.createMany(rows.map((row) => ({ ...row, password: hashed(row.password) })));
  await bareDb.batchInsert('users', rows, 200);
  yield* compareAll(
    bench,
    'Knex',
    knexOperations(db, () => User.findMany()),
    knexOperations(bareDb, () => bareDb('users').orderBy('id')),
  );

  const [hiding, showing] = [await bench.guardedSqlite({}, true), await bench.sqlite()];
  await hiding.User.createMany(rows.map((row) => ({ ...row, password: hashed(row.password) })));
  await showing.batchInsert('users', rows, 200);
  mustHold(!('password' in (await hiding.db('users').first())), 'hideHash shows the hash');
  const load = (one: Knex) => ({ 'load 1,000 rows with hideHash': loading(() => one('users')) });
  yield* compareAll(bench, 'Knex', load(hiding.db), load(showing));
}
