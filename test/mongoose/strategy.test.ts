// The strategy on models that passfield did not design.
import { createHmac } from 'node:crypto';
import mongoose from 'mongoose';
import { listOf } from 'passfield/mongoose';
import { expect, it, onTestFinished } from 'vitest';
import { codeOf, email, resetSecret, strategyOn } from '../behaviour/strategies.js';
import { uniqueName } from '../support/databases.js';
import { codesOf, errorOf } from '../support/errors.js';
import {
  expectHashOf,
  expectNoPlaintext,
  NEW,
  OLD,
  OLD_HASH,
  onMongo,
  password,
} from './support.js';

const { Schema } = mongoose;
const { BSON } = mongoose.mongo;
const UUID = '0b7f1c5e-1111-4222-8333-444455556666';
const ANY_CASE = { locale: 'en', strength: 2 };

onMongo('The strategy', (mongo) => {
  const schemaOf = (paths = {}, options = {}) =>
    new Schema({ email: String, password: password(), ...paths }, options);

  /** The commands that `work` sent, and how many documents each examined. */
  async function profile(work) {
    await mongo.db.command({ profile: 2 });
    await work().finally(() => mongo.db.command({ profile: 0 }));
    const log = mongo.db.collection('system.profile');
    const entries = await log.find({ op: { $in: ['query', 'update'] }, ns: /users/ }).toArray();
    await log.drop();
    return entries;
  }

  it.each([
    ['Number', Number, 0],
    ['String', String, 'zed'],
    ['Buffer', Buffer, Buffer.from([0, 255, 254, 1])],
    ['UUID', Schema.Types.UUID, new BSON.UUID(UUID)],
    ['BigInt', BigInt, 2n ** 53n + 1n],
    ['Date', Date, new Date('2020-01-02T03:04:05.678Z')],
    ['Decimal128', Schema.Types.Decimal128, new BSON.Decimal128('1.50')],
    ['Mixed, holding an ObjectId', Schema.Types.Mixed, new BSON.ObjectId()],
    ['Mixed, holding a number', Schema.Types.Mixed, 7],
    ['Mixed, holding an object', Schema.Types.Mixed, { org: new BSON.ObjectId(), n: 1 }],
    ['a subdocument', new Schema({ org: String, n: Number }, { _id: false }), { org: 'a', n: 1 }],
    ['nested paths', { org: String, n: Number }, { org: 'a', n: 1 }],
  ])('works in every method with an _id of %s', async (kind, _id, value) => {
    const { User, raw, rows } = await mongo.model(
      schemaOf({ _id, password: password({ workFactor: 5 }) }),
    );
    await raw.insertOne({ _id: value, email, password: OLD_HASH });
    const list = listOf(User);
    const { auth, signsIn, change, reset } = strategyOn(list, { history: 3 });
    const user = await list.findOne({ email });
    expect([await list.findOne({ id: user.id }), await list.update(user.id, user)]).toEqual([
      user,
      user,
    ]);
    expect(await signsIn(email, OLD)).toBe(true);
    expect((await rows())[0].password).toMatch(/^\$2b\$05\$/);
    const key = value.constructor === Object ? user.id : (await User.findOne())._id;
    await change(key, OLD, NEW);
    expect(await codesOf(reset(OLD))).toEqual(['REUSED']);
    await auth.forget(key);
    expect(await reset(OLD)).toEqual(user);
    expect(await list.findOne({ id: '{"$ne":null}' })).toBeNull();

    await raw.deleteMany({});
    expect(await list.create({ id: key, email, password: OLD })).toEqual(user);
    expect(await raw.countDocuments({ _id: kind.endsWith('an object') ? key : value })).toBe(1);
  });

  const hide = function () {
    this.where({ deleted: { $ne: true } });
  };
  it.each([
    ['pre findOne', (schema) => schema.pre('findOne', hide)],
    ['pre find', (schema) => schema.pre('find', hide)],
    ['both', (schema) => schema.pre(/^find/, hide)],
    [
      'post findOne',
      (schema) =>
        schema.post('findOne', (user) => user?.deleted && mongoose.overwriteMiddlewareResult(null)),
    ],
    [
      'an overriding static',
      (schema) =>
        schema.static('findOne', function (filter) {
          return mongoose.Model.findOne.call(this, { ...filter, deleted: { $ne: true } });
        }),
    ],
  ])('does not know a user who is hidden by %s', async (kind, addHook) => {
    const schema = schemaOf({ deleted: Boolean });
    addHook(schema);
    const { User, raw } = await mongo.model(schema);
    const list = listOf(User);
    const { auth, signsIn, change } = strategyOn(list);
    const { id } = await auth.signUp({ email, password: OLD });
    const token = await auth.createResetToken(email);
    await raw.updateMany({}, { $set: { deleted: true } });
    expect([
      await signsIn(email, OLD),
      await list.findOne({ email }),
      await auth.createResetToken(email),
    ]).toEqual([false, null, null]);
    expect([
      await codeOf(change(id, OLD, NEW)),
      await codeOf(auth.resetPassword(token, NEW)),
    ]).toEqual(['ITEM_NOT_FOUND', 'TOKEN_INVALID']);
    // Such a hook hides the second user from the application's own findOne too.
    if (kind === 'post findOne') return;
    await auth.signUp({ email, password: NEW });
    expect([await signsIn(email, OLD), await signsIn(email, NEW)]).toEqual([false, true]);
  });

  it("runs a model's validators on the document, and sees its unselected values", async () => {
    const validate = {
      validator(text) {
        return !text.includes(this.team);
      },
      message: '{VALUE} names your team.',
    };
    const { User, rows } = await mongo.model(
      schemaOf({
        team: String,
        name: { type: String, select: false },
        password: password({ validate, notSimilarTo: ['name'] }),
      }),
    );
    const list = listOf(User);
    const { auth, change, reset } = strategyOn(list);
    const details = { team: 'café', name: 'Quillfeather' };
    const { id } = await auth.signUp({ email, password: OLD, ...details });
    for (const write of [
      (text) => auth.signUp({ email: 'other', password: text, ...details }),
      (text) => change(id, OLD, text),
      (text) => reset(text),
      (text) => list.update(id, { password: text }),
    ]) {
      expect(await codesOf(write(NEW))).toEqual(['INVALID_PASSWORD_RULE']);
      expectNoPlaintext(await errorOf(write(NEW)));
      expect(await codesOf(write('quillfeather1'))).toEqual(['TOO_SIMILAR']);
    }
    expectHashOf((await rows())[0].password, OLD);
    expect(await list.findOne({ id })).not.toHaveProperty('name');
  });

  it("checks a model's validators first at sign-up, as it does the policy", async () => {
    const validate = (text) => text !== NEW;
    const { User } = await mongo.model(schemaOf({ password: password({ validate }) }));
    const { auth } = strategyOn(listOf(User));
    await auth.signUp({ email, password: OLD });
    for (const identity of [email, 'free@example.com']) {
      expect(await codeOf(auth.signUp({ email: identity, password: NEW }))).toBe(
        'PASSWORD_REJECTED',
      );
    }
  });

  it('lets canSignIn see unselected paths and defaults, which no item shows', async () => {
    const { User, raw } = await mongo.model(
      schemaOf({
        banned: { type: Boolean, select: false },
        active: { type: Boolean, default: true },
      }),
    );
    await raw.insertOne({ email, password: OLD_HASH });
    const canSignIn = (user) => user.active && !user.banned;
    const { auth, signsIn } = strategyOn(listOf(User), { canSignIn });
    const { item } = await auth.validate({ email, password: OLD });
    expect(Object.keys(item)).toEqual(['id', 'email', 'active', 'password_is_set']);
    await raw.updateMany({}, { $set: { banned: true } });
    expect([await signsIn(email, OLD), await auth.createResetToken(email)]).toEqual([false, null]);
  });

  it('lets it see nested ones too, and shows them and nested hashes on no item', async () => {
    const part = () => ({ note: String, secret: { type: String, select: false } });
    const child = new Schema({ ...part(), pin: password({ select: false }) }, { _id: false });
    const { User, raw } = await mongo.model(
      schemaOf({ nested: part(), one: child, many: [child] }),
    );
    const nested = { note: 'shown', secret: 'kept' };
    const one = { ...nested, pin: OLD_HASH };
    await raw.insertOne({ email, password: OLD_HASH, nested, one, many: [one] });
    const seen = [];
    const { auth } = strategyOn(listOf(User), { canSignIn: (user) => seen.push(user) });
    const { item } = await auth.validate({ email, password: OLD });
    expect(seen).toMatchObject([{ nested, one: nested, many: [nested] }]);
    expect(item).toMatchObject({ many: [{ note: 'shown' }] });
    expect(JSON.stringify(item)).not.toContain('kept');
    expect(JSON.stringify([item, seen])).not.toContain(OLD_HASH);
  });

  it.each([false, true])('takes an unselected identity (ignoreCase: %s)', async (ignoreCase) => {
    const { User, raw } = await mongo.model(schemaOf({ email: { type: String, select: false } }));
    const { auth, signsIn, reset } = strategyOn(listOf(User), { ignoreCase });
    await auth.signUp({ email, password: OLD });
    expect(await reset(NEW)).not.toHaveProperty('email');
    expect(await signsIn(email, NEW)).toBe(true);
    const token = await auth.createResetToken(email);
    await raw.updateMany({}, { $set: { email: 'other@example.com' } });
    expect(await codeOf(auth.checkResetToken(token))).toBe('TOKEN_INVALID');
  });

  it("takes the first release's token for an unselected identity, which it did not sign", async () => {
    const { User, raw } = await mongo.model(schemaOf({ email: { type: String, select: false } }));
    const id = String((await raw.insertOne({ email, password: OLD_HASH })).insertedId);
    const sign = (...parts) =>
      createHmac('sha256', resetSecret)
        .update(
          JSON.stringify(['passfield.reset-password', 'v1', User.modelName, 'password', ...parts]),
        )
        .digest('base64url');
    const expiry = Date.now() + 3_600_000;
    const content = JSON.stringify([id, expiry, sign('state', id, undefined, OLD_HASH, expiry)]);
    const payload = Buffer.from(content).toString('base64url');
    const { auth } = strategyOn(listOf(User));
    expect((await auth.resetPassword(`v1.${payload}.${sign('token', payload)}`, NEW)).id).toBe(id);
  });

  it.each([
    ['an unselected date', 'since', { since: { type: Date, select: false } }],
    ['a number', 'since', { since: Number }],
    ['a date with a default', 'since', { since: { type: Date, default: Date.now } }],
    ['a nested date', 'auth.since', { auth: { since: Date } }],
    ['a nested, unselected date', 'auth.since', { auth: { since: { type: Date, select: false } } }],
  ])('sets %s as changedAt, and binds tokens to it', async (_, changedAt, paths) => {
    const { User, raw } = await mongo.model(
      schemaOf({ ...paths, password: password({ changedAt }) }),
    );
    const { insertedId } = await raw.insertOne({ email });
    const { auth } = strategyOn(listOf(User), { allowResetWithoutPassword: true });
    const [token, before] = [await auth.createResetToken(email), Date.now()];
    await auth.resetPassword(token, OLD);
    const [time] = await raw.distinct(changedAt);
    expect(Number(time)).toBeGreaterThanOrEqual(before);
    await User.updateOne({ _id: insertedId }, { $unset: { password: 1 } });
    expect(await codeOf(auth.resetPassword(token, NEW))).toBe('TOKEN_INVALID');
  });

  it('with ignoreCase, keeps apart tenants in an array that differ in case', async () => {
    const { User } = await mongo.model(schemaOf({ teams: [String] }));
    await User.create({ email, password: OLD, teams: ['red', 'Blue'] });
    const { signsIn } = strategyOn(listOf(User), { ignoreCase: true });
    const within = (teams) => signsIn(email, OLD, { where: { teams } });
    expect([await within('Blue'), await within('blue')]).toEqual([true, false]);
  });

  it("lets a model's own confirmation see the password at sign-up", async () => {
    const schema = schemaOf({ again: String });
    schema.path('again').validate(function (text) {
      return text === this.password;
    }, 'They differ.');
    schema.pre('save', function () {
      this.again = undefined;
    });
    const { User, rows } = await mongo.model(schema);
    const { auth } = strategyOn(listOf(User));
    await expect(auth.signUp({ email, password: OLD, again: NEW })).rejects.toThrow('They differ.');
    await auth.signUp({ email, password: OLD, again: OLD });
    expectNoPlaintext(await rows());
  });

  it('takes an ObjectId in where, and gives a token for what a setter respells', async () => {
    const set = (text) => text.replace(/\+.*@/, '@');
    const { User } = await mongo.model(
      schemaOf({ email: { type: String, set }, org: Schema.Types.ObjectId }),
    );
    const { auth, signsIn } = strategyOn(listOf(User));
    const org = new BSON.ObjectId();
    await auth.signUp({ email, password: OLD }, { where: { org } });
    const token = await auth.createResetToken('user+news@example.com', { where: { org } });
    await auth.resetPassword(token, NEW, { where: { org: String(org) } });
    expect(await signsIn(email, NEW, { where: { org: new BSON.ObjectId() } })).toBe(false);
  });

  it("heeds the schema's write concern, and its timestamps for a change but not a rehash", async () => {
    const connection = await mongoose
      .createConnection(mongo.url, { monitorCommands: true })
      .asPromise();
    onTestFinished(() => connection.close());
    const concerns = [];
    connection
      .getClient()
      .on('commandStarted', ({ command }) => command.update && concerns.push(command.writeConcern));
    const schema = schemaOf(
      { edited: Number, password: password({ workFactor: 5 }) },
      {
        timestamps: { updatedAt: 'edited', currentTime: () => 77 },
        writeConcern: { w: 1, j: true },
      },
    );
    const User = connection.model(uniqueName('User'), schema);
    const { insertedId } = await User.collection.insertOne({
      email,
      password: OLD_HASH,
      edited: 1,
    });
    const { signsIn, change } = strategyOn(listOf(User));
    const edited = async () => (await User.collection.findOne({})).edited;
    await signsIn(email, OLD);
    expect(await edited()).toBe(1);
    await change(insertedId, OLD, NEW);
    expect([await edited(), concerns]).toEqual([77, Array(2).fill({ w: 1, j: true })]);
  });

  it.each([
    ['has', {}],
    ['lacks', { autoCreate: false }],
  ])("swaps by index where the collection %s the schema's collation", async (_, options) => {
    const { User, raw } = await mongo.model(
      schemaOf({ _id: String }, { collation: ANY_CASE, ...options }),
    );
    await raw.insertMany(Array.from({ length: 50 }, (_, n) => ({ _id: `u${n}` })));
    await raw.insertOne({ _id: 'zed', password: OLD_HASH });
    const entries = await profile(() => strategyOn(listOf(User)).change('zed', OLD, NEW));
    expect(entries.filter(({ op }) => op === 'update')).toMatchObject([{ docsExamined: 1 }]);
  });

  it("finds an identity in any case by the docs' index", async () => {
    const schema = schemaOf().index(
      { email: 1 },
      { unique: true, name: 'email_any_case', collation: ANY_CASE },
    );
    const { User, raw } = await mongo.model(schema);
    await raw.insertMany(Array.from({ length: 50 }, (_, n) => ({ email: `u${n}` })));
    await raw.insertOne({ email: 'Élodie@example.com', password: OLD_HASH });
    const { signsIn } = strategyOn(listOf(User), { ignoreCase: true });
    const entries = await profile(async () =>
      expect(await signsIn('éLODIE@example.com', OLD)).toBe(true),
    );
    expect(entries).toMatchObject([
      { planSummary: expect.stringContaining('IXSCAN { email: 1 }'), docsExamined: 1 },
    ]);
  });
});
