// Inherited and peppered hashes are hashes like any other, and the pepper is a secret too.
import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import mongoose from 'mongoose';
import { legacy } from 'passfield/legacy';
import { hashed, passwordJsonSchema } from 'passfield/mongoose';
import { expect, it } from 'vitest';
import { errorOf, everythingIn } from '../support/errors.js';
import { NEW, OLD, onMongo, password } from './support.js';

const KEY = Buffer.alloc(32, 7).toString('base64');
const pepper = `k1:${KEY}`;
const digest = (name, encoding) => createHash(name).update(OLD).digest(encoding);
const md5 = legacy.md5();
const formats = { legacy: [md5, legacy.ldap()] };

const KINDS = {
  'a bare digest': { options: formats, given: hashed(digest('md5', 'hex')) },
  'an unpacked value': { options: formats, given: hashed(`{SHA}${digest('sha1', 'base64')}`) },
  'a packed value': {
    options: formats,
    given: hashed(md5.pack({ hash: digest('md5', 'hex') })),
    passesGuard: true,
  },
  'a peppered hash': { options: { pepper }, given: OLD, passesGuard: true },
  'a peppered digest': {
    options: { ...formats, pepper },
    given: hashed(digest('md5', 'hex')),
    passesGuard: true,
  },
};

onMongo('A stored value', (mongo) => {
  const guard = (User) =>
    mongo.db.command({
      collMod: User.collection.name,
      validator: { $jsonSchema: passwordJsonSchema(User) },
    });

  it.each(Object.entries(KINDS))('that is %s is kept, and hidden', async (_, kind) => {
    const { options, given, passesGuard = false } = kind;
    const { User, raw } = await mongo.model({
      name: String,
      password: password(options),
      accounts: [{ secret: password(options) }],
    });
    await User.create({ password: given, accounts: [{ secret: given }, { secret: given }] });
    const before = await raw.findOne();
    const user = await User.findOne();
    user.password = user.get('password');
    user.accounts.reverse();
    await user.save();
    await User.replaceOne({}, user);
    expect(await raw.findOne()).toMatchObject({
      password: before.password,
      accounts: before.accounts.toReversed(),
    });
    expect(await user._.password.compare(OLD)).toBe(true);

    await raw.createIndex({ password: 1 }, { unique: true });
    const copy = { password: hashed(before.password) };
    const shown = [
      user,
      await User.find().lean(),
      await User.aggregate([{ $group: { _id: 1, all: { $push: '$$ROOT' } } }]),
      await errorOf(User.create(copy)),
      await errorOf(User.insertMany([copy])),
      await errorOf(User.aggregate([{ $project: { n: { $toInt: '$password' } } }])),
    ];
    await guard(User);
    const refusal = await User.updateOne({}, { name: 'a' }).then(
      () => undefined,
      (error) => error,
    );
    expect(refusal === undefined).toBe(passesGuard);
    expect(everythingIn([shown, refusal])).not.toContain(before.password);
  });

  it('that is old plaintext is not quoted by the guard that refuses it', async () => {
    const { User, raw } = await mongo.model({ name: String, local: { password: password() } });
    await raw.insertOne({ local: { password: OLD } });
    await guard(User);
    const error = await errorOf(User.updateOne({}, { name: 'a' }));
    expect(error.code).toBe(121);
    expect(everythingIn(error)).not.toContain(OLD);
  });

  it('stays peppered in every copy of its schema, none of which shows the pepper', async () => {
    const field = Object.freeze(password({ pepper }));
    const schema = new mongoose.Schema({
      password: field,
      local: { pin: field },
      login: new mongoose.Schema({ secret: field }),
      accounts: [{ secret: field }],
      keys: { type: Map, of: { secret: field } },
    });
    schema.path('added', field);
    const copies = [schema.clone(), schema.pick(['password']), new mongoose.Schema(schema.obj)];
    for (const each of [schema, ...copies, new mongoose.Schema().add(schema)]) {
      const { User, raw } = await mongo.model(each);
      await User.create({ password: NEW });
      expect((await raw.findOne()).password).toMatch(/^\$pepper\$k1\$/);
      const error = await errorOf(User.create({ password: 'x' }));
      const shown = inspect([each, User.schema, error], { depth: 9 });
      expect(shown + JSON.stringify([each.obj, each.path('password')])).not.toContain(KEY);
    }
    expect(field.pepper).toBe(pepper);
  });
});
