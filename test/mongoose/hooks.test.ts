// What hooks and plugins see of a password, and what becomes of their copies.
import mongoose from 'mongoose';
import { hashed, passphrase } from 'passfield/mongoose';
import { expect, it } from 'vitest';
import { uniqueName } from '../support/databases.js';
import { codesOf, errorOf } from '../support/errors.js';
import { expectHashOf, expectNoSecrets, NEW, OLD, OLD_HASH, onMongo, password } from './support.js';

const UPDATES = ['updateOne', 'updateMany', 'findOneAndUpdate', 'replaceOne'];

onMongo('A hook', (mongo) => {
  function logModel(options = {}) {
    const schema = new mongoose.Schema({ data: {}, list: [{}], text: String }, options);
    return mongo.connection.model(uniqueName('Log'), schema);
  }
  const withHook = (names, hook, more = {}) =>
    mongo.model(
      new mongoose.Schema({ name: String, password: password(), ...more }).pre(names, hook),
    );

  it('gets the true text where it uses the opaque value as text', async () => {
    const seen = [];
    const schema = new mongoose.Schema({ password: password() });
    schema.pre('updateOne', function () {
      const update = this.getUpdate();
      const given = update.password;
      seen.push(`${given}`, given + '', given.toString(), given.length, /café/.test(given));
      seen.push(given === update.password_compare);
      expect(() => Buffer.from(given)).toThrow(/String\(value\)/);
      update.password = update.password_compare = given.trim();
    });
    schema.pre('insertMany', function (first, second) {
      for (const row of second ?? first) row.password = row.password.trim();
      if (second) first();
    });
    const { User, raw } = await mongo.model(schema);
    const padded = ` ${NEW} `;
    for (const lean of [false, true]) {
      await raw.deleteMany({});
      await User.insertMany([{ password: ` ${OLD} ` }], { lean });
      expectHashOf((await raw.findOne()).password, OLD);
    }
    expect(await codesOf(User.insertMany([{ password: NEW, password_compare: OLD }]))).toEqual([
      'MISMATCH',
    ]);
    await User.updateOne({}, { password: padded, password_compare: padded });
    expect(seen).toEqual([padded, padded, padded, padded.length, true, true]);
    expectHashOf((await raw.findOne()).password, NEW);
  });

  it.each(UPDATES)('stores nothing of a password by copying the update of %s', async (method) => {
    const Log = logModel();
    const copies = [];
    async function audit() {
      const update = this.getUpdate();
      const value = this.get('password');
      copies.push(
        structuredClone(update),
        JSON.stringify(update),
        JSON.parse(JSON.stringify(value)),
      );
      await Log.create({ data: update, list: [value], text: value });
      await Log.updateOne({}, { $push: { list: { update } } });
    }
    const schema = new mongoose.Schema({ password: password(), login: { pin: password() } });
    schema.pre(method, function () {
      this.set('login', { pin: OLD });
    });
    schema.pre(method, audit).post(method, audit);
    schema.pre(method, async function () {
      await Log.collection.insertOne({ data: this.getUpdate() });
      if (method === 'replaceOne') this.setUpdate({ password: NEW, login: { pin: OLD } });
    });
    const { User, raw } = await mongo.model(schema);
    await raw.insertOne({});
    await User[method]({}, { password: passphrase(NEW), password_confirm: NEW });
    const row = await raw.findOne();
    expectHashOf(row.password, NEW);
    expectHashOf(row.login.pin, OLD);
    const logs = await Log.collection.find().toArray();
    expect(logs).toHaveLength(3);
    expectNoSecrets([logs, copies]);
  });

  it("sees no form's second copy, and none through a document's own hook", async () => {
    const seen = [];
    const schema = new mongoose.Schema({ password: password() });
    schema.pre('updateOne', { document: true, query: true }, async function () {
      // eslint-disable-next-line prefer-rest-params
      seen.push(JSON.stringify([this._update, ...arguments]));
    });
    const { User, raw } = await mongo.model(schema);
    const user = await User.create({});
    await user.updateOne({ $set: { password: NEW, passwordAgain: NEW } });
    await User.updateOne().set({ password: NEW, passwordAgain: NEW });
    expect(seen).toHaveLength(3);
    expectNoSecrets(seen);
    expect(Object.keys(await raw.findOne()).sort()).toEqual(['__v', '_id', 'password']);
  });

  it('cannot lose a password by putting a JSON copy in the place of the update', async () => {
    const { User } = await withHook('updateOne', function () {
      this.setUpdate(JSON.parse(JSON.stringify(this.getUpdate())));
    });
    const error = await errorOf(User.updateOne({}, { name: 'a', password: NEW }));
    expect(error.code).toBe('UNHASHABLE_WRITE');
  });

  it('cannot lose one by a JSON copy of its $set either, but may delete it', async () => {
    const { User, raw } = await withHook('updateOne', function () {
      const update = this.getUpdate();
      const copy = JSON.parse(JSON.stringify(update.$set));
      if (copy.name === 'copy') update.$set = copy;
      else delete update.$set.password;
    });
    const write = (name) => User.updateOne({}, { $set: { name, password: NEW } }, { upsert: true });
    expect((await errorOf(write('copy'))).code).toBe('UNHASHABLE_WRITE');
    await write('delete');
    expect(await raw.findOne()).not.toHaveProperty('password');
  });

  it('sees nothing of a password in an instance of a class', async () => {
    class Form {
      password = NEW;
      login = new (class {
        pin = NEW;
      })();
    }
    const seen = [];
    const schema = new mongoose.Schema({ password: password(), login: { pin: password() } });
    schema.pre(['findOneAndUpdate', 'replaceOne'], function () {
      seen.push(JSON.stringify(this.getUpdate()));
    });
    schema.pre('insertMany', function (first, second) {
      seen.push(JSON.stringify(second ?? first));
      if (second) first();
    });
    const { User, rows } = await mongo.model(schema);
    const form = new Form();
    await User.insertMany([form]);
    await User.findOneAndUpdate({}, form);
    await User.findOneAndUpdate({}, { $set: form });
    await User.replaceOne({}, form);
    expect([seen.length, form.password, form.login.pin]).toEqual([4, NEW, NEW]);
    expectNoSecrets(seen);
    expectHashOf((await rows())[0].login.pin, NEW);
  });

  it('is followed by errors that quote no confirmation and no misplaced form', async () => {
    const passwordConfirm = { type: String, validate: () => false };
    const logins = [{ pin: password() }];
    const { User } = await mongo.model({ password: password(), passwordConfirm, logins });
    const user = new User({ password: NEW, passwordConfirm: OLD });
    user.logins.push([{ pin: NEW }]);
    const error = await errorOf(user.save());
    expect(Object.keys(error.errors).sort()).toEqual(['logins.0._id', 'passwordConfirm']);
    expectNoSecrets(error);
  });

  it('can store a document or its changes, which then hold nothing of a password', async () => {
    const Log = logModel({ strict: false });
    const { User, raw } = await withHook('save', async function () {
      await Log.create({ data: this.getChanges().$set, list: [this] });
    });
    const user = await User.create({ name: 'a', password: OLD });
    await user.set({ password: NEW }).save();
    expectHashOf((await raw.findOne()).password, NEW);

    await Log.create({ data: user, loose: user, password: user.toObject({ transform: false }) });
    await Log.updateOne({}, { $set: { data: { by: user } }, $push: { list: user } });
    await Log.insertMany([{ data: new Map([['by', user]]) }, user], { lean: true });
    await Log.bulkWrite([{ insertOne: { document: { data: user } } }]);
    const logs = await Log.collection.find().toArray();
    expect(logs.filter(({ data }) => (data?.by ?? data)?.name === 'a')).toHaveLength(4);
    expectNoSecrets(logs);
  });

  it('cannot store the text under a password-like name, by any write', async () => {
    const { User, raw } = await withHook(
      'save',
      function () {
        if (this.name === 'keep') this.old.history.push(this.password);
      },
      { passwordConfirm: String, old: { history: [String] } },
    );
    const form = { password: NEW, passwordConfirm: NEW };
    for (const [write, path] of [
      [() => User.create({ name: 'keep', password: NEW }), 'old.history'],
      [() => User.create(form), 'passwordConfirm'],
      [() => User.insertMany([form]), 'passwordConfirm'],
      [() => User.insertMany([form], { lean: true }), 'passwordConfirm'],
      [() => User.bulkSave([new User(form)]), 'passwordConfirm'],
      [() => User.updateOne({}, form, { upsert: true }), 'passwordConfirm'],
      [() => User.replaceOne({}, form, { upsert: true }), 'passwordConfirm'],
      [() => User.updateOne({}, { password: NEW, $push: { 'old.history': NEW } }), 'old.history'],
      [() => User.bulkWrite([{ updateOne: { filter: {}, update: form } }]), 'passwordConfirm'],
    ]) {
      const error = await errorOf(write);
      expect([error.code, error.message]).toEqual([
        'PLAINTEXT_COPY',
        expect.stringContaining(path),
      ]);
      expectNoSecrets(error);
    }
    expect(await raw.countDocuments()).toBe(0);
    await User.create({ name: NEW, password: NEW });
  });

  it('takes confirmPath as a further confirmation, beside its password', async () => {
    const field = () => password({ confirmPath: 'again' });
    const { User, raw } = await mongo.model(
      { password: field(), local: { pin: field() }, logins: [{ secret: field() }] },
      { strict: false },
    );
    await User.create({});
    for (const form of [
      (again) => ({ password: NEW, again }),
      (again) => ({ local: { pin: NEW, again } }),
      (again) => ({ 'local.pin': NEW, 'local.again': again }),
      (again) => ({ logins: [{ secret: NEW, again }] }),
    ]) {
      for (const write of [
        (data) => User.create(data),
        (data) => User.updateOne({}, data),
        (data) => User.insertMany([data], { lean: true }),
      ]) {
        expect(await codesOf(write(form(OLD)))).toEqual(['MISMATCH']);
        await write(form(NEW));
      }
    }
    expect(JSON.stringify(await raw.find().toArray())).not.toContain('again');
    const clash = await errorOf(() => new mongoose.Schema({ password: field(), again: String }));
    expect(clash.code).toBe('INVALID_DECLARATION');
  });

  it('passes hashed() through', async () => {
    const { User, raw } = await withHook('updateOne', function () {
      this.setUpdate({ ...this.getUpdate(), name: 'a' });
    });
    await User.updateOne({}, { password: hashed(OLD_HASH) }, { upsert: true });
    expect((await raw.findOne()).password).toBe(OLD_HASH);
  });
});
