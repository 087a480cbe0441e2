// Code that is right with a String field and a hashing hook.
import mongoose from 'mongoose';
import { hashed, Password, Types } from 'passfield/mongoose';
import { expect, it, vi } from 'vitest';
import { codesOf, errorOf } from '../support/errors.js';
import { expectHashOf, expectNoSecrets, NEW, OLD, OLD_HASH, onMongo, password } from './support.js';

onMongo('Ordinary code', (mongo) => {
  it('assigns a document its own hashes, and changes nothing', async () => {
    const { User, raw, seed } = await mongo.model();
    const row = await seed();
    const user = await User.findOne();
    user.password = row.password;
    user.pw = hashed(user.password);
    user.login.secret = `${user.login.secret}`;
    expect(user.modifiedPaths()).toEqual([]);
    user.auth = { label: 'x', pin: user.auth.pin };
    user.accounts = user.accounts.map(({ _id, secret }) => ({ _id, secret, name: 'x' }));
    expect(['auth', 'auth.pin', 'accounts.0.secret'].map((path) => user.isModified(path))).toEqual([
      true,
      false,
      false,
    ]);
    await user.save();
    expect(await raw.findOne()).toMatchObject({
      password: row.password,
      auth: { label: 'x', pin: row.auth.pin },
      accounts: row.accounts.map(({ secret }) => ({ secret, name: 'x' })),
    });
    expect(await codesOf(user.set({ 'auth.pin': user.password }).save())).toEqual(['LOOKS_HASHED']);
  });

  it.each([true, false])('asks isModified, with select: %s', async (select) => {
    const field = () => password({ keepOnEmpty: true, select });
    const { User } = await mongo.model({
      password: field(),
      local: { email: String, pin: field() },
    });
    await User.create({ password: OLD, local: { pin: OLD } });
    const changed = async (data) => {
      const user = (await User.findOne()).set(data);
      return ['password', 'local.pin'].filter((path) => user.isModified(path));
    };
    expect(await changed({ password: '', 'local.pin': undefined })).toEqual([]);
    expect(await changed({ local: { email: 'a' } })).toEqual([]);
    expect(await changed({ password: null, local: { pin: NEW } })).toEqual([
      'password',
      'local.pin',
    ]);
    expect(new User({ password: '' }).modifiedPaths()).toEqual([]);
  });

  it('caches a user as JSON, and hydrates it', async () => {
    const { User, raw, seed } = await mongo.model();
    const row = await seed();
    const user = User.hydrate(JSON.parse(JSON.stringify(await User.findOne())));
    expect([user.password_is_set, user.accounts[0].secret_is_set]).toEqual([undefined, undefined]);
    expect([
      await user._.password.compare(OLD),
      await user.accounts[1]._.secret.compare(OLD),
    ]).toEqual([true, true]);
    user.accounts.reverse();
    await user.set({ name: 'x' }).save();
    expect((await raw.findOne()).password).toBe(row.password);
  });

  it.each(['$ignore', 'unmarkModified'])('drops a password with %s', async (drop) => {
    const { User, raw } = await mongo.model();
    const [user] = await User.create([{ email: 'a', password: OLD }, { email: 'taken' }]);
    for (const save of [() => user.save(), () => User.bulkSave([user])]) {
      user.set({ email: 'taken', password: NEW })[drop]('password');
      expect((await errorOf(save)).code).toBe(11000);
      await user.set({ email: 'b' }).save();
      expectHashOf((await raw.findOne({ email: 'b' })).password, OLD);
    }
  });

  it('compares after a save that came to nothing', async () => {
    const { User, raw } = await mongo.model(
      { password: password() },
      { optimisticConcurrency: true },
    );
    await User.create({ password: OLD });
    const [stale, staleInBulk] = [await User.findOne(), await User.findOne()];
    await raw.updateOne({}, { $inc: { __v: 1 } });
    const undone = await User.findOne();
    await errorOf(stale.set({ password: NEW }).save());
    await errorOf(User.bulkSave([staleInBulk.set({ password: NEW })]));
    await errorOf(
      mongo.connection.transaction(async (session) => {
        await undone.set({ password: NEW }).save({ session });
        expect(await undone._.password.compare(NEW)).toBe(true);
        throw new Error('Undo it.');
      }),
    );
    for (const { _ } of [stale, staleInBulk, undone]) {
      expect([await _.password.compare(NEW), await _.password.compare(OLD)]).toEqual([false, true]);
    }
  });

  it('declares allowNull: false, and asks for a JSON schema', async () => {
    const { User, raw } = await mongo.model({
      password: password({ allowNull: false }),
      pin: password(),
    });
    const user = await User.create({});
    expect(await codesOf(User.updateOne({}, { password: null }))).toEqual(['REQUIRED']);
    expect(await codesOf(user.set({ password: '' }).save())).toEqual(['REQUIRED']);
    await User.updateOne({}, { password: NEW });
    await User.updateOne({}, { $unset: { password: 1 } });
    expect(await raw.findOne()).not.toHaveProperty('password');
    expect(User.schema.toJSONSchema().properties).toMatchObject({
      password: { type: 'string' },
      pin: { type: ['string', 'null'] },
    });
    expect(User.schema.toJSONSchema({ useBsonType: true }).properties.password).toEqual({
      bsonType: 'string',
    });
  });

  it('validates a body with Model.validate(), and writes the result', async () => {
    const login = new mongoose.Schema({ age: Number, secret: password() });
    const { User, raw } = await mongo.model({ password: password(), login, logins: [login] });
    for (const body of [
      { password: NEW, password_compare: OLD },
      { password_confirm: OLD },
      { logins: [{ secret: NEW, secret_confirm: OLD }] },
    ]) {
      expect(await codesOf(User.validate(body))).toEqual(['MISMATCH']);
    }
    await User.create(await User.validate({ password: NEW, password_compare: NEW }));
    expectHashOf((await raw.findOne()).password, NEW);
    const bad = { age: 'old', secret: NEW };
    for (const body of [{ login: bad }, { logins: [bad] }, { logins: [[bad]] }, { login: [bad] }]) {
      for (const entry of [
        () => User.validate(body),
        () => new User(body).validate(),
        () => User.castObject(body),
        () => User.hydrate(body).validate(),
        () => User.bulkWrite([{ updateOne: { filter: {}, update: body } }]),
      ]) {
        expectNoSecrets(
          await (async () => entry())().then(
            () => undefined,
            (error) => error,
          ),
        );
      }
    }
    const { errors } = await errorOf(new User().set({ login: NEW }).validate());
    expect(errors.login.reason.name).toBe('ObjectExpectedError');
    expectNoSecrets(errors);
  });

  it('answers a rejected password with the status of its error', async () => {
    const field = password({ required: true, validate: (text) => text !== OLD });
    const { User } = await mongo.model({ age: Number, password: field, logins: [{ pin: field }] });
    const unordered = { ordered: false, throwOnValidationError: true };
    const forms = [{ password: 'x' }, { password: OLD }, { password: null }, { password: {} }];
    for (const form of [...forms, { password: NEW, logins: [{ pin: 'x' }] }]) {
      for (const write of [
        () => User.create(form),
        () => User.create([form]),
        () => User.validate(form),
        () => Promise.reject(new User(form).validateSync()),
        () => User.insertMany([form]),
        () => User.bulkSave([new User(form)]),
        () => User.findOneAndUpdate({}, form),
        () => User.bulkWrite([{ insertOne: { document: form } }]),
      ]) {
        expect([form, `${write}`, (await errorOf(write)).statusCode]).toEqual([
          form,
          `${write}`,
          400,
        ]);
      }
    }
    expect((await errorOf(User.insertMany([forms[0]], unordered))).statusCode).toBe(400);
    expect((await errorOf(User.create({ password: NEW, age: 'x' }))).statusCode).toBeUndefined();
  });

  it('compares two loads, and fakes a user', async () => {
    const { User, seed } = await mongo.model();
    const row = await seed();
    expect((await User.findOne())._doc.password).toEqual((await User.findOne())._doc.password);
    expect(User.hydrate({ password: OLD_HASH })._doc.password).not.toEqual(
      User.hydrate(row)._doc.password,
    );
    for (const given of [OLD_HASH, hashed(OLD_HASH)]) {
      const { compare } = new User({ password: given })._.password;
      expect([await compare(OLD), await compare(NEW)]).toEqual([true, false]);
    }
    const user = new User();
    vi.spyOn(user._.password, 'compare').mockResolvedValue(true);
    expect(await user._.password.compare(NEW)).toBe(true);
  });

  it('adds password_is_set in a hook, or in a match function', async () => {
    const schema = new mongoose.Schema({
      password: password(),
      friends: [{ type: 'ObjectId', ref: 'User' }],
    });
    schema.pre('find', function () {
      if (this.getOptions().comment) this.where({ password_is_set: false });
    });
    schema.pre('aggregate', function () {
      this.pipeline().unshift({ $match: { password_is_set: false } });
    });
    const { User } = await mongo.model(schema);
    const friends = await User.create([{ password: OLD }, { password: OLD }]);
    await User.create({ friends });
    expect(await User.find().comment('x').cursor().toArray()).toHaveLength(1);
    expect(await User.aggregate().limit(9).cursor().toArray()).toHaveLength(1);
    expect(await User.aggregate().limit(9)).toHaveLength(1);
    const match = () => ({ password_is_set: true });
    const found = await User.findOne({ password: null })
      .populate({ path: 'friends', match })
      .lean();
    expect(found.friends.map(Object.keys)).toEqual(Array(2).fill(['_id', 'friends', '__v']));
  });

  it('declares the field as NestJS would have it', () => {
    expect([Password, mongoose.Types.Password]).toEqual([Types.Password, Types.Password]);
    expect(Object.getPrototypeOf(Password.prototype).constructor).toBe(mongoose.SchemaType);
    // As it does for `() => Types.Password`, and for a type without options.
    expect(() => Object.getPrototypeOf(Password).prototype).toThrow(/no class/);
    Password.type = String;
    expect(() => new mongoose.Schema({ all: [Password] })).toThrow(/cannot be an array/);
  });
});
