// Writes that say nothing of a password: refused only where a stored hash would be lost.
import mongoose from 'mongoose';
import { afterEach, expect, it, vi } from 'vitest';
import { errorOf } from '../support/errors.js';
import { expectHashOf, NEW, OLD, OLD_HASH, onMongo, password, seedRow } from './support.js';

const PIPELINE = { updatePipeline: true };

onMongo('A write without the password', (mongo) => {
  afterEach(() => vi.restoreAllMocks());

  /** Lets another writer in just before the next call of one of the driver's methods. */
  function overtake(User, method, other) {
    const original = User.collection[method].bind(User.collection);
    vi.spyOn(User.collection, method).mockImplementationOnce(async (...args) => {
      await other();
      return original(...args);
    });
  }

  const erasing = {
    replaceOne: (User) => User.replaceOne({}, { name: 'x' }),
    findOneAndReplace: (User) => User.findOneAndReplace({}, { name: 'x' }),
    upsert: (User) => User.replaceOne({}, { name: 'x' }, { upsert: true }),
    bulkWrite: (User) =>
      User.bulkWrite([{ replaceOne: { filter: {}, replacement: { name: 'x' } } }]),
    array: (User) => User.updateMany({}, { name: 'x', accounts: [{ name: 'c' }] }),
    element: (User) => User.updateOne({}, { name: 'x', 'accounts.1': { name: 'c' } }),
    positional: (User) =>
      User.updateOne({ 'accounts.name': 'b' }, { name: 'x', 'accounts.$': { name: 'c' } }),
    $project: (User) => User.updateOne({}, [{ $project: { name: { $literal: 'x' } } }], PIPELINE),
    overwrite: async (User) => (await User.findOne()).overwrite({ name: 'x' }).save(),
  };
  const withoutHashes = {
    accounts: [{ name: 'a' }, { name: 'b' }],
    auth: { pin: null },
    password: '',
  };

  it.each(Object.keys(erasing))('by %s passes until there is a hash', async (name) => {
    const { User, raw, rows } = await mongo.model();
    await raw.insertOne({ ...withoutHashes });
    await erasing[name](User);
    expect((await rows()).map((row) => row.name)).toEqual(['x']);

    await raw.updateOne({}, { $set: { accounts: [{}, { name: 'b', secret: OLD_HASH }] } });
    const before = await rows();
    expect((await errorOf(erasing[name](User))).code).toBe('WOULD_ERASE_HASH');
    expect(await rows()).toEqual(before);
  });

  it.each([
    ['replaceOne', 'replaceOne'],
    ['findOneAndReplace', 'findOneAndReplace'],
    ['upsert', 'replaceOne'],
    ['bulkWrite', 'bulkWrite'],
    ['array', 'updateMany'],
    ['overwrite', 'updateOne'],
  ])('by %s keeps a hash that arrives at the last moment', async (name, method) => {
    const { User, raw, rows } = await mongo.model();
    await raw.insertOne({ ...withoutHashes });
    overtake(User, method, () => raw.updateOne({}, { $set: { 'accounts.1.secret': OLD_HASH } }));
    expect((await errorOf(erasing[name](User))).code).toBe('WOULD_ERASE_HASH');
    expect((await rows()).map((row) => row.accounts[1].secret)).toEqual([OLD_HASH]);
  });

  it('is not refused for the hashes of other rows and elements, or for those that it carries', async () => {
    const { User, raw, seed } = await mongo.model();
    const row = await seed();
    await User.replaceOne({ email: 'b' }, { email: 'b' }, { upsert: true });
    await User.replaceOne({ email: 'b' }, { email: 'b', name: 'x' });
    const q = { _id: row._id };
    await User.updateOne(q, { accounts: [...(await User.findOne(q)).accounts, { name: 'c' }] });
    await User.updateOne(q, { 'accounts.2': { name: 'd' }, 'keys.work': { name: 'e' } });
    const { accounts } = await raw.findOne(q);
    expect(accounts.map(({ secret }) => secret)).toEqual([
      ...row.accounts.map((each) => each.secret),
      undefined,
    ]);
    expect((await errorOf(User.updateOne(q, { 'keys.home': { name: 'e' } }))).code).toBe(
      'WOULD_ERASE_HASH',
    );
  });

  it('is the only one of an unordered batch to be refused', async () => {
    const { User, raw, seed } = await mongo.model();
    const { _id } = await seed();
    const operations = [
      { replaceOne: { filter: { _id: String(_id) }, replacement: {} } },
      { insertOne: { document: { name: 'x' } } },
    ];
    const result = await User.bulkWrite(operations, { ordered: false });
    expect(result.mongoose.validationErrors.map(({ code }) => code)).toEqual(['WOULD_ERASE_HASH']);
    expect(await raw.countDocuments()).toBe(2);
  });

  it("replaces a nested object but for each row's own hash", async () => {
    const { User, raw, rows } = await mongo.model({
      local: {
        email: String,
        age: Number,
        password: password(),
        deep: { x: Number, pin: password() },
      },
    });
    const hashes = [OLD_HASH, seedRow().password];
    const local = (password) => ({ email: 'a', age: 1, password, deep: { x: 1, pin: password } });
    const update = { $set: { local: { email: 'b' } } };
    for (const write of [
      () => User.updateMany({}, update),
      async () =>
        User.bulkWrite(
          (await rows()).map(({ _id }) => ({ updateOne: { filter: { _id }, update } })),
        ),
      async () => Promise.all((await rows()).map(({ _id }) => User.findByIdAndUpdate(_id, update))),
    ]) {
      await raw.deleteMany({});
      await raw.insertMany(hashes.map((hash) => ({ local: local(hash) })));
      await write();
      expect((await rows()).map((row) => row.local)).toEqual(
        hashes.map((hash) => ({ email: 'b', password: hash, deep: { pin: hash } })),
      );
    }
  });

  it('by save does not undo a change of password made while it put the hashes back', async () => {
    const { User, raw, seed } = await mongo.model();
    await seed();
    const user = await User.findOne();
    overtake(User, 'updateOne', () => User.updateOne({}, { 'auth.pin': NEW }));
    await user.set({ auth: { label: 'x' } }).save();
    const { auth } = await raw.findOne();
    expect(auth.label).toBe('x');
    expectHashOf(auth.pin, NEW);
  });

  it('sends a condition that grows with its path, and no faster', async () => {
    let definition = { pin: password() };
    let row = {};
    for (let level = 0; level < 5; level++) [definition, row] = [{ a: [definition] }, { a: [row] }];
    const { User } = await mongo.model(definition);
    await User.create(row);
    let sent;
    mongo.connection.set('debug', (_, method, filter) => (sent = JSON.stringify(filter)));
    const { modifiedCount } = await User.updateOne({}, { 'a.0.a.0.a.0.a.0.a.0': {} });
    mongo.connection.set('debug', false);
    expect([modifiedCount, sent.match(/"pin"/g).length]).toEqual([1, 1]);
  });

  it('sends one rule for the elements of an array that are alike', async () => {
    const { User } = await mongo.model({ a: [{ pin: password() }] });
    const { a } = (await User.create({ a: Array.from({ length: 50 }, () => ({})) })).toObject();
    let sent;
    mongo.connection.set('debug', (_, method, filter) => (sent = JSON.stringify(filter)));
    const { matchedCount } = await User.updateOne({}, { a: [...a, a[0]] });
    mongo.connection.set('debug', false);
    expect([matchedCount, sent.match(/"pin"/g).length]).toEqual([1, 2]);
  });

  it('reads the hashes in the session of its bulkSave, by any kind of _id', async () => {
    const ids = {
      UUID: crypto.randomUUID(),
      Buffer: Buffer.from('id'),
      BigInt: 7n,
      Date: new Date(5),
    };
    for (const [type, _id] of Object.entries(ids)) {
      const member = new mongoose.Schema({
        _id: type,
        name: String,
        secret: password({ select: false }),
      });
      const { User } = await mongo.model({ members: [member] });
      await User.create({ members: [{ _id, secret: OLD }] });
      const team = await User.findOne();
      await mongo.connection.transaction(async (session) => {
        await User.updateOne({}, { 'members.0.secret': NEW }, { session });
        await User.bulkSave([team.set({ members: [{ _id, name: 'x' }] })], { session });
      });
      expect(await (await User.findOne()).members[0]._.secret.compare(NEW), type).toBe(true);
    }
  });
});
