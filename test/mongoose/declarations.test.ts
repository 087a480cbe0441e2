import mongoose from 'mongoose';
import * as core from 'passfield';
import { hashers, listOf, mongooseAdapter, passwordJsonSchema, Types } from 'passfield/mongoose';
import { describe, expect, it, vi } from 'vitest';
import { uniqueName } from '../support/databases.js';
import { codesOf, errorOf } from '../support/errors.js';
import {
  at,
  expectHashOf,
  expectNoSecrets,
  NEW,
  OLD_HASH,
  onMongo,
  password,
  WEAK,
} from './support.js';

const { Schema } = mongoose;

describe('A declaration', () => {
  it.each([
    ['a misspelt option', { p: password({ minLenght: 9 }) }, 'INVALID_OPTION'],
    ['trim', { p: password({ trim: true }) }, 'INVALID_OPTION'],
    ['a default', { p: password({ default: NEW }) }, 'INVALID_OPTION'],
    ['an array of passwords', { p: [password()] }, 'INVALID_DECLARATION'],
    ['an array of the bare type', { p: [[Types.Password]] }, 'INVALID_DECLARATION'],
    ['a map of passwords', { p: { type: Map, of: Types.Password } }, 'INVALID_DECLARATION'],
    ['a union', { p: { type: 'Union', of: [Number, password()] } }, 'INVALID_DECLARATION'],
    ['a real confirmation before', { p_confirm: String, p: password() }, 'INVALID_DECLARATION'],
    ['a real confirmation after', { p: password(), p_compare: String }, 'INVALID_DECLARATION'],
  ])('throws for %s', async (name, definition, code) => {
    // Mongoose 8.16 has no unions, and says so itself.
    if (name === 'a union' && !Schema.Types.Union) code = undefined;
    expect((await errorOf(() => new Schema(definition))).code).toBe(code);
  });

  it('takes no setter or default afterwards either', () => {
    const path = new Schema({ p: password() }).path('p');
    expect(() => path.set((text) => text.trim())).toThrow(/alter/);
    expect(() => path.default(NEW)).toThrow(/same password/);
  });

  it("is core's type, and cannot be taken over", () => {
    expect(Types).toBe(core.Types);
    expect(() => (Schema.Types.Password = Schema.Types.String)).toThrow(TypeError);
  });

  it('throws where Mongoose lacks what the guards need', async () => {
    for (const version of ['8.9.0', '9.99.0']) {
      const Stranger = Object.assign(function () {}, { Types: {} });
      mongooseAdapter({ version, Schema: Stranger, Model: function () {} });
      expect((await errorOf(() => new Stranger.Types.Password('p', {}))).code).toBe(
        'INVALID_DECLARATION',
      );
    }
  });

  it('validates with no connection', async () => {
    const User = new mongoose.Mongoose().model('User', { password: password() });
    await new User({ password: NEW }).validate();
    expect(await codesOf(new User({ password: WEAK }).validate())).toEqual(['TOO_SHORT']);
    expect(await codesOf(User.validate({ password: WEAK }))).toEqual(['TOO_SHORT']);
  });
});

