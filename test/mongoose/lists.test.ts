import { Lists } from '@passfield/core/internal';
import mongoose from 'mongoose';
import { listOf, mongooseAdapter, Types } from 'passfield/mongoose';
import { expect, it, vi } from 'vitest';
import { uniqueName } from '../support/databases.js';
import { codesOf, errorOf } from '../support/errors.js';
import { expectHashOf, expectNoSecrets, NEW, OLD, OLD_HASH, onMongo, password } from './support.js';

const tighten = (User) =>
  Lists.configurePolicy(Lists.storageOf(listOf(User)), 'password', { minLength: 30 });

onMongo('A list', (mongo) => {
  it('of an existing model gives items without hashes, and runs its hooks', async () => {
    const schema = new mongoose.Schema({
      email: { type: String, lowercase: true },
      age: Number,
      note: { type: String, select: false },
      password: password({ select: false }),
      login: new mongoose.Schema({ name: String, secret: password() }, { _id: false }),
    });
    schema.pre('save', function () {
      this.age = (this.age ?? 0) + 1;
    });
    const list = listOf((await mongo.model(schema)).User);
    const item = await list.create({
      email: 'A@example.com',
      note: 'n',
      password: OLD,
      login: { name: 'x', secret: OLD },
    });
    expect(item).toEqual({
      id: expect.stringMatching(/^[0-9a-f]{24}$/),
      email: 'a@example.com',
      age: 1,
      login: { name: 'x' },
      password_is_set: true,
    });
    expect(await list.findOne({ age: 1 })).toEqual(item);
    const updated = await list.update(item.id, { ...item, password: NEW });
    expect([updated.age, await updated._.password.compare(NEW)]).toEqual([2, true]);
    expect(await (await list.model.findOne()).login._.secret.compare(OLD)).toBe(true);
    expectNoSecrets([item, updated]);
    expect([await list.findOne({ id: 'abc' }), await list.update(7, {})]).toEqual([null, null]);
  });

  it("reads its hashes whatever the instance's options", async () => {
    const options = { sanitizeFilter: true, sanitizeProjection: true, strictQuery: 'throw' };
    const instance = await new mongoose.Mongoose(options).connect(mongo.url);
    try {
      const definition = { email: String, password: password({ select: false }) };
      const list = listOf(
        instance.model(uniqueName('User'), new instance.Schema(definition, { lean: true })),
      );
      const { id } = await list.create({ password: OLD });
      for (const item of [
        await list.findOne({ password_is_set: true }),
        await list.update(id, { email: 'a' }),
      ]) {
        expect([item.password_is_set, await item._.password.compare(OLD)]).toEqual([true, true]);
      }
    } finally {
      await instance.disconnect();
    }
  });

  it('leaves nothing of a batch that the database rejects, and deletes nothing older', async () => {
    const fields = { email: { type: Types.Text, isUnique: true }, password: password() };
    const list = mongooseAdapter(mongo.connection).createList(uniqueName('User'), { fields });
    const [{ id }] = await list.createMany([{ email: 'a@example.com' }, {}, {}]);
    for (const clash of [{ email: 'a@example.com' }, { id }]) {
      expect((await errorOf(list.createMany([{ password: NEW }, clash, {}]))).code).toBe(11000);
      expect(await list.findMany()).toHaveLength(3);
    }
    const plan = await list.model.find({ email: 'a@example.com' }).explain();
    expect(JSON.stringify(plan)).toContain('IXSCAN');
  });

  it('swaps a hash only if it is the same to the byte, whatever the collation', async () => {
    const { User, raw } = await mongo.model(
      { password: password() },
      { collation: { locale: 'en', strength: 1 } },
    );
    const { insertedId } = await raw.insertOne({ password: OLD_HASH });
    const swap = (expected) =>
      Lists.storageOf(listOf(User)).swapHash(String(insertedId), 'password', expected, OLD_HASH);
    expect([await swap(OLD_HASH.toUpperCase()), await swap(null), await swap(OLD_HASH)]).toEqual([
      false,
      false,
      true,
    ]);
  });

  it("makes the throttle's indexes", async () => {
    await Lists.storageOf(listOf((await mongo.model()).User)).counterStore();
    expect(await mongo.db.collection('passfield_throttle').indexes()).toMatchObject([
      { key: { _id: 1 } },
      { key: { expire: -1 }, expireAfterSeconds: 0 },
      { key: { key: 1 }, unique: true },
    ]);
  });
});

