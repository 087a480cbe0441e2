import mongoose from 'mongoose';
import { hashed, mongooseAdapter } from 'passfield/mongoose';
import { beforeAll, describe, expect, it } from 'vitest';
import { errorOf } from '../support/errors.js';
import { at, NEW, OLD_HASH, onMongo, password, seedRow } from './support.js';
import { TABLE } from './table.js';

const LONG_AGO = new Date('2001-02-03');
const GIVEN = new Date('2011-12-13');
const stamped = (options = {}) => password({ changedAt: 'since', ...options });
const timeBeside = (path) => path.replace(/\w+$/, 'since');

/** As `everywhere()`, with a time beside each password. */
function definition() {
  const login = () => new mongoose.Schema({ name: String, secret: stamped(), since: Date });
  return {
    email: { type: String, unique: true },
    name: String,
    password: stamped({ alias: 'pw' }),
    since: Date,
    auth: { label: String, pin: stamped(), since: Date },
    login: login(),
    accounts: [login()],
    keys: { type: Map, of: login() },
  };
}

/** The paths of the times that a write has just set. */
function newTimes(value, start, path = '') {
  if (value instanceof Date) return +value >= start && +value <= Date.now() ? [path] : [];
  const parts = value?.constructor === Object || Array.isArray(value) ? Object.entries(value) : [];
  return parts.flatMap(([key, part]) => newTimes(part, start, path ? `${path}.${key}` : key));
}

