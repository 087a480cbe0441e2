import mongoose from 'mongoose';
import { hashed, passphrase, violationsOf } from 'passfield/mongoose';
import { expect, it } from 'vitest';
import { codesOf, errorOf } from '../support/errors.js';
import {
  everywhere,
  expectHashOf,
  expectNoSecrets,
  NEW,
  OLD,
  OLD_HASH,
  onMongo,
  password,
  WEAK,
} from './support.js';

onMongo('A document', (mongo) => {
  it('compares by promise and by callback, at every kind of path', async () => {
    const { User, seed } = await mongo.model();
    await seed();
    for (const fields of ['', '-password -auth.pin -login.secret -accounts.secret']) {
      const user = await User.findOne().select(fields);
      const all = [
        user._.password,
        user._.auth.pin,
        user.login._.secret,
        user.accounts[1]._.secret,
        user.keys.get('home')._.secret,
      ];
      for (const { compare } of all) {
        expect([await compare(OLD), await compare(NEW)]).toEqual([true, false]);
      }
      const answer = await new Promise((done) =>
        user._.password.compare(OLD, (...args) => done(args)),
      );
      expect(answer).toEqual([null, true]);
    }
  });

  it("loads a subdocument's own hash, wherever the projection put it", async () => {
    const { User } = await mongo.model({ accounts: [{ secret: password({ select: false }) }] });
    await User.create({ accounts: [{ secret: OLD }, { secret: NEW }] });
    const user = await User.findOne();
    user.accounts.shift();
    expect(user.accounts[0].secret_is_set).toBeUndefined();
    expect(await user.accounts[0]._.secret.compare(NEW)).toBe(true);
    expect(await user.accounts[0]._.secret.compare(OLD)).toBe(false);
    const nameless = await User.findOne().select('-_id');
    expect((await errorOf(nameless.accounts[0]._.secret.compare(OLD))).code).toBe(
      'HASH_UNAVAILABLE',
    );
  });

  it('compares with the stored password until the new one is saved, then forgets the text', async () => {
    const { User, rows } = await mongo.model();
    const user = await User.create({ password: OLD, password_compare: OLD });
    user.password = NEW;
    expect([user.password, await user._.password.compare(OLD)]).toEqual([NEW, true]);
    await user.save();
    expect([await user._.password.compare(OLD), await user._.password.compare(NEW)]).toEqual([
      false,
      true,
    ]);
    expect(user.password).toBe((await rows())[0].password);
    expect([user.password_compare, user.password_is_set, user.auth.pin_is_set]).toEqual([
      undefined,
      true,
      false,
    ]);
  });

  it('takes hashed() and passphrase(), and refuses a bare hash and other types', async () => {
    const { User, rows } = await mongo.model({ password: password({ requireDigit: true }) });
    const user = await User.create({ password: hashed(OLD_HASH) });
    expect((await rows())[0].password).toBe(OLD_HASH);
    await User.updateOne({}, { password: passphrase(NEW) });
    expectHashOf((await rows())[0].password, NEW);
    for (const [value, code] of [
      [OLD_HASH, 'LOOKS_HASHED'],
      [12345678, 'INVALID_TYPE'],
      [{ $gt: '' }, 'INVALID_TYPE'],
      [[NEW], 'INVALID_TYPE'],
    ]) {
      expect(await codesOf(user.set({ password: value }).save())).toEqual([code]);
      expect(await codesOf(User.updateOne({}, { password: value }))).toEqual([code]);
    }
    expect((await errorOf(User.updateOne({}, { password: hashed(NEW) }))).code).toBe(
      'MALFORMED_HASH',
    );
  });

  it("fails with Mongoose's ValidationError, tagged and without the value", async () => {
    const { User } = await mongo.model();
    const data = { password: 'password', accounts: [{ secret: WEAK }] };
    for (const error of [
      await errorOf(User.create(data)),
      new User(data).validateSync(),
      await errorOf(User.updateOne({}, data)),
    ]) {
      expect(error).toBeInstanceOf(mongoose.Error.ValidationError);
      expect(error.message).toContain('[password:rejectCommon:User:password]');
      expect(error.message).toContain('[password:minLength:User:accounts.0.secret]');
      expect(Object.keys(error.errors).sort()).toEqual(['accounts.0.secret', 'password']);
      expectNoSecrets(error);
    }
  });

  it('checks a confirmation in any order, on its own too, and uses it once', async () => {
    const { User } = await mongo.model({ password: password({ keepOnEmpty: true }) });
    expect(await codesOf(User.create({ password_confirm: NEW }))).toEqual(['MISMATCH']);
    const { _id } = await User.create({ password: OLD });
    const load = () => User.findById(_id);
    for (const data of [
      { password_compare: NEW },
      { password: '', password_compare: NEW },
      { password: null, password_confirm: NEW },
      { password: NEW, password_compare: NEW, password_confirm: OLD },
    ]) {
      expect(await codesOf((await load()).set(data).save())).toEqual(['MISMATCH']);
      expect(await codesOf(User.updateOne({}, data))).toEqual(['MISMATCH']);
    }
    const user = await load();
    user.password_compare = OLD;
    user.password = NEW;
    expect(await codesOf(user.save())).toEqual(['MISMATCH']);
    user.password_compare = NEW;
    await user.save();
    await user.set({ password: '', password_compare: '' }).save();
    await User.updateOne({}, { password: '', password_compare: '' });
    expect(await (await load())._.password.compare(NEW)).toBe(true);
    await user.set({ password: OLD }).save();
    expect(await (await load())._.password.compare(OLD)).toBe(true);
  });

  it('is required in each of the forms, on create and when cleared', async () => {
    const { User, raw } = await mongo.model({
      kind: String,
      a: password({ isRequired: true, select: false }),
      b: password({ required: [true, 'Give b.'] }),
      c: password({
        required: [
          function () {
            return this.kind === 'local';
          },
          'Give c.',
        ],
      }),
    });
    const missing = violationsOf(await errorOf(User.create({ kind: 'local', b: '' })));
    expect(missing.map(({ path, code }) => `${path} ${code}`).sort()).toEqual([
      'a REQUIRED',
      'b REQUIRED',
      'c REQUIRED',
    ]);
    expect(missing.map(({ message }) => message)).toEqual(
      expect.arrayContaining(['Give b.', 'Give c.']),
    );
    expect(await codesOf(User.insertMany([{ a: NEW }], { lean: true }))).toEqual(['REQUIRED']);

    await User.create({ a: NEW, b: NEW });
    expect(await codesOf(User.updateOne({}, { $unset: { a: 1 } }))).toEqual(['REQUIRED']);
    expect(await codesOf((await User.findOne()).set({ a: null }).save())).toEqual(['REQUIRED']);
    await raw.updateOne({}, { $set: { b: null } });
    await (await User.findOne()).set({ kind: 'other' }).save();
    expect((await raw.findOne()).kind).toBe('other');
  });

  it('is required in a new subdocument, unless a stored hash takes its place', async () => {
    const login = new mongoose.Schema({ name: String, secret: password({ required: true }) });
    const { User, raw } = await mongo.model({
      login,
      accounts: [login],
      keys: { type: Map, of: login },
    });
    await User.create({});
    for (const data of [
      { login: { name: 'a' } },
      { accounts: [{}] },
      { 'keys.a': { name: 'a' } },
    ]) {
      expect(await codesOf((await User.findOne()).set(data).save())).toEqual(['REQUIRED']);
    }
    expect(await codesOf(User.updateOne({}, { $push: { accounts: {} } }))).toEqual(['REQUIRED']);
    await User.updateOne({}, { login: { secret: NEW } });
    await (await User.findOne()).set({ login: { name: 'b' } }).save();
    expectHashOf((await raw.findOne()).login.secret, NEW);
  });

  it("shows the application's validators the text, and their errors nothing", async () => {
    const seen = [];
    const validate = [
      {
        validator: (text) => (seen.push(text), text !== OLD),
        message: (props) => `Not ${props.value}.`,
      },
      {
        validator: async (text) => {
          if (text.startsWith(WEAK)) throw new Error(`Bad: ${text}`);
        },
      },
    ];
    const { User } = await mongo.model({ name: String, password: password({ validate }) });
    const user = await User.create({ password: NEW });
    await user.set({ name: 'x' }).save();
    await User.updateOne({}, { password: NEW }, { runValidators: true });
    expect(seen).toEqual([NEW, NEW]);
    for (const [text, message] of [
      [OLD, 'Not [hidden].'],
      [WEAK + WEAK, 'Bad: [hidden]'],
    ]) {
      for (const write of [
        () => User.create({ password: text }),
        () => User.updateOne({}, { password: text }),
      ]) {
        const error = await errorOf(write);
        expect(error.errors.password.message).toBe(message);
        expectNoSecrets(error);
      }
    }
  });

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
    await new User(loaded).$clone().set({ name: 'x' }).validate();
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
    const { User, raw } = await mongo.model({
      login,
      accounts: [login],
      keys: { type: Map, of: login },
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
