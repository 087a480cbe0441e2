import { randomBytes } from 'node:crypto';
import { createRequire } from 'node:module';
import knex, { type Knex } from 'knex';
import mongoose from 'mongoose';
import { Types, type PasswordOptions } from 'passfield';
import { knexAdapter, passwordColumn } from 'passfield/knex';
import 'passfield/mongoose';
import { startMongodb } from '../../../test/support/servers/mongodb.js';

// Its own types declare the module 'mongoose', and would clash.
const mongoose8 = createRequire(import.meta.url)('mongoose8') as typeof mongoose;

export const COST = 10;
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

/** What the scenarios share, and the clean-up of all that they open. */
export class Bench {
  readonly rounds: number;
  readonly #closers: (() => Promise<unknown>)[] = [];
  readonly #connections = new Map<unknown, mongoose.Connection>();
  #mongoUrl: string | undefined = process.env.MONGODB_URL;

  constructor(rounds: number) {
    this.rounds = rounds;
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

  async guardedSqlite(options: PasswordOptions = {}) {
    const db = await this.sqlite();
    const text = { type: Types.Text };
    const fields = { email: text, name: text, password: { ...options, type: Types.Password } };
    return { db, User: knexAdapter(db).createList('User', { table: 'users', fields }) };
  }

  /** A model on a new collection, whose password has the given type. */
  async model(type: unknown, extend?: (schema: mongoose.Schema) => void, major: 8 | 9 = 9) {
    const orm = major === 9 ? mongoose : mongoose8;
    const connection = this.#connections.get(orm) ?? (await this.#connect(orm));
    const definition = { email: String, name: String, password: { type } };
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
    this.#closers.push(() => connection.dropDatabase().finally(() => connection.close()));
    this.#connections.set(orm, connection);
    return connection;
  }

  async close(): Promise<void> {
    for (const close of this.#closers.toReversed()) await close();
  }
}
