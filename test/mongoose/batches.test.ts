import { hashers, violationsOf } from 'passfield/mongoose';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../support/errors.js';
import { expectHashOf, expectNoSecrets, NEW, onMongo, password, WEAK } from './support.js';

const insertOne = (document) => ({ insertOne: { document } });
const upsert = ({ name, ...update }) => ({ updateOne: { filter: { name }, update, upsert: true } });
const rowsOf = (error) => violationsOf(error).map(({ row, code }) => `${row} ${code}`);

onMongo('A batch', (mongo) => {
  /** A model whose hasher counts its calls. */
  async function counting(options = {}) {
    const bcrypt = hashers.bcrypt({ workFactor: 4 });
    const hashed = [];
    const hasher = {
      length: 60,
      recognizes: (text) => bcrypt.recognizes(text),
      verify: (...args) => bcrypt.verify(...args),
      hash: (text, context) => (hashed.push(text), bcrypt.hash(text, context)),
    };
    const field = password({ ...options, workFactor: undefined, hasher });
    return { hashed, ...(await mongo.model({ name: String, password: field })) };
  }
  const three = (second) => [
    { name: 'a', password: NEW },
    { name: 'b', ...second },
    { name: 'c', password: NEW },
  ];

  const ordered = {
    create: (User, rows) => User.create(rows),
    'create with arguments': (User, rows) => User.create(...rows),
    insertMany: (User, rows) => User.insertMany(rows),
    'lean insertMany': (User, rows) => User.insertMany(rows, { lean: true }),
    bulkSave: (User, rows) => User.bulkSave(rows.map((row) => new User(row))),
    'bulkWrite of inserts': (User, rows) => User.bulkWrite(rows.map(insertOne)),
    'bulkWrite without validation': (User, rows) =>
      User.bulkWrite(rows.map(insertOne), { skipValidation: true }),
  };
  describe.each(Object.keys(ordered))('by %s', (name) => {
    it('hashes and writes nothing if one row is bad, and names it', async () => {
      const { User, rows, hashed } = await counting({ isRequired: true });
      for (const [second, code] of [
        [{ password: WEAK }, 'TOO_SHORT'],
        [{}, 'REQUIRED'],
      ]) {
        const error = await errorOf(ordered[name](User, three(second)));
        expect(rowsOf(error)).toEqual([`1 ${code}`]);
        expect(error.message).toContain('(row 1)');
      }
      expect([hashed, await rows()]).toEqual([[], []]);
      await ordered[name](User, three({ password: NEW }));
      expect(hashed).toHaveLength(3);
      expect(new Set((await rows()).map((row) => row.password)).size).toBe(3);
    });
  });

  it('names the row of a bad or a refused update', async () => {
    const { User, rows, hashed } = await counting();
    const weak = await errorOf(User.bulkWrite(three({ password: WEAK }).map(upsert)));
    expect(rowsOf(weak)).toEqual(['1 TOO_SHORT']);
    const refused = await errorOf(User.bulkWrite(three({ $min: { password: NEW } }).map(upsert)));
    expect([refused.code, refused.message.endsWith('(row 1)')]).toEqual(['UNHASHABLE_WRITE', true]);
    expect([hashed, await rows()]).toEqual([[], []]);
  });

  const unordered = {
    create: (User, rows) => User.create(rows, { aggregateErrors: true }),
    insertMany: (User, rows) => User.insertMany(rows, { ordered: false, rawResult: true }),
    'lean insertMany': (User, rows) =>
      User.insertMany(rows, { ordered: false, rawResult: true, lean: true }),
    'bulkWrite of inserts': (User, rows) =>
      User.bulkWrite(rows.map(insertOne), { ordered: false, skipValidation: true }),
    'bulkWrite of updates': (User, rows) => User.bulkWrite(rows.map(upsert), { ordered: false }),
  };
  it.each(Object.keys(unordered))(
    'by unordered %s writes the good rows, and reports the bad',
    async (name) => {
      const { User, rows } = await counting();
      const result = await unordered[name](User, three({ password: WEAK }));
      expect(rowsOf(result)).toEqual(['1 TOO_SHORT']);
      expectNoSecrets(result);
      expect((await rows()).map((row) => row.name).sort()).toEqual(['a', 'c']);
      for (const row of await rows()) expectHashOf(row.password, NEW);
    },
  );

  it('gives every row of updateMany the same hash', async () => {
    const { User, rows, hashed } = await counting();
    await User.insertMany([{}, {}]);
    await User.updateMany({}, { password: NEW });
    const [first, second] = await rows();
    expect([hashed.length, first.password]).toEqual([1, second.password]);
  });

  it('returns lean rows with their ids, and forgets row numbers afterwards', async () => {
    const { User } = await counting();
    const [lean] = await User.insertMany([Object.freeze({ name: 'a', password: NEW })], {
      lean: true,
    });
    expect(Object.keys(lean)).toEqual(['name', '_id']);
    const [user] = await User.insertMany([{ password: NEW }]);
    expect(rowsOf(await errorOf(user.set({ password: WEAK }).save()))).toEqual([
      'undefined TOO_SHORT',
    ]);
  });

  it('waits its turn, however much longer than the queue it is', async () => {
    const { User } = await mongo.model({ password: password() });
    const rows = Array.from({ length: 1200 }, () => ({ password: NEW }));
    expect(await User.create(rows)).toHaveLength(rows.length);
  });
});
