// Mongoose copies a document that it is given as data, and not always as it does for a write.
import mongoose from 'mongoose';
import { describe, expect, it } from 'vitest';
import { codesOf, errorOf } from '../support/errors.js';
import {
  at,
  everywhere,
  expectHashOf,
  expectNoSecrets,
  NEW,
  OLD,
  onMongo,
  password,
} from './support.js';

const definition = () => ({
  ...everywhere(),
  auth: { pin: password(), device: new mongoose.Schema({ name: String, secret: password() }) },
});

const valuesWith = (text) => {
  const login = { name: 'a', secret: text };
  const auth = { pin: text, device: login };
  return { password: text, auth, login, accounts: [login], keys: { home: login } };
};

const ALL = ['password', 'auth.pin', 'auth.device.secret', 'login.secret', 'accounts.0.secret'];

/** An update made of a document or its parts, and the passwords that it gives. */
const UPDATES = [
  ['a document', (user) => user, ALL],
  ['a document under $set', (user) => ({ $set: user }), ALL],
  ['a nested object', ({ auth }) => ({ auth }), ['auth.pin', 'auth.device.secret']],
  ['a subdocument', ({ login }) => ({ login }), ['login.secret']],
  ['an array', ({ accounts }) => ({ accounts }), ['accounts.0.secret']],
  ['a pushed element', (user) => ({ $push: { accounts: user.login } }), ['accounts.1.secret']],
  ['a map entry', (user) => ({ 'keys.work': user.keys.get('home') }), ['keys.work.secret']],
];

const WRITES = {
  updateOne: (User, update) => User.updateOne({}, update),
  findOneAndUpdate: (User, update) => User.findOneAndUpdate({}, update),
  'a cloned query': (User, update) => User.updateOne({}, update).clone(),
  bulkWrite: (User, update) => User.bulkWrite([{ updateOne: { filter: {}, update } }]),
  setUpdate(User, update) {
    const query = User.updateOne({}, {});
    query.setUpdate(update);
    return query;
  },
};

onMongo('A document that is given as data', (mongo) => {
  describe.each(Object.entries(WRITES))('to %s', (_, write) => {
    it.each(UPDATES)('brings the passwords of %s', async (_, updateOf, paths) => {
      const { User, raw } = await mongo.model(definition());
      const { _id } = await User.create(valuesWith(OLD));
      await write(User, updateOf(new User({ _id, ...valuesWith(NEW) })));
      const row = await raw.findOne();
      for (const path of paths) expectHashOf(at(row, path), NEW);
      for (const path of ALL) if (!paths.includes(path)) expectHashOf(at(row, path), OLD);
    });

    it('brings its loaded hashes as they are', async () => {
      const { User, raw } = await mongo.model(definition(), { toObject: { virtuals: true } });
      await User.create(valuesWith(OLD));
      const [before, loaded] = [await raw.findOne(), await User.findOne()];
      await User.updateOne({}, valuesWith(NEW));
      await write(User, loaded);
      const row = await raw.findOne();
      for (const path of ALL) expect(at(row, path)).toBe(at(before, path));
    });

    it('has its passwords checked', async () => {
      const { User, raw } = await mongo.model(definition());
      const { _id } = await User.create({ password: OLD });
      const user = new User({ _id, password: NEW, password_confirm: OLD });
      expect(await codesOf(write(User, user))).toEqual(['MISMATCH']);
      expectHashOf((await raw.findOne()).password, OLD);
    });
  });

  it.each(['updateOne', 'updateMany', 'replaceOne'])(
    'finds its own row, in the filter of %s',
    async (method) => {
      const { User, raw } = await mongo.model(definition());
      await User.create(valuesWith(OLD));
      const filters = [(user) => user, ({ login }) => ({ login }), ({ auth }) => ({ auth })];
      for (const [index, filterOf] of filters.entries()) {
        const name = `name ${index}`;
        await User[method](filterOf(await User.findOne()), { ...valuesWith(OLD), name });
        expect((await raw.findOne()).name).toBe(name);
      }
      const unsaved = new User(valuesWith(NEW));
      const error = await errorOf(User[method]({ login: unsaved.login }, valuesWith(OLD)));
      expect(error.code).toBe('PASSWORD_FILTER');
      expectNoSecrets(error);
    },
  );

  it.each([OLD, null])('finds its row whatever its password has become, from %s', async (text) => {
    const { User, raw } = await mongo.model(definition());
    await User.create({ ...valuesWith(OLD), password: text });
    const user = await User.findOne();
    await User.updateOne(user, { password: OLD });
    user.password = NEW;
    await User.updateMany(user, { password: NEW });
    expectHashOf((await raw.findOne()).password, NEW);
  });

  it.each([
    ['no Password', {}],
    ['a Password of its own', { pin: password() }],
  ])('leaves no hash in a Mixed path of a model with %s', async (name, own) => {
    const { User } = await mongo.model();
    await User.create({ password: OLD });
    const user = await User.findOne();
    const Log = mongo.connection.model(`Log with ${name}`, new mongoose.Schema({ by: {}, ...own }));
    for (const method of ['updateOne', 'updateMany', 'findOneAndUpdate']) {
      await Log[method]({ _id: new mongoose.Types.ObjectId() }, { by: user }, { upsert: true });
      const filter = { _id: new mongoose.Types.ObjectId(), by: user };
      // The second finds the row that the first made.
      for (const each of [filter, { $and: [filter] }]) {
        await Log[method](each, { $inc: { __v: 1 } }, { upsert: true });
      }
    }
    const filter = { _id: new mongoose.Types.ObjectId(), by: user };
    await Log.bulkWrite([{ updateOne: { filter, update: { $inc: { __v: 1 } }, upsert: true } }]);
    const rows = await mongo.db.collection(Log.collection.name).find().toArray();
    expect(rows.map(({ by }) => by._id)).toEqual(Array(7).fill(user._id));
    expectNoSecrets(rows);
  });

  it('brings a subdocument in a nested object to another document, and shows nothing', async () => {
    const { User, raw } = await mongo.model(definition());
    const first = await User.create({ email: 'a', auth: new User(valuesWith(OLD)).auth });
    const second = await User.create({ email: 'b', ...valuesWith(NEW) });
    await second.set({ auth: first.auth }).save();
    const rows = await raw.find().toArray();
    expect(rows).toHaveLength(2);
    for (const row of rows) expectHashOf(row.auth.device.secret, OLD);
    const copy = first.auth.toObject();
    expectNoSecrets([copy, JSON.stringify(copy), structuredClone(copy)]);
    expect(first.toObject().auth.device).not.toHaveProperty('secret');
  });
});
