import mongoose from 'mongoose';
import { violationsOf } from 'passfield/mongoose';
import { expect, it } from 'vitest';
import { codesOf, errorOf } from '../support/errors.js';
import { everywhere, expectHashOf, NEW, OLD, onMongo, password } from './support.js';

onMongo('Saving a document', (mongo) => {
  it("hashes what the application's hooks set, however late they run", async () => {
    const schema = new mongoose.Schema({ name: String, password: password() });
    schema.pre('save', function () {
      this.password = NEW;
    });
    schema.pre('updateOne', function () {
      this.set({ password: OLD });
    });
    schema.pre('insertMany', function (first, second) {
      // Mongoose 8 passes `next` first.
      (second ?? first)[0].password = NEW;
      if (second) first();
    });
    const { User, rows } = await mongo.model(schema);
    await User.create({});
    expectHashOf((await rows())[0].password, NEW);
    await User.updateOne({}, { name: 'x' });
    expectHashOf((await rows())[0].password, OLD);
    await User.insertMany([{}], { lean: true });
    expectHashOf((await rows())[1].password, NEW);
  });

  it('ends with the last password after a failed save is tried again', async () => {
    const { User, raw } = await mongo.model();
    await User.create({ email: 'taken@example.com' });
    const user = new User({
      email: 'taken@example.com',
      password: OLD,
      password_compare: OLD,
      accounts: [{ secret: OLD }],
    });
    const stored = () => raw.findOne({ _id: user._id });
    expect((await errorOf(user.save())).code).toBe(11000);
    await user.set({ email: 'a@example.com' }).save();
    expectHashOf((await stored()).password, OLD);
    expectHashOf((await stored()).accounts[0].secret, OLD);

    expect(
      (await errorOf(user.set({ email: 'taken@example.com', password: NEW }).save())).code,
    ).toBe(11000);
    expect(await user._.password.compare(OLD)).toBe(true);
    await user.set({ email: 'b@example.com' }).save();
    expectHashOf((await stored()).password, NEW);
  });

  it.each([
    ['save', false],
    ['save', true],
    ['bulkSave', false],
  ])('keeps a password set at any point of a %s (failing: %s)', async (method, fails) => {
    const { User, raw } = await mongo.model();
    await User.create({ email: 'taken@example.com' });
    const moments = [
      (act) => act(),
      (act) => setImmediate(act),
      (act) => mongo.connection.once('operation-start', () => queueMicrotask(act)),
      (act) => mongo.connection.once('operation-end', act),
    ];
    for (const [index, moment] of moments.entries()) {
      for (const first of [{ password: OLD, password_compare: OLD }, {}]) {
        const email = `${index}${Object.keys(first).length}@example.com`;
        const user = await User.create({ email, password: `first ${OLD}`, login: { secret: OLD } });
        user.set({ ...first, name: 'x', ...(fails && { email: 'taken@example.com' }) });
        const saving = (method === 'save' ? user.save() : User.bulkSave([user])).catch(
          (error) => error,
        );
        await new Promise((done) =>
          moment(() => done(user.set({ password: NEW, 'login.secret': NEW }))),
        );
        const outcome = await saving;
        expect(outcome.code).toBe(fails ? 11000 : undefined);
        await user.set({ email }).save();
        const stored = await raw.findOne({ email });
        expectHashOf(stored.password, NEW);
        expectHashOf(stored.login.secret, NEW);
      }
    }
  });

  it('ends with the last password after a transaction is retried', async () => {
    const { User, raw } = await mongo.model();
    const old = await User.create({ email: 'a@example.com', password: OLD });
    const fresh = new User({ email: 'b@example.com', password: NEW, password_compare: NEW });
    const update = { 'login.secret': NEW };
    old.password = NEW;
    let attempts = 0;
    await mongo.connection.transaction(async (session) => {
      await old.save({ session });
      await fresh.save({ session });
      await User.updateMany({}, update, { session });
      if (++attempts > 1) return;
      const error = new mongoose.mongo.MongoServerError({ message: 'Try again.' });
      error.addErrorLabel('TransientTransactionError');
      throw error;
    });
    const rows = await raw.find().toArray();
    expect([attempts, rows.length]).toEqual([2, 2]);
    for (const hash of rows.flatMap((row) => [row.password, row.login.secret]))
      expectHashOf(hash, NEW);
  });

  it('carries its passwords into a copy', async () => {
    const { User, raw, seed } = await mongo.model({ ...everywhere(), email: String });
    const row = await seed();
    const loaded = await User.findOne();
    await raw.deleteMany({});
    await User.bulkWrite([{ insertOne: { document: loaded } }]);
    expect(await raw.findOne()).toEqual(row);
    await raw.deleteMany({});
    // Mongoose 8.16 cannot validate the subdocuments of any clone.
    const copy = mongoose.version.startsWith('8.16.')
      ? new User(loaded)
      : new User(loaded).$clone();
    await copy.set({ name: 'x' }).validate();
    await new User(new User({ password: NEW })).$clone().save();
    expectHashOf((await raw.findOne()).password, NEW);
    expect(
      await codesOf(new User(new User({ password: NEW, password_compare: OLD })).save()),
    ).toEqual(['MISMATCH']);
  });

  it('has its hashes back after being rebuilt without them', async () => {
    const { User, seed } = await mongo.model();
    await seed();
    const user = await User.findOne();
    await user.set({ accounts: [...user.toObject().accounts.reverse(), { name: 'c' }] }).save();
    expect(user.accounts.map((each) => each.secret_is_set)).toEqual([true, true, false]);
  });

  it.each([
    ['without ids', { _id: false }, {}],
    ['without ids, not selected', { _id: false }, { select: false }],
    ['not selected', {}, { select: false }],
    ['required', {}, { required: true }],
  ])('never loses the hash of a subdocument that is %s', async (_, options, field) => {
    const login = new mongoose.Schema({ secret: password(field) }, options);
    // Mongoose takes no `select` inside a map.
    const entry = new mongoose.Schema({ secret: password() }, options);
    const { User, raw } = await mongo.model({
      login,
      accounts: [login],
      keys: { type: Map, of: entry },
      deep: { list: [{ inner: login }] },
    });
    const hashes = async () =>
      JSON.stringify(await raw.findOne())
        .match(/\$2b\$[^"]+/g)
        ?.sort();
    const json = (user) => JSON.parse(JSON.stringify(user));
    const changes = [
      (user) => user.accounts.reverse(),
      (user) => user.accounts.unshift({ secret: null }),
      (user) => user.markModified('accounts'),
      (user) => ['login', 'keys', 'deep'].forEach((path) => user.markModified(path)),
      (user) => (user.accounts = user.toObject().accounts.reverse()),
      (user) => (user.accounts = user.accounts.map((each) => ({ ...each })).reverse()),
      (user) =>
        json(user)
          .accounts.reverse()
          .forEach((each, index) => user.accounts.set(index, each)),
      (user) => (user.login = user.login?.toObject() ?? {}),
      (user) => user.keys.set('a', user.keys.get('a').toObject() ?? {}),
      (user) => (user.keys = json(user).keys),
      (user) => (user.deep = json(user).deep),
      (user) => user.set(user.toObject()),
      (user) => user.overwrite(json(user)),
    ];
    for (const change of changes) {
      await raw.deleteMany({});
      const one = { secret: OLD };
      await User.create({
        login: one,
        accounts: [one, one],
        keys: { a: one },
        deep: { list: [{ inner: one }] },
      });
      const [before, user] = [await hashes(), await User.findOne()];
      const save = async () => (change(user), user.save());
      await save().catch((error) =>
        expect(error.code ?? violationsOf(error)[0]?.code, String(change)).toMatch(
          /^(WOULD_ERASE_HASH|REQUIRED)$/,
        ),
      );
      expect(await hashes(), String(change)).toEqual(before);
    }
  });

  it('stores no plaintext by way of hydrate(), a default or another field', async () => {
    const { User, rows } = await mongo.model({
      password: password(),
      extra: {},
      accounts: { type: [{ secret: password() }], default: [{ secret: NEW }] },
    });
    const forged = User.hydrate({ _id: new mongoose.Types.ObjectId(), password: NEW });
    forged.isNew = true;
    expect((await errorOf(forged.save())).code).toBe('MALFORMED_HASH');
    const copy = new User({ password: NEW }).toObject({ transform: false });
    expect((await errorOf(User.create({ extra: copy, accounts: [] }))).code).toBe(
      'UNHASHABLE_WRITE',
    );
    expect((await errorOf(User.create({}))).code).toBe('MALFORMED_HASH');
    expect((await errorOf(User.updateOne({}, { extra: 1 }, { upsert: true }))).code).toBe(
      'MALFORMED_HASH',
    );
    expect(await rows()).toEqual([]);
  });
});
