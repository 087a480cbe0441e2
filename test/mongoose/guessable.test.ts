// The rules that look at the rest of the row: `notSimilarTo`, and `minStrength` by its values.
import mongoose from 'mongoose';
import { listOf } from 'passfield/mongoose';
import { expect, it, vi } from 'vitest';
import { codesOf } from '../support/errors.js';
import { expectHashOf, NEW, onMongo, password } from './support.js';

const email = 'marguerite@example.com';
const SIMILAR = 'M4rguerite2024!';
const unlike = (options = {}) => password({ notSimilarTo: ['email'], ...options });

onMongo('A password like another value of its row', (mongo) => {
  it('is refused by every write that has both', async () => {
    const { User, raw } = await mongo.model({ email: String, password: unlike() });
    const form = { password: SIMILAR, email };
    for (const write of [
      () => User.create(form),
      () => User.create([form, form]),
      () => new User(form).save({ validateBeforeSave: false }),
      () => Promise.reject(new User(form).validateSync()),
      () => User.validate(form),
      () => User.insertMany([form]),
      () => User.insertMany([form], { lean: true }),
      () => User.bulkSave([new User(form)]),
      () => User.updateOne({}, form),
      () => User.updateOne({}, { password: SIMILAR, $setOnInsert: { email } }, { upsert: true }),
      () => User.updateOne({ email }, { password: SIMILAR }, { upsert: true }),
      () => User.findOneAndReplace({}, form, { upsert: true }),
      () => User.bulkWrite([{ insertOne: { document: form } }]),
      () => User.bulkWrite([{ updateOne: { filter: {}, update: form } }]),
      () => listOf(User).create(form),
    ]) {
      expect([String(write), (await codesOf(write))[0]]).toEqual([String(write), 'TOO_SIMILAR']);
    }
    expect(await raw.countDocuments()).toBe(0);
  });

  it('is refused where the row has been loaded, and not by a bare query', async () => {
    const { User, raw } = await mongo.model({ email: String, password: unlike() });
    const { id } = await User.create({ email, password: NEW });
    const form = { password: SIMILAR };
    for (const write of [
      (user) => user.set(form).save(),
      (user) => user.set(form).save({ validateBeforeSave: false }),
      (user) => User.bulkSave([user.set(form)]),
      (user) => user.updateOne(form),
      () => listOf(User).update(id, form),
    ]) {
      expect(await codesOf(write(await User.findOne()))).toEqual(['TOO_SIMILAR']);
    }
    await (await User.findOne()).set({ ...form, email: 'other@example.com' }).save();
    await raw.updateOne({}, { $set: { email, password: null } });
    await User.updateOne({ email }, form);
    expectHashOf((await raw.findOne()).password, SIMILAR);
  });

  it('is judged again when that value has changed', async () => {
    const { User } = await mongo.model({ email: String, password: unlike() });
    const user = new User({ email, password: SIMILAR });
    expect(await codesOf(user.validate())).toEqual(['TOO_SIMILAR']);
    await user.set({ email: 'other@example.com' }).validate();
    expect(await codesOf(user.set({ email }).save())).toEqual(['TOO_SIMILAR']);
  });

  it('finds the nearest value of that name, and the parts of a nested one', async () => {
    const { User } = await mongo.model({
      email: String,
      name: { first: String, last: String },
      password: password({ notSimilarTo: ['name'] }),
      pin: password({ notSimilarTo: ['name.first'] }),
      local: { email: String, password: unlike() },
      accounts: [new mongoose.Schema({ email: String, secret: unlike() })],
    });
    for (const form of [
      { name: { first: 'Marguerite' }, password: SIMILAR },
      { 'name.last': 'Marguerite', password: SIMILAR },
      { name: { first: 'Marguerite' }, pin: SIMILAR },
      { 'name.first': 'Marguerite', pin: SIMILAR },
      { local: { email, password: SIMILAR } },
      { 'local.email': email, 'local.password': SIMILAR },
      { email, local: { password: SIMILAR } },
      { accounts: [{ email, secret: SIMILAR }] },
      { email, accounts: [{ secret: SIMILAR }] },
    ]) {
      expect(await codesOf(User.create(form))).toEqual(['TOO_SIMILAR']);
      expect(await codesOf(User.updateOne({}, form))).toEqual(['TOO_SIMILAR']);
    }
    const push = { $push: { accounts: { email, secret: SIMILAR } } };
    expect(await codesOf(User.updateOne({}, push))).toEqual(['TOO_SIMILAR']);
    await User.create({ accounts: [{ email }, { secret: SIMILAR }] });
  });

  it('is easier to guess for minStrength', async () => {
    const field = password({ minStrength: 3, notSimilarTo: ['name'] });
    const { User } = await mongo.model({ name: String, password: field });
    await User.create({ password: 'xkqvjzwphtrb' });
    const form = { name: 'xkqvjzwphtrb', password: 'xkqvjzwphtrb' };
    expect(await codesOf(User.create(form))).toContain('TOO_GUESSABLE');
    expect(await codesOf(User.updateOne({}, form))).toContain('TOO_GUESSABLE');
  });

  it('warns of a name that the schema lacks', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    await mongo.model({ email: String, password: password({ notSimilarTo: ['email', 'emial'] }) });
    expect(warn.mock.calls.map(([message]) => message)).toEqual([expect.stringContaining('emial')]);
    warn.mockRestore();
  });
});
