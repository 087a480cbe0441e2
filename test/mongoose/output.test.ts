import { inspect } from 'node:util';
import mongoose from 'mongoose';
import { beforeAll, expect, it } from 'vitest';
import { errorOf } from '../support/errors.js';
import { everywhere, expectNoSecrets, NEW, OLD, onMongo, password } from './support.js';

async function drain(cursor) {
  const rows = [];
  for await (const row of cursor) rows.push(row);
  return rows;
}

const PASSWORD_KEY = /"(password|pw|pin|secret)":/;

onMongo('Output', (mongo) => {
  let User, Post, row;
  beforeAll(async () => {
    const users = await mongo.model();
    [User, row] = [users.User, await users.seed()];
    Post = mongo.connection.model(
      'Post',
      new mongoose.Schema({ by: { type: 'ObjectId', ref: 'User' } }),
    );
    await Post.create({ by: row._id });
  });

  const reads = {
    find: () => User.find(),
    'lean find': () => User.find().lean(),
    applyVirtuals: async () => User.applyVirtuals(await User.findOne().lean()),
    'lean findOne': () => User.findOne().lean(),
    'lean without middleware': () => User.findOne({}, null, { lean: true, middleware: false }),
    'lean with a parent selected': () => User.find().select('email auth accounts keys').lean(),
    'lean findOneAndUpdate': () => User.findOneAndUpdate({}, { name: 'x' }).lean(),
    'result metadata': () =>
      User.findOneAndUpdate({}, { name: 'y' }, { lean: true, includeResultMetadata: true }),
    cursor: () => drain(User.find().cursor()),
    'lean cursor': () => drain(User.find().lean().cursor()),
    'lean iteration': () => drain(User.find().lean()),
    aggregate: () => User.aggregate([{ $match: {} }]),
    'aggregate with $unwind': () => User.aggregate([{ $unwind: '$accounts' }]),
    'aggregate cursor': () => drain(User.aggregate([{ $match: {} }]).cursor()),
    'aggregate iteration': () => drain(User.aggregate([{ $match: {} }])),
    populate: () => Post.find().populate('by'),
    'lean populate': () => Post.find().populate('by').lean(),
    'lean populate by cursor': () => drain(Post.find().populate('by').lean().cursor()),
    toObject: async () => (await User.findOne()).toObject(),
    'toObject with getters and virtuals': async () =>
      (await User.findOne()).toObject({ getters: true, virtuals: true }),
    'toJSON without transforms': async () =>
      (await User.findOne()).toJSON({ transform: false, getters: true }),
    'a hydrated +password': () => User.findOne().select('+password'),
  };
  it.each(Object.keys(reads))('of %s has no hash', async (name) => {
    const result = await reads[name]();
    expectNoSecrets(result);
    expect(JSON.stringify(result)).toContain('user@example.com');
    expect(JSON.stringify(result)).not.toMatch(PASSWORD_KEY);
  });

  it('of a part of a document has no hash, and no unsaved password', async () => {
    const user = await User.findOne();
    const parts = () => [
      user,
      { ...user },
      user.auth,
      user.login,
      user.accounts,
      user.keys,
      user.get('auth'),
    ];
    for (const values of [{}, { password: NEW, password_compare: NEW, 'auth.pin': NEW }]) {
      user.set(values);
      expectNoSecrets([parts().map((part) => [inspect(part), JSON.stringify(part)]), String(user)]);
    }
    expect(Object.keys(user.toObject())).not.toContain('password');
    expect(user.toObject().auth).toEqual({ label: 'door' });
    expect(await User.distinct('accounts')).toEqual(
      row.accounts.map(({ name }) => ({ name, _id: expect.anything() })),
    );
  });

  it('has the hash that is asked for by name, and no other', async () => {
    const plus = await User.findOne().select('+password').lean();
    expect([plus.password, plus.email, plus.auth.pin]).toEqual([
      row.password,
      row.email,
      undefined,
    ]);
    const some = await User.find().select('email +password').lean().clone();
    expect(Object.keys(some[0])).toEqual(['_id', 'email', 'password']);
    const [deep] = await drain(
      User.find().select('accounts.secret keys.home.secret').lean().cursor(),
    );
    expect([deep.accounts[1].secret, deep.keys.home.secret]).toEqual([
      row.accounts[1].secret,
      row.keys.home.secret,
    ]);
    const post = await Post.findOne().populate('by', '+password').lean();
    expect(post.by.password).toBe(row.password);
    const [whole] = await User.aggregate([{ $match: {} }], { includeHashes: true });
    expect(whole.password).toBe(row.password);
  });

  it('filters by is_set and by null tests, and by nothing else', async () => {
    const count = (filter) => User.countDocuments(filter).setOptions({ strictQuery: 'throw' });
    for (const filter of [
      { password_is_set: true },
      { password: { $ne: null } },
      { password: { $exists: true }, password_is_set: true },
      { accounts: { $elemMatch: { secret_is_set: true } } },
      { $or: [{ 'auth.pin_is_set': true }] },
    ]) {
      expect(await count(filter)).toBe(1);
    }
    expect([await count({ password_is_set: false }), await count({ password: null })]).toEqual([
      0, 0,
    ]);
    expect(
      await User.find({ password_is_set: true }).setOptions({ sanitizeFilter: true }),
    ).toHaveLength(1);
    expect(await User.aggregate([{ $match: { password_is_set: false } }])).toEqual([]);

    for (const filter of [
      { password: OLD },
      { password: undefined },
      { pw: OLD },
      { password_compare: OLD },
      { password: { $in: [null, OLD] } },
      { password: { $not: /^a/ } },
      { $nor: [{ 'keys.home.secret': OLD }] },
      { accounts: { $all: [{ $elemMatch: { secret: OLD } }] } },
      { $expr: { $eq: ['$password', OLD] } },
      { $where: `this.password == '${OLD}'` },
    ]) {
      const ways = [
        () => User.find(filter),
        () => User.exists(filter),
        () => User.countDocuments(filter),
        () => User.distinct('email', filter),
        () => User.find(filter).cursor().next(),
        () => User.aggregate([{ $match: filter }]),
      ];
      for (const way of ways) {
        const error = await errorOf(way);
        expect(error.code).toBe('PASSWORD_FILTER');
        expectNoSecrets(error);
      }
    }
  });

  it("runs the application's transforms, set before or after", async () => {
    const schema = new mongoose.Schema(everywhere(), {
      toObject: { transform: (_, { email, password }) => ({ email, has: Boolean(password) }) },
    });
    schema.set('toJSON', { virtuals: true, getters: true, transform: (_, user) => ({ user }) });
    const { User } = await mongo.model(schema);
    const user = await User.create({ email: 'a@example.com', password: NEW });
    expect(user.toObject()).toEqual({ email: 'a@example.com', has: true });
    expect(JSON.parse(JSON.stringify(user)).user).toMatchObject({
      email: 'a@example.com',
      password_is_set: true,
    });
    expect(user.toObject({ transform: (_, all) => ({ ...all, n: 1 }) })).toMatchObject({ n: 1 });
    expectNoSecrets(user.toJSON());
  });

  it('honours select: false', async () => {
    const { User } = await mongo.model({ email: String, password: password({ select: false }) });
    await User.create({ password: NEW });
    expect((await User.findOne()).password).toBeUndefined();
    expect((await User.findOne().select('email +password').lean()).password).toMatch(/^\$2b/);
  });
});