onMongo('The run-time policy', (mongo) => {
  it('applies to every write of its collection, and to no other that shares the schema', async () => {
    const { User } = await mongo.model({ password: password() });
    await tighten(User);
    const data = { password: NEW };
    for (const write of [
      () => User.create(data),
      () => new User(data).save({ validateBeforeSave: false }),
      () => User.updateOne({}, data),
      () => User.insertMany([data], { lean: true }),
      () => User.bulkWrite([{ updateOne: { filter: {}, update: data } }]),
    ]) {
      expect(await codesOf(write)).toEqual(['TOO_SHORT']);
    }
    await mongo.connection.model(uniqueName('Other'), User.schema).create(data);
    const _id = { collection: User.collection.name, path: 'password' };
    expect(await mongo.db.collection('passfield_policies').findOne({ _id })).toEqual({
      _id,
      revision: 1,
      json: '{"format":1,"password":{"minLength":30}}',
    });
  });

  it('is not missed by a write made while connecting, and is read only for a password', async () => {
    const { User } = await mongo.model({ name: String, password: password() });
    await tighten(User);
    const connection = mongoose.createConnection();
    const Early = connection.model('User', User.schema, User.collection.name);
    const early = codesOf(Early.create({ password: NEW }));
    await connection.openUri(mongo.url, { monitorCommands: true });
    expect(await early).toEqual(['TOO_SHORT']);

    const read = [];
    connection
      .getClient()
      .on('commandStarted', ({ command }) => command.find && read.push(command.find));
    const Fresh = connection.model('Fresh', User.schema);
    await Fresh.create({ name: 'x' });
    await Fresh.updateOne({}, { name: 'y' });
    expect(read).toEqual([]);
    await Promise.all([Fresh.create({ password: NEW }), Fresh.updateOne({}, { password: NEW })]);
    expect(read).toEqual(['passfield_policies']);
    await connection.close();
  });

  it('is absent for a database user who may not read it, but no other failure is passed over', async () => {
    const { User, rows } = await mongo.model({ password: password() });
    const { Collection, MongoServerError } = mongoose.mongo;
    // The test server has no users, so the driver's answer is stood in for.
    const findOne = vi.spyOn(Collection.prototype, 'findOne');
    try {
      findOne.mockRejectedValue(new MongoServerError({ code: 91, message: 'Shutting down' }));
      expect((await errorOf(User.updateOne({}, { password: NEW }))).code).toBe(91);
      findOne.mockRejectedValue(new MongoServerError({ code: 13, message: 'not authorized' }));
      await User.create({ password: NEW });
    } finally {
      findOne.mockRestore();
    }
    expectHashOf((await rows())[0].password, NEW);
  });

  it('asks the breach service once between validate() and save()', async () => {
    const fetch = vi.fn(async () => new Response(''));
    const { User } = await mongo.model({
      password: password({ checkLeaked: { fetch, url: 'http://127.0.0.1/' } }),
    });
    const user = new User({ password: NEW, password_compare: NEW });
    await user.validate();
    await user.save();
    await User.create([{ password: NEW }]);
    await User.updateOne({}, { password: NEW }, { runValidators: true });
    await User.bulkWrite([{ updateOne: { filter: {}, update: { password: NEW } } }]);
    await User.insertMany([{ password: NEW }], { lean: true });
    expect(fetch).toHaveBeenCalledTimes(5);
  });
});
