import bcryptjs from 'bcryptjs';
import mongoose from 'mongoose';
import { Types } from 'passfield/mongoose';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { isAvailable, scratchDatabase, uniqueName } from '../support/databases.js';
import { everythingIn } from '../support/errors.js';

const { MongoClient, ObjectId } = mongoose.mongo;

export const OLD = 'the old lighthouse';
export const NEW = 'a new café by the sea';
export const WEAK = 'qz7#kw';
export const OLD_HASH = bcryptjs.hashSync(OLD, 4);

export const password = (options = {}) => ({ type: Types.Password, workFactor: 4, ...options });

/** A password in each kind of place. */
export function everywhere() {
  const login = () => new mongoose.Schema({ name: String, secret: password() });
  return {
    email: { type: String, unique: true },
    name: String,
    password: password({ alias: 'pw' }),
    auth: { label: String, pin: password() },
    login: login(),
    accounts: [login()],
    keys: { type: Map, of: login() },
  };
}

/** A document for `everywhere()`, each of whose hashes is its own and matches OLD. */
export function seedRow() {
  const hash = () => bcryptjs.hashSync(OLD, 4);
  const login = (name) => ({ name, secret: hash(), _id: new ObjectId() });
  return {
    _id: new ObjectId(),
    email: 'user@example.com',
    password: hash(),
    auth: { label: 'door', pin: hash() },
    login: login('main'),
    accounts: [login('a'), login('b')],
    keys: { home: login('home') },
    __v: 0,
  };
}

export const at = (row, path) => path.split('.').reduce((value, key) => value?.[key], row);

export function expectHashOf(stored, text) {
  expect(stored).toMatch(/^\$2b\$04\$.{53}$/);
  expect(bcryptjs.compareSync(text, stored)).toBe(true);
}

export function expectNoPlaintext(value) {
  const shown = everythingIn(value);
  for (const text of [OLD, NEW, WEAK]) expect(shown).not.toContain(text);
}

export function expectNoSecrets(value) {
  expectNoPlaintext(value);
  expect(everythingIn(value)).not.toMatch(/\$2[aby]\$\d\d\$/);
}

function useMongo() {
  let scratch, connection, client;
  beforeAll(async () => {
    scratch = await scratchDatabase('mongodb');
    connection = await mongoose.createConnection(scratch.url).asPromise();
    client = await new MongoClient(scratch.url).connect();
  });
  afterAll(async () => {
    await Promise.all([connection?.close(), client?.close()]);
    await scratch?.drop();
  });
  return {
    get url() {
      return scratch.url;
    },
    get connection() {
      return connection;
    },
    get db() {
      return client.db();
    },
    /** A `User` model on a new collection, and that collection through the bare driver. */
    async model(definition: object = everywhere(), options = {}) {
      const schema =
        definition instanceof mongoose.Schema
          ? definition
          : new mongoose.Schema(definition, options);
      if (connection.models.User) connection.deleteModel('User');
      const User = connection.model('User', schema, uniqueName('users'));
      await User.init();
      const raw = client.db().collection(User.collection.name);
      return {
        User,
        raw,
        rows: () => raw.find().sort({ _id: 1 }).toArray(),
        /** Empties the collection, plants `seedRow()` and gives it. */
        async seed() {
          const row = seedRow();
          await raw.deleteMany({});
          await raw.insertOne(row);
          return row;
        },
      };
    },
  };
}

export function onMongo(title: string, suite: (mongo: ReturnType<typeof useMongo>) => void) {
  describe.skipIf(!isAvailable('mongodb'))(title, () => suite(useMongo()));
}
