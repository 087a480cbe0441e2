import bcrypt from 'bcrypt';
import type { Model } from 'mongoose';
import { COST, PASSWORD, type Bench, type Person } from './fixtures.js';
import { interleave, median, mustHold, type Table } from './measure.js';
import { handWrittenHook, mongooseBcrypt } from './mongoose-peers.js';

type Users = Model<Person>;
type Write = (User: Users) => PromiseLike<unknown>;
type Outcome = 'hashed' | 'plaintext' | 'hashed twice' | 'refused' | 'lost';

const OLDER = 'an older password';
const who = { email: 'user@example.com' };
const change = () => ({ password: PASSWORD });
const person = () => ({ ...who, ...change() });

const afterSignUp =
  (password: string, write: Write): Write =>
  async (User) => {
    await User.create({ ...who, password });
    await write(User);
  };
const changing = (write: Write): Write => afterSignUp(OLDER, write);
const loaded = (User: Users) => User.findOne(who).orFail();

/** Each should leave the user with a hash of PASSWORD. */
const WRITES: Record<string, Write> = {
  '`create`': (User) => User.create(person()),
  '`save`': changing(async (User) => (await loaded(User)).set(change()).save()),
  '`insertMany`': (User) => User.insertMany([person()]),
  '`updateOne`': changing((User) => User.updateOne(who, change())),
  '`updateMany`': changing((User) => User.updateMany(who, change())),
  '`findOneAndUpdate`': changing((User) => User.findOneAndUpdate(who, change())),
  'An upsert with `$setOnInsert`': (User) =>
    User.updateOne(who, { $setOnInsert: change() }, { upsert: true }),
  '`replaceOne`': changing((User) => User.replaceOne(who, person())),
  '`bulkWrite`': changing((User) =>
    User.bulkWrite([{ updateOne: { filter: who, update: change() } }]),
  ),
  '`bulkSave`': (User) => User.bulkSave([new User(person())]),
  '`save` again after a duplicate key': async (User) => {
    await User.collection.createIndex({ email: 1 }, { unique: true });
    await User.collection.insertOne({ email: 'taken@example.com' });
    const user = new User({ ...person(), email: 'taken@example.com' });
    mustHold((await user.save().catch((error) => error)).code === 11000, 'no duplicate key');
    await user.set(who).save();
  },
  '`updateOne` with an edited `toObject()`': afterSignUp(PASSWORD, async (User) =>
    User.updateOne(who, { ...(await loaded(User)).toObject(), name: 'Edited' }),
  ),
};

/** What the driver finds after a write. */
async function outcomeOf(User: Users, write: Write): Promise<Outcome> {
  await User.collection.deleteMany({});
  try {
    await write(User);
  } catch {
    return 'refused';
  }
  const stored: unknown = (await User.collection.findOne(who))?.password;
  if (stored === PASSWORD) return 'plaintext';
  if (typeof stored !== 'string' || !stored.startsWith('$2')) return 'lost';
  if (await bcrypt.compare(PASSWORD, stored)) return 'hashed';
  return (await bcrypt.compare(OLDER, stored)) ? 'lost' : 'hashed twice';
}

async function showsHash(User: Users): Promise<boolean> {
  await User.collection.deleteMany({});
  await User.create(person());
  return JSON.stringify(await loaded(User)).includes('$2');
}

/** All on Mongoose 8, the last that `mongoose-bcrypt` works on. */
async function contenders(bench: Bench, cost: number): Promise<Record<string, Users>> {
  return {
    passfield: await bench.model('guarded8', { workFactor: cost }),
    "A `pre('save')` hook": await bench.model('bare8', { extend: handWrittenHook(cost) }),
    '`mongoose-bcrypt`': await bench.model('bare8', { extend: mongooseBcrypt(cost) }),
  };
}

async function timesOfCreate(bench: Bench): Promise<string[]> {
  const tasks = Object.entries(await contenders(bench, COST)).map(
    ([name, User]) => [name, () => User.create(person())] as const,
  );
  const times = await interleave(Object.fromEntries(tasks), bench.rounds(15));
  return Object.values(times).map((each) => `${median(each).toFixed(0)} ms`);
}

/** What ordinary writes leave in the database: passfield, a hand-written hook and a plugin. */
export async function* hooks(bench: Bench): AsyncGenerator<Table> {
  const models = await contenders(bench, 4);
  const [names, writes] = [Object.keys(models), Object.keys(WRITES)];
  const found: { outcomes: Outcome[]; showsHash: boolean }[] = [];
  for (const User of Object.values(models)) {
    const outcomes: Outcome[] = [];
    for (const write of Object.values(WRITES)) outcomes.push(await outcomeOf(User, write));
    found.push({ outcomes, showsHash: await showsHash(User) });
  }
  const counts = (kind: Outcome): string[] =>
    found.map(({ outcomes }) => String(outcomes.filter((outcome) => outcome === kind).length));
  yield {
    rows: [
      ['', ...names],
      [`Of ${writes.length} ordinary writes, store the right hash`, ...counts('hashed')],
      ['Store plaintext', ...counts('plaintext')],
      ['Hash the hash, and lock the user out', ...counts('hashed twice')],
      ["The hash is in a user's JSON", ...found.map((each) => (each.showsHash ? 'yes' : 'no'))],
      [`One \`create\` at cost ${COST}`, ...(await timesOfCreate(bench))],
    ],
  };
  const rows = writes.map((name, index) => [
    name,
    ...found.map(({ outcomes }) => outcomes[index]!),
  ]);
  yield { rows: [['Write', ...names], ...rows] };
}