onMongo('An error', (mongo) => {
  it('holds no password and no hash when the database rejects the write', async () => {
    const schema = new mongoose.Schema(everywhere());
    const { User, raw, seed } = await mongo.model(schema);
    const { email } = await seed();
    const data = () => ({ email, password: NEW, accounts: [{ secret: NEW }] });
    const inserts = [
      () => User.create(data()),
      () => User.insertMany([data()]),
      () => User.insertMany([data()], { lean: true, ordered: false }),
      () => User.bulkWrite([{ insertOne: { document: data() } }]),
      () => User.bulkSave([new User(data())]),
      () => User.updateOne({ name: 'nobody' }, data(), { upsert: true }),
    ];
    const expectClean = async (write, code) => {
      const error = await errorOf(write);
      expect(error.code).toBe(code);
      expectNoSecrets(error);
    };
    for (const write of inserts) await expectClean(write, 11000);
    // The server quotes what it could not update, and what its validator refused.
    await expectClean(() => User.updateOne({}, { 'accounts.name': 'x' }), 28);
    const validator = { $jsonSchema: { properties: { password: { maxLength: 5 } } } };
    await mongo.db.command({ collMod: raw.collectionName, validator });
    await raw.deleteMany({});
    for (const write of inserts) await expectClean(write, 121);
  });

  it('holds no hash when a read fails on one', async () => {
    const { User, seed } = await mongo.model();
    await seed();
    const projection = { number: { $toInt: '$password' } };
    for (const read of [
      () => User.find({}, projection),
      () => User.find({}, projection).lean(),
      () => User.findOne({}, projection),
    ]) {
      const error = await errorOf(read);
      expect(error.message).toContain('[hidden]');
      expectNoSecrets(error);
    }
  });

  it("leaves the caller's own hashes in the rows that it refers to", async () => {
    const { User, seed } = await mongo.model({ ...everywhere(), extra: {} });
    const { email, password: hash } = await seed();
    const extra = { hash };
    await errorOf(User.insertMany([{ email, extra }], { lean: true, ordered: false }));
    expect(extra).toEqual({ hash });
  });

  it('holds no password when something beside it cannot be cast', async () => {
    const login = new mongoose.Schema({ age: Number, secret: password() }, { strict: 'throw' });
    const { User } = await mongo.model({
      login,
      accounts: [login],
      keys: { type: Map, of: login },
      auth: { pin: password() },
    });
    for (const bad of [
      { age: 'old', secret: NEW },
      { unknown: 1, secret: NEW },
    ]) {
      for (const data of [
        { login: bad },
        { login: [bad] },
        { accounts: [bad] },
        { keys: { a: bad } },
      ]) {
        for (const write of [
          () => User.create(data),
          () => User.insertMany([data]),
          () => User.updateOne({}, data),
        ]) {
          expectNoSecrets(await errorOf(write));
        }
      }
    }
    expectNoSecrets(await errorOf(User.bulkWrite([{ insert: { document: { password: NEW } } }])));
    const query = User.updateOne({}, { 'auth.pin': NEW });
    const [, twice] = await Promise.all([query.exec(), errorOf(query.exec())]);
    expect(twice.message).toBe('Query was already executed: User.updateOne()');
  });
});
