// Wrote stored.json. Run it beside a build of commit 98fcec5, the release that stored format 1,
// with MONGODB_URL, POSTGRES_URL and MYSQL_URL naming empty databases:
//   node write.mjs > stored.json
import { mock } from 'node:test';
import knex from 'knex';
import mongoose from 'mongoose';
import { hashed, hashers, PasswordAuthStrategy, passwordField, Types } from 'passfield';
import { passwordSchema } from 'passfield/graphql';
import { knexAdapter, passwordColumn } from 'passfield/knex';
import { mongooseAdapter } from 'passfield/mongoose';

// Far ahead, so that MongoDB does not expire the counters when a test loads them.
const now = Date.UTC(2100, 0, 1);
mock.timers.enable({ apis: ['Date'], now });

const TABLES = ['users', 'passfield_policies', 'passfield_throttle'];
const resetSecret = 'a secret that only this fixture uses';
const fields = { email: { type: Types.Text }, password: { type: Types.Password, workFactor: 4 } };
const passwords = {
  'plain@example.com': 'crème brûlée 77',
  'long@example.com': 'crème brûlée '.repeat(5),
  'pbkdf2@example.com': 'seven quiet lamps',
  'argon2@example.com': 'eleven green kettles',
  'locked@example.com': 'amber kites drift',
};
const otherHashers = {
  'pbkdf2@example.com': hashers.pbkdf2({ iterations: 1000 }),
  'argon2@example.com': hashers.argon2id({ memoryCost: 8 }),
};

async function use(list) {
  for (const [email, text] of Object.entries(passwords)) {
    const hasher = otherHashers[email];
    const password = hasher ? hashed(await passwordField({ hasher }).hash(text)) : text;
    await list.create({ email, password });
  }
  await list.create({ email: 'invited@example.com' });
  const options = { list, resetSecret, allowResetWithoutPassword: true };
  const auth = new PasswordAuthStrategy({ ...options, throttle: { store: 'database' } });
  const { configure } = passwordSchema({ auth, isAdmin: () => true }).resolvers.Mutation;
  await configure(null, { config: { password: { minLength: 14, requireDigit: 1 } } }, {});
  for (let guess = 0; guess < 9; guess++) {
    await auth.validate({ email: 'Locked@example.com', password: 'wrong' }, { ip: '192.0.2.1' });
  }
  const { id } = await list.findOne({ email: 'locked@example.com' });
  const change = { currentPassword: 'wrong', newPassword: 'walnut harbour 72' };
  for (let guess = 0; guess < 10; guess++) {
    await auth.changePassword(id, change, { ip: '192.0.2.1' }).catch(() => {});
  }
  const tokens = {};
  for (const email of ['plain@example.com', 'invited@example.com']) {
    tokens[email] = await auth.createResetToken(email);
  }
  return tokens;
}

async function onSql(client, connection) {
  const db = knex({ client, connection, useNullAsDefault: true });
  const definitions = [];
  const send = db.client._query;
  db.client._query = function (open, query) {
    if (query.sql.startsWith('create table')) definitions.push(query.sql.replace(/\s+/g, ' '));
    return send.call(this, open, query);
  };
  await db.schema.createTable('users', (t) => {
    t.increments('id');
    t.string('email');
    passwordColumn(t, 'password', { length: 255 });
  });
  const tokens = await use(knexAdapter(db).createList('User', { table: 'users', fields }));
  const rows = {};
  for (const table of TABLES) rows[table] = await db(table);
  await db.destroy();
  return { definitions, rows, tokens };
}

async function onMongo(url) {
  const db = await mongoose.createConnection(url).asPromise();
  const tokens = await use(mongooseAdapter(db).createList('User', { collection: 'users', fields }));
  const rows = {};
  for (const name of TABLES) rows[name] = await db.db.collection(name).find().toArray();
  await db.close();
  return { rows: mongoose.mongo.BSON.EJSON.serialize(rows), tokens };
}

const databases = {
  sqlite: await onSql('better-sqlite3', ':memory:'),
  postgres: await onSql('pg', process.env.POSTGRES_URL),
  mariadb: await onSql('mysql2', process.env.MYSQL_URL),
  mongodb: await onMongo(process.env.MONGODB_URL),
};
console.log(JSON.stringify({ now, resetSecret, passwords, databases }, null, 2));