onMongo('A Password field', (mongo) => {
  async function expectGuarded(User, path = 'password', more = {}) {
    const stored = async ({ _id }) =>
      at(await mongo.db.collection(User.collection.name).findOne({ _id }), path);
    const user = await User.create({
      ...more,
      [path]: `first ${NEW}`,
      [`${path}_compare`]: `first ${NEW}`,
    });
    expectHashOf(await stored(user), `first ${NEW}`);
    await User.updateOne({ _id: user._id, ...more }, { [path]: NEW });
    expectHashOf(await stored(user), NEW);
    expect(await codesOf(User.create({ ...more, [path]: NEW, [`${path}_compare`]: WEAK }))).toEqual(
      ['MISMATCH'],
    );
    expectNoSecrets([user, await User.find().lean(), await User.aggregate([{ $match: {} }])]);
  }
  const plain = () => new Schema({ name: String, password: password() });

  it.each([
    ['cloned', () => plain().clone()],
    ['added', () => new Schema({}).add(plain())],
    ['given in an array of schemas', () => new Schema([plain(), { age: Number }])],
    ['picked', () => plain().pick(['password'])],
    ['left by omit', () => plain().omit(['name'])],
    ['set by path()', () => new Schema({}).path('password', password())],
    [
      'under another typeKey',
      () =>
        new Schema({ password: { $type: Types.Password, workFactor: 4 } }, { typeKey: '$type' }),
    ],
    [
      'not strict, with timestamps',
      () => new Schema({ password: password() }, { strict: false, timestamps: true }),
    ],
    ['strict: throw', () => new Schema({ password: password() }, { strict: 'throw' })],
    [
      'with its own save()',
      () =>
        plain().method(
          'save',
          function (options) {
            return mongoose.Model.prototype.save.call(this, options);
          },
          { suppressWarning: true },
        ),
    ],
  ])('works in a schema that is %s', async (_, make) => {
    await expectGuarded((await mongo.model(make())).User);
  });

  it('keeps its hasher through add() and clone()', async () => {
    const field = { type: Types.Password, hasher: hashers.bcrypt(), workFactor: 4 };
    await expectGuarded(
      (await mongo.model(new Schema({}).add(new Schema({ password: field })).clone())).User,
    );
  });

  it('works on a second connection, another collection and another Mongoose instance', async () => {
    const schema = plain();
    await expectGuarded((await mongo.model(schema)).User);
    await expectGuarded(mongo.connection.model('User', undefined, uniqueName('others')));
    const instance = await new mongoose.Mongoose().connect(mongo.url);
    const second = await mongoose.createConnection(mongo.url).asPromise();
    try {
      await expectGuarded(second.model('Second', schema));
      await expectGuarded(instance.model('Third', new instance.Schema({ password: password() })));
      await expectGuarded(mongoose.model(uniqueName('Moved'), schema).useConnection(second));
      await expectGuarded(
        mongooseAdapter(instance).createList('Listed', { fields: { password: password() } }).model,
      );
    } finally {
      await Promise.all([instance.disconnect(), second.close()]);
    }
  });

  it('works in a schema that holds itself, and in a subdocument alone', async () => {
    const node = new Schema({ password: password() });
    node.add({ child: node });
    const { User } = await mongo.model({ root: node });
    await expectGuarded(User, 'root.password');
    const tree = await User.create({ root: { child: { child: { password: NEW } } } });
    expect(await tree.root.child.child._.password.compare(NEW)).toBe(true);
  });

  it('works in discriminators, from the base model too', async () => {
    const { User, raw } = await mongo.model({ name: String, password: password() });
    const Admin = User.discriminator(uniqueName('Admin'), new Schema({ code: password() }));
    const Robot = User.discriminator(uniqueName('Robot'), new Schema({ code: String }));
    await expectGuarded(Admin);
    await expectGuarded(Admin, 'code');
    await expectGuarded(User, 'code', { __t: Admin.modelName });

    await User.insertMany(
      [
        { __t: Robot.modelName, code: 'R2' },
        { __t: Admin.modelName, name: 'a', code: NEW },
      ],
      { lean: true },
    );
    expectHashOf((await raw.findOne({ name: 'a' })).code, NEW);
    expect((await User.findOne({ __t: Robot.modelName, code: 'R2' }).lean()).code).toBe('R2');
    const vague = await errorOf(User.updateOne({ name: 'a' }, { code: NEW }, { strict: false }));
    expect(vague.code).toBe('UNHASHABLE_WRITE');
  });

  it('works where only a discriminator, or an embedded one, has a password', async () => {
    const schema = new Schema({ ways: [new Schema({}, { discriminatorKey: 'kind' })] });
    schema.path('ways').discriminator('Local', new Schema({ secret: password() }));
    const { User, raw } = await mongo.model(schema);
    await User.create({ ways: [{ kind: 'Local', secret: NEW }] });
    await User.updateOne({}, { $push: { ways: { kind: 'Local', secret: NEW } } });
    const { ways } = await raw.findOne();
    expect(ways).toHaveLength(2);
    for (const { secret } of ways) expectHashOf(secret, NEW);

    const base = await mongo.model({ name: String });
    await base.User.find();
    const { modelName } = base.User.discriminator(uniqueName('Member'), plain());
    await expectGuarded(base.User, 'password', { __t: modelName });
    await base.User.updateMany({}, { password: `loose ${NEW}` }, { strict: false });
    expectHashOf((await base.raw.findOne()).password, `loose ${NEW}`);
  });

  it('is shared with a second copy of the package', async () => {
    vi.resetModules();
    const copy = await import('passfield/mongoose');
    expect(copy.listOf).not.toBe(listOf);
    const { User, raw } = await mongo.model({ password: { type: copy.Types.Password } });
    await copy.listOf(User).create({ password: copy.hashed(OLD_HASH) });
    expect((await raw.findOne()).password).toBe(OLD_HASH);
    expect(copy.passwordJsonSchema(User)).toEqual(passwordJsonSchema(User));
  });

  it('leaves a model without one alone', async () => {
    const { User, raw } = await mongo.model({ password: String, password_compare: String });
    await User.insertMany([{ password: WEAK, password_compare: NEW }]);
    expect(await User.findOne({ password: WEAK }).select('-_id -__v').lean()).toEqual({
      password: WEAK,
      password_compare: NEW,
    });
    expect(await raw.countDocuments({ password: WEAK })).toBe(1);
  });

  it('has a $jsonSchema under which the database refuses what is no hash', async () => {
    const { User, raw, seed } = await mongo.model();
    const validate = (options?) =>
      mongo.db.command({
        collMod: raw.collectionName,
        validator: { $jsonSchema: passwordJsonSchema(User, options) },
      });
    await validate();
    await seed();
    await User.create({ password: NEW, login: null, auth: { pin: null } });
    for (const path of [
      'password',
      'auth.pin',
      'login.secret',
      'accounts.1.secret',
      'keys.home.secret',
    ]) {
      for (const value of [NEW, OLD_HASH.slice(0, 59), `${OLD_HASH}x`, 5]) {
        expect((await errorOf(raw.updateOne({}, { $set: { [path]: value } }))).code).toBe(121);
      }
    }
    await validate({ pattern: 'own:[0-9]+' });
    expect((await raw.updateOne({}, { $set: { password: 'own:1' } })).modifiedCount).toBe(1);
    expect((await errorOf(() => passwordJsonSchema(new Schema({})))).code).toBe('INVALID_OPTION');
  });
});
