// For cores.ts: prints the milliseconds of 64 sign-ins at once, by passfield or by raw bcrypt.
import bcrypt from 'bcrypt';
import knex from 'knex';
import { PasswordAuthStrategy } from 'passfield';
import { knexAdapter, passwordColumn, Types } from 'passfield/knex';
import { mustHold, time } from './measure.js';

const password = 'plum tractor violin';
const hash = bcrypt.hashSync(password, 10);
const emails = Array.from({ length: 64 }, (_, user) => `user${user}@example.com`);

const db = knex({ client: 'better-sqlite3', connection: ':memory:', useNullAsDefault: true });
await db.schema.createTable('users', (t) => {
  t.increments('id');
  t.string('email').index();
  passwordColumn(t, 'password');
});
await db('users').insert(emails.map((email) => ({ email, password: hash })));

function byPassfield(): (email: string) => Promise<boolean> {
  const fields = { email: { type: Types.Text }, password: { type: Types.Password } };
  const list = knexAdapter(db).createList('User', { table: 'users', fields });
  const auth = new PasswordAuthStrategy({ list });
  return async (email) => (await auth.validate({ email, password })).success;
}

async function byBcrypt(email: string): Promise<boolean> {
  return bcrypt.compare(password, (await db('users').where({ email }).first()).password);
}

const signIn = process.argv[2] === 'ours' ? byPassfield() : byBcrypt;
const allSignIn = async (who: string[]) =>
  mustHold((await Promise.all(who.map(signIn))).every(Boolean), 'a sign-in failed');
// One alone loads what is loaded on first use, and starts no thread.
await allSignIn(emails.slice(0, 1));
console.log(await time(() => allSignIn(emails)));
await db.destroy();