onMongo('changedAt', (mongo) => {
  describe('by every write', () => {
    let users;
    let sent = [];
    beforeAll(async () => {
      users = await mongo.model(definition());
      mongo.connection.set('debug', (_, method) => sent.push(method));
    });

    /** Gives the paths of the new times, and the row that was there before as it now is. */
    async function after(run) {
      const { User, raw, rows } = users;
      const row = seedRow();
      for (const holder of [row, row.auth, row.login, ...row.accounts, row.keys.home]) {
        holder.since = LONG_AGO;
      }
      await raw.deleteMany({});
      await raw.insertOne(row);
      const user = await User.findOne();
      const p = (path = 'password') => ({ [path]: NEW });
      const start = Date.now();
      sent = [];
      await run({ User, user, q: { email: row.email }, o: {}, p, text: NEW });
      const writes = sent.filter((method) => !/^(find|findOne|aggregate)$/.test(method));
      const times = (await rows()).flatMap((each) => newTimes(each, start));
      return { times, writes, user, stored: await raw.findOne({ _id: row._id }) };
    }
    const rowsWith = (outcome) =>
      TABLE.filter((row) => row.outcome === outcome).map((row) => [row.write, row]);

    it.each(rowsWith('hashed'))('is set by %s', async (_, row) => {
      const { times, writes } = await after(row.run);
      expect(writes).toHaveLength(1);
      // A replacement clears auth.pin as well, and `$[]` reaches every element.
      const others = times.filter((path) => path !== timeBeside(row.at));
      expect(times).toContain(timeBeside(row.at));
      expect(others).toEqual(
        row.replaces ? ['auth.since'] : row.write.includes('$[]') ? [expect.any(String)] : [],
      );
    });

    it.each(rowsWith('kept'))('is left by %s', async (_, row) => {
      const { times, stored } = await after(row.run);
      expect(times).toEqual([]);
      for (const path of ['since', 'auth.since', 'login.since', 'accounts.1.since']) {
        expect([path, at(stored, path)]).toEqual([path, LONG_AGO]);
      }
    });

    const change = (user, values) => user.set(values).save();
    // prettier-ignore
    const others = {
      'null': [['since'], ({ User }) => User.updateOne({}, { password: null })],
      '$unset': [['auth.since'], ({ User }) => User.updateOne({}, { $unset: { 'auth.pin': 1 } })],
      'a saved null': [['login.since'], ({ user }) => change(user, { 'login.secret': '' })],
      'a connection that clears': [['since'], ({ User }) => User.db.bulkWrite([{ model: User, name: 'updateOne', filter: {}, update: { $set: { password: null } } }])],
      'hashed()': [['since'], ({ User }) => User.updateOne({}, { password: hashed(OLD_HASH) })],
      'a time of null': [['since'], ({ User }) => User.updateOne({}, { password: NEW, since: null })],
      'an $unset of the time': [['since'], ({ User }) => User.updateOne({}, { password: NEW, $unset: { since: 1 } })],
      'a form that carries the old time': [['since'], ({ user }) => change(user, { ...user.toJSON(), password: NEW })],
      'a spread nested object': [['auth.since'], ({ user }) => change(user, { auth: { ...user.auth, pin: NEW } })],
      'a rebuilt subdocument': [['login.since'], ({ user }) => change(user, { login: { ...user.login.toObject(), secret: NEW } })],
      'a reordered array': [['accounts.1.since'], ({ user }) => ((user.accounts[0].secret = NEW), user.accounts.reverse(), user.save())],
      'a document as the update': [['since'], ({ User, user }) => User.updateOne({}, user.set({ password: NEW }))],
      'a document as the replacement': [['since'], ({ User, user }) => User.replaceOne({}, user.set({ password: NEW }))],
      'an insert of null': [[], ({ User }) => User.create({ password: null })],
      'a removed subdocument': [[], ({ User }) => User.updateOne({}, { $unset: { login: 1, auth: 1 } })],
      '$setOnInsert that finds its row': [[], ({ User }) => User.updateOne({}, { $setOnInsert: { password: NEW } }, { upsert: true })],
    };
    it.each(Object.entries(others))('after %s', async (_, [expected, run]) => {
      expect((await after(run)).times).toEqual(expected);
    });

    it('stays with a password that overwrite() keeps', async () => {
      const { stored } = await after(({ user }) => {
        const { since, auth, ...rest } = user.toObject();
        return user.overwrite(rest).save();
      });
      expect([stored.since, stored.auth.since]).toEqual([LONG_AGO, LONG_AGO]);
    });

    it('is what the write gives it', async () => {
      const form = { password: NEW, since: GIVEN };
      for (const [path, run] of [
        ['since', ({ user }) => change(user, form)],
        ['since', ({ User }) => User.updateOne({}, form)],
        ['since', ({ User }) => User.updateOne({}, { password: NEW, $max: { since: GIVEN } })],
        ['since', ({ User }) => User.bulkWrite([{ updateOne: { filter: {}, update: form } }])],
        ['login.since', ({ user }) => change(user, { login: { secret: NEW, since: GIVEN } })],
      ]) {
        expect(at((await after(run)).stored, path)).toEqual(GIVEN);
      }
    });

    it('is in the document afterwards, as no change', async () => {
      const { user, stored } = await after(({ user }) => {
        user.accounts.push({ secret: NEW });
        return change(user, { password: NEW, 'auth.pin': null, 'keys.home.secret': NEW });
      });
      for (const path of ['since', 'auth.since', 'accounts.2.since', 'keys.home.since']) {
        expect([path, user.get(path)]).toEqual([path, at(stored, path)]);
      }
      expect(user.isModified()).toBe(false);

      const { User, raw } = users;
      const made = [
        await User.create({ email: 'a', password: NEW }),
        ...(await User.insertMany([{ email: 'b', password: NEW }])),
      ];
      for (const { _id, since } of made) expect(since).toEqual((await raw.findOne({ _id })).since);
    });
  });

  it('is taken once the hash is ready', async () => {
    let validatedAt;
    const validate = async () => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      validatedAt = Date.now();
    };
    const { User, raw } = await mongo.model({ password: stamped({ validate }), since: Date });
    await User.updateOne({}, { password: NEW }, { upsert: true });
    expect(+(await raw.findOne()).since).toBeGreaterThanOrEqual(validatedAt);
  });

  it('may lie elsewhere in the schema, have a default, or be a number', async () => {
    const { User, raw } = await mongo.model({
      local: { password: password({ changedAt: 'localAt' }) },
      localAt: { type: Number, default: null },
      pin: password({ changedAt: 'meta.pinAt' }),
      meta: { note: String, pinAt: Date },
    });
    const start = Date.now();
    const form = { 'local.password': NEW, pin: NEW, meta: { note: 'a' } };
    await User.updateOne({}, form, { upsert: true });
    const row = await raw.findOne();
    expect([newTimes(row, start), row.meta.note]).toEqual([['meta.pinAt'], 'a']);
    expect(row.localAt).toBeGreaterThanOrEqual(start);

    await raw.updateOne({}, { $set: { localAt: 1 } });
    await User.updateOne({}, { $unset: { local: 1 } });
    expect((await raw.findOne()).localAt).toBeGreaterThanOrEqual(start);
    expect((await User.create({ pin: NEW })).meta.pinAt).toBeInstanceOf(Date);
  });

  it('must be a path of the schema, which a list adds by itself', async () => {
    const error = await errorOf(mongo.model({ password: stamped() }));
    expect([error.code, error.message]).toEqual([
      'INVALID_DECLARATION',
      expect.stringContaining('since'),
    ]);
    const fields = { password: stamped() };
    const list = mongooseAdapter(mongo.connection).createList('Stamped', { fields });
    await list.create({ password: NEW });
    expect((await list.model.collection.findOne()).since).toBeInstanceOf(Date);
  });
});
