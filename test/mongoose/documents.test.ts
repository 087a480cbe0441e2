import mongoose from 'mongoose';
import { hashed, passphrase, violationsOf } from 'passfield/mongoose';
import { expect, it } from 'vitest';
import { codesOf, errorOf } from '../support/errors.js';
import {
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
    const clearing = (await load()).set({ password: null, password_compare: NEW });
    expect(await codesOf(clearing.save({ validateBeforeSave: false }))).toEqual(['MISMATCH']);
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
});
