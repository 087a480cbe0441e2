import { randomBytes } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import knex, { type Knex } from 'knex';
import mongoose from 'mongoose';
import { Types, type PasswordOptions } from 'passfield';
import { knexAdapter, passwordColumn } from 'passfield/knex';
import { mongooseAdapter } from 'passfield/mongoose';
import { startMongodb } from '../../../test/support/servers/mongodb.js';
import { mustHold } from './measure.js';

const require = createRequire(import.meta.url);

/** passfield wraps the methods of the Mongoose that it finds, so the bare one is a second copy. */
function untouchedMongoose(name: string): typeof mongoose {
  const folder = dirname(require.resolve(name)) + sep;
  const loaded = Object.entries(require.cache).filter(([file]) => file.startsWith(folder));
  for (const [file] of loaded) delete require.cache[file];
  const copy = require(name) as typeof mongoose;
  Object.assign(require.cache, Object.fromEntries(loaded));
  mustHold(!('Password' in copy.Schema.Types), 'the bare Mongoose is not bare');
  return copy;
}

// By require, since its types declare the module 'mongoose' too.
const mongoose8 = require('mongoose8') as typeof mongoose;
mongooseAdapter(mongoose8);

const MONGOOSES = {
  guarded: mongoose,
  bare: untouchedMongoose('mongoose'),
  guarded8: mongoose8,
  bare8: untouchedMongoose('mongoose8'),
};

export const COST = 10;
/** For hundreds of hashes a round. A lower cost makes our own share of the time larger. */
export const BULK_COST = 8;
export const PASSWORD = 'plum tractor violin';

export interface Person {
  email: string;
  name: string;
  password: string;
}

let serial = 0;
export function people(count: number): Person[] {
  return Array.from({ length: count }, () => ({
    email: `user${++serial}@example.com`,
    name: 'Name',
    password: `${PASSWORD} ${serial}`,
  }));
}

interface ModelOptions {
  readonly workFactor?: number;
  extend?(schema: mongoose.Schema): void;
}

/** What the groups share, and the clean-up of all that they open. */
export class Bench {
  readonly #rounds: number | undefined;
  readonly #closers: (() => Promise<unknown>)[] = [];
  readonly #connections = new Map<unknown, mongoose.Connection>();
  #mongoUrl: string | undefined = process.env.MONGODB_URL;

  constructor(rounds: number | undefined) {
    this.#rounds = rounds;
  }

  /** The rounds asked for on the command line, or else those that a row has time for. */
  rounds(usual = 5): number {
    return this.#rounds ?? usual;
  }

  /** A folder that is removed at the end. */
  folder(): string {
    const folder = mkdtempSync(join(tmpdir(), 'passfield-bench-'));
    this.#closers.push(() => rm(folder, { recursive: true, force: true }));
    return folder;
  }

  /** SQLite in memory: the fastest database, on which our share of the time is largest. */
  async sqlite(): Promise<Knex> {
    const db = knex({ client: 'better-sqlite3', connection: ':memory:', useNullAsDefault: true });
    this.#closers.push(() => db.destroy());
    await db.schema.createTable('users', (t) => {
      t.increments('id');
      t.string('email').index();
      t.string('name');
      passwordColumn(t, 'password');
    });
    return db;
  }

  async guardedSqlite(options: PasswordOptions = {}, hideHash = false) {
    const db = await this.sqlite();
    const text = { type: Types.Text };
    const fields = { email: text, name: text, password: { ...options, type: Types.Password } };
    return { db, User: knexAdapter(db).createList('User', { table: 'users', hideHash, fields }) };
  }

  /** A model on a new collection. In a bare Mongoose its password is a String. */
  async model(copy: keyof typeof MONGOOSES, { extend, ...options }: ModelOptions = {}) {
    const orm = MONGOOSES[copy];
    const type = copy.startsWith('guarded') ? Types.Password : String;
    const connection = this.#connections.get(orm) ?? (await this.#connect(orm));
    const definition = { email: String, name: String, password: { ...options, type } };
    const schema = new orm.Schema(definition as mongoose.SchemaDefinition);
    extend?.(schema);
    const model = connection.model(`User${++serial}`, schema);
    await model.init();
    return model as unknown as mongoose.Model<Person>;
  }

  async #connect(orm: typeof mongoose): Promise<mongoose.Connection> {
    if (!this.#mongoUrl) {
      const server = await startMongodb();
      if (!server) throw new Error('No MongoDB: put mongod on PATH, or set MONGODB_URL.');
      this.#closers.push(server.stop);
      this.#mongoUrl = server.url;
    }
    const dbName = `passfield_bench_${randomBytes(5).toString('hex')}`;
    const connection = await orm.createConnection(this.#mongoUrl, { dbName }).asPromise();
    // Through the driver: once bcryptjs has held the event loop, Mongoose believes itself cut off.
    const database = connection.getClient().db(dbName);
    this.#closers.push(() => database.dropDatabase().finally(() => connection.close()));
    this.#connections.set(orm, connection);
    return connection;
  }

  async close(): Promise<void> {
    for (const close of this.#closers.toReversed()) await close().catch(console.error);
  }
}
