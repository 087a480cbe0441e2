import mongoose from 'mongoose';
import { expect, it } from 'vitest';
import { uniqueName } from '../support/databases.js';
import { codesOf, errorOf } from '../support/errors.js';
import { expectHashOf, expectNoSecrets, NEW, OLD_HASH, onMongo, password } from './support.js';

const moving = { overwriteDiscriminatorKey: true };

onMongo('A row that changes its discriminator', (mongo) => {
  /** Only a member's `code` is a password. The one row is a guest. */
  async function family(base = {}) {
    const { User, raw } = await mongo.model({ name: String, ...base });
    const kind = (name, fields) =>
      User.discriminator(uniqueName(name), new mongoose.Schema(fields), name);
    const Member = kind('member', { code: password() });
    const models = {
      User,
      Member,
      Guest: kind('guest', {}),
      Robot: kind('robot', { code: String }),
    };
    await raw.insertOne({ __t: 'guest' });
    return { ...models, raw };
  }

  it.each(
    Object.entries({
      'the base model': ({ User }, update) => User.updateOne({}, update, moving),
      $set: ({ User }, $set) => User.updateOne({}, { $set }, moving),
      'a filter on the old key': ({ User }, update) =>
        User.updateMany({ __t: 'guest' }, update, moving),
      'the old model': ({ Guest }, update) => Guest.findOneAndUpdate({}, update, moving),
    }),
  )('gets its new password judged and hashed, through %s', async (_, move) => {
    const models = await family();
    const wrong = { __t: 'member', code: NEW, code_compare: 'another' };
    expect(await codesOf(move(models, wrong))).toEqual(['MISMATCH']);
    expect((await models.raw.findOne()).__t).toBe('guest');

    await move(models, { __t: 'member', code: NEW, code_compare: NEW });
    const { code, ...rest } = await models.raw.findOne({}, { projection: { _id: 0 } });
    expectHashOf(code, NEW);
    expect(rest).toEqual({ __t: 'member' });
  });

  it("can be given the base model's password in the same update", async () => {
    const { Guest, raw } = await family({ password: password() });
    await Guest.updateOne({}, { __t: 'robot', password: NEW, code: 'R2' }, moving);
    const row = await raw.findOne();
    expectHashOf(row.password, NEW);
    expect(row).toMatchObject({ __t: 'robot', code: 'R2' });
  });

  it('is hashed where the old discriminator has plain text at that path', async () => {
    const { Robot, raw } = await family();
    await raw.updateOne({}, { $set: { __t: 'robot' } });
    await Robot.updateOne({}, { $set: { __t: 'member', code: NEW } }, moving);
    expectHashOf((await raw.findOne()).code, NEW);
  });

  it('comes back without its hash', async () => {
    const { Guest, raw } = await family();
    await raw.updateOne({}, { $set: { code: OLD_HASH } });
    const options = { ...moving, lean: true, returnDocument: 'after' };
    const row = await Guest.findOneAndUpdate({}, { __t: 'member' }, options);
    expect(row.__t).toBe('member');
    expectNoSecrets(row);
  });

  it.each([{}, { password: password() }])(
    "is refused in a sibling's lean insertMany if it has a password",
    async (base) => {
      const { Guest, Member, Robot, raw } = await family(base);
      const rows = [{ name: 'first' }, { __t: 'member', code: NEW }];
      for (const Sibling of [Guest, Robot]) {
        const error = await errorOf(Sibling.insertMany(rows, { lean: true }));
        expect([error.code, error.message]).toEqual([
          'UNHASHABLE_WRITE',
          expect.stringContaining('(row 1)'),
        ]);
        expectNoSecrets(error);
      }
      expect(await raw.countDocuments()).toBe(1);

      await Member.insertMany(rows, { lean: true });
      expectHashOf((await raw.findOne({ __t: 'member' })).code, NEW);
      await Robot.insertMany([{ __t: 'robot', code: 'R2' }, { code: 'R3' }], { lean: true });
      expect(await raw.countDocuments({ code: /^R\d$/ })).toBe(2);
    },
  );
});
