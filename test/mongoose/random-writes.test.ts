import bcrypt from 'bcrypt';
import fc from 'fast-check';
import { violationsOf } from 'passfield';
import { expect, it } from 'vitest';
import { everythingIn } from '../support/errors.js';
import { OLD, onMongo } from './support.js';

// The model: by place, the passwords that it has had, the current one last; null for none.
const PLACES = ['password', 'auth.pin', 'login.secret', 'keys.home.secret', 'a', 'b'];

/** The dotted path of a place. `a` and `b` are array elements, which move. */
function pathOf(place, row) {
  if (place.length > 1) return place;
  return `accounts.${row.accounts.findIndex(({ name }) => name === place)}.secret`;
}

/** Each gives `data`, which is one password and its confirmation by dotted path. */
const SETTERS = {
  save: ({ user, data }) => user.set(data).save(),
  unvalidated: ({ user, data }) => user.set(data).save({ validateBeforeSave: false }),
  twice: async ({ user, data }) => (await user.set(data).save()).save(),
  retried: async ({ user, data }) => {
    const error = await user
      .set({ ...data, email: 'taken@example.com' })
      .save()
      .catch((e) => e);
    if (error.code !== 11000) throw error;
    await user.set({ email: 'user@example.com' }).save();
  },
  bulkSave: ({ User, user, data }) => User.bulkSave([user.set(data)]),
  updateOne: ({ User, q, data }) => User.updateOne(q, data),
  validated: ({ User, q, data }) => User.updateMany(q, { $set: data }, { runValidators: true }),
  upsert: ({ User, q, data }) => User.findOneAndUpdate(q, data, { upsert: true }),
  onDocument: ({ user, data }) => user.updateOne(data),
  bulkWrite: ({ User, q, data }) => User.bulkWrite([{ updateOne: { filter: q, update: data } }]),
  replaceOne: ({ User, user, q, data }) => User.replaceOne(q, withEveryPath(user).set(data)),
  reinsert: async ({ User, user, q, data }) => {
    await user.set(data).validate();
    await User.deleteOne(q);
    await User.insertMany([user], { lean: true });
  },
};

/** None of these may change a password. */
const BYSTANDERS = {
  rename: ({ user }) => user.set({ name: `${user.name}x`, 'login.name': 'x' }).save(),
  reorder: ({ user }) => user.set({ accounts: [user.accounts[1], user.accounts[0]] }).save(),
  rebuild: ({ user }) => user.set({ accounts: user.toObject().accounts.reverse() }).save(),
  fromJson: ({ user }) => user.set(JSON.parse(JSON.stringify(user))).save(),
  overwrite: ({ user }) => user.overwrite(user.toObject()).save(),
  update: ({ User, q }) => User.updateOne(q, { 'auth.label': 'x', password: undefined }),
  replaceBlind: ({ User, user, q }) =>
    expect(User.replaceOne(q, user.toObject())).rejects.toMatchObject({ code: 'WOULD_ERASE_HASH' }),
};

/** A replacement has to say null where there is no password. */
function withEveryPath(user) {
  for (const place of PLACES) {
    const path = pathOf(place, user);
    if (user.get(path) === undefined) user.set(path, null);
  }
  return user;
}

const step = fc.oneof(fc.record({ bystander: fc.constantFrom(...Object.keys(BYSTANDERS)) }), {
  weight: 3,
  arbitrary: fc.record({
    setter: fc.constantFrom(...Object.keys(SETTERS)),
    place: fc.constantFrom(...PLACES),
    kind: fc.constantFrom('good', 'good', 'good', 'weak', 'unconfirmed', 'cleared'),
    tail: fc.string({ unit: 'grapheme', maxLength: 3 }).filter((text) => !text.includes('\0')),
  }),
});

onMongo('Random sequences of writes', (mongo) => {
  it('leave the last password matching, no earlier one, and no plaintext', async () => {
    const { User, raw, seed } = await mongo.model();
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 4, maxLength: 14, size: 'max' }),
      async (steps) => {
        const q = { _id: (await seed())._id };
        await raw.insertOne({ email: 'taken@example.com' });
        const history = Object.fromEntries(PLACES.map((place) => [place, [OLD]]));

        for (const [index, { bystander, setter, place, kind, tail }] of steps.entries()) {
          const user = await User.findOne(q);
          if (bystander) {
            await BYSTANDERS[bystander]({ User, user, q });
            continue;
          }
          const good = kind === 'cleared' ? null : `typed ${index} long ${tail}`;
          const text = kind === 'weak' ? 'typed' : good;
          const path = pathOf(place, user);
          const data = {
            [path]: text,
            [`${path}_confirm`]: kind === 'unconfirmed' ? 'typed otherwise' : text,
          };
          const error = await SETTERS[setter]({ User, user, q, data }).then(
            () => undefined,
            (e) => e,
          );
          if (kind === 'weak' || kind === 'unconfirmed')
            expect(violationsOf(error)).not.toEqual([]);
          else if (error) throw error;
          else history[place].push(text);
          expect(everythingIn(await raw.find().toArray())).not.toContain('typed');
        }

        const row = await raw.findOne(q);
        for (const place of PLACES) {
          const stored = pathOf(place, row)
            .split('.')
            .reduce((value, key) => value[key], row);
          const last = history[place].at(-1);
          if (last === null) expect(stored ?? null).toBeNull();
          for (const text of last === null ? [] : history[place].filter(Boolean)) {
            expect(bcrypt.compareSync(text.normalize('NFC'), stored), place).toBe(text === last);
          }
        }
      },
    );
    await fc.assert(property, { seed: 20261221, numRuns: 60 });
  });
});
