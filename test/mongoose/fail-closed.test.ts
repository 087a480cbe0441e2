// A later Mongoose may go past any of our wrappers, or lose a member that we use.
import mongoose from 'mongoose';
import { afterEach, beforeAll, expect, it, vi } from 'vitest';
import {
  checkMembers,
  locate,
  ORIGINAL,
  USED,
  WRAPPED,
} from '../../packages/mongoose/src/host/members.js';
import * as finding from '../../packages/mongoose/src/write/find-quickly.js';
import { errorOf } from '../support/errors.js';
import { expectNoPlaintext, NEW, onMongo, seedRow } from './support.js';
import { TABLE } from './table.js';

// One of each route to the driver.
const ROUTES =
  /^(`(save|create|bulkSave|replaceOne|findOneAndUpdate|updateMany|\$min|\$setOnInsert|\$push)`|`insertMany` with `lean`|`updateOne` (with `strict: false`|on a document)|`bulkWrite`: `(updateOne|insertOne)`|A pipeline that sets it|An upsert whose filter holds a password|`bulkWrite` on a connection.*)$/;

onMongo('With a guard missing', (mongo) => {
  const row = seedRow();
  let users;
  beforeAll(async () => void (users = await mongo.model()));
  afterEach(() => vi.restoreAllMocks());

  async function expectNoPlaintextStored(rows) {
    for (const { run } of rows) {
      await users.raw.deleteMany({});
      await users.raw.insertOne(row);
      const user = users.User.hydrate(row);
      const p = (path = 'password') => ({ [`${path}_compare`]: NEW, [path]: NEW });
      const work = async () =>
        run({ User: users.User, user, q: { email: row.email }, o: {}, p, text: NEW });
      await work().catch(() => {});
      expectNoPlaintext(await users.rows());
    }
  }
  const routes = TABLE.filter(({ write }) => ROUTES.test(write));

  it.each(Object.keys(WRAPPED))('no plaintext is stored: %s', async (member) => {
    const { owner, name } = locate(mongoose, member);
    const wrapper = owner[name];
    expect([routes.length, typeof wrapper[ORIGINAL]]).toEqual([17, 'function']);
    owner[name] = wrapper[ORIGINAL];
    await expectNoPlaintextStored(routes).finally(() => (owner[name] = wrapper));
  });

  it('the last check refuses what was never found', async () => {
    vi.spyOn(finding, 'isIdleOperation').mockReturnValue(true);
    const { User, rows } = users;
    await users.seed();
    const { mongooseCollection: collection } = User.find();
    for (const write of [
      () => collection.updateOne({}, [{ $set: { password: NEW } }]),
      () => collection.updateOne({}, { $set: { 'accounts.0.secret': NEW } }),
      () => collection.updateOne({}, { $set: { password_compare: NEW } }),
      () => collection.updateOne({}, { $push: { accounts: { $each: [{ secret: NEW }] } } }),
      () => collection.updateOne({}, { $max: { password: NEW } }),
      () => collection.replaceOne({}, { keys: new Map([['a', { secret: NEW }]]) }),
      () => User.$__collection.insertMany([{ auth: { pin: NEW } }]),
      () => User.create({ password: NEW }),
    ]) {
      expect((await errorOf(write)).code).toBe('UNHASHABLE_WRITE');
    }
    expectNoPlaintext(await rows());
  });

  it('Model.collection is the bare one', async () => {
    await users.User.collection.insertOne({ password: NEW });
    expect(await users.raw.countDocuments({ password: NEW })).toBe(1);
  });

  it.each(Object.keys(USED).filter((member) => member.includes('#')))(
    'a Mongoose that lacks %s is refused',
    (member) => {
      const { owner, name } = locate(mongoose, member);
      const own = Object.getOwnPropertyDescriptor(owner, name);
      Object.defineProperty(owner, name, { value: undefined, configurable: true });
      try {
        expect(() => checkMembers(mongoose)).toThrow(member);
      } finally {
        if (own) Object.defineProperty(owner, name, own);
        else delete owner[name];
      }
    },
  );
});
