// The table in docs/knex-writes.md, as code. Each write starts from `users` with the rows A and B,
// and gets `given`: a password and its confirmation. `row` makes a frozen row from it.
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { knexAdapter } from 'passfield/knex';
import { drain, passwordField } from './harness.js';
import { INSERTS, UPDATES } from './statements.js';
import {
  A,
  B,
  C,
  D,
  hashes,
  keeps,
  unhashable,
  filters,
  postgres,
  mariadb,
  userA,
  merging,
  streamable,
  rename,
  type Write,
} from './write-kit.js';

const NAMES: Write[] = [
  hashes('`withSchema(schema)`', [A], ({ db, given, schema }) =>
    userA(db).withSchema(schema).update(given),
  ),
  hashes("`knex('schema.users')`", [C], ({ db, row, schema }) =>
    db(`${schema}.users`).insert(row(C)),
  ),
  hashes("`knex('users as u')`", [A], ({ db, given }) =>
    db('users AS u').where('u.email', A).update(given),
  ),
  hashes("`knex({ u: 'users' })`", [A], ({ db, given }) =>
    db({ u: 'users' }).where('u.email', A).update(given),
  ),
  hashes('`raw` or `ref` as the table', [C, D], async ({ db, row, schema }) => {
    await db(db.raw('/* a comment */ users')).insert(row(C));
    await db(db.ref('users').withSchema(schema)).insert(row(D));
  }),
  hashes(
    "A qualified column: `'users.password'`",
    [A],
    ({ db, given }) => userA(db).update(rename(given, 'users.password')),
    mariadb,
  ),
  hashes('A column with spaces around it', [A], ({ db, given }) =>
    userA(db).update(rename(given, ' password ')),
  ),
  hashes(
    'A column in another letter case',
    [C, D],
    ({ db, given }) =>
      db('users').insert([
        { email: C, ...rename(given, 'PASSWORD') },
        { email: D, ...rename(given, 'Password') },
      ]),
    { only: ['sqlite', 'mariadb'] },
  ),
  hashes(
    'A table in another letter case',
    [A],
    ({ db, given }) => db('Users').where({ email: A }).update(given),
    { only: ['sqlite'] },
  ),
  hashes('Either spelling under a snake-case mapper', [C, D], async ({ snakeCased: db, given }) => {
    const fields = { passWord: passwordField() };
    knexAdapter(db).createList('Member', { table: 'clubMembers', fields });
    const { password, password_compare } = given;
    await db('clubMembers').insert({
      email: C,
      passWord: password,
      passWordCompare: password_compare,
    });
    await db('club_members').insert({
      email: D,
      pass_word: password,
      pass_word_confirm: password_compare,
    });
    await db.raw('insert into users (email, password) select email, pass_word from club_members');
  }),
];

const WAYS_TO_RUN: Write[] = [
  hashes('In a transaction', [A], ({ db, given }) =>
    db.transaction((trx) => userA(trx).update(given)),
  ),
  hashes('`transacting(trx)`', [A], ({ db, given }) =>
    db.transaction((trx) => userA(db).update(given).transacting(trx)),
  ),
  hashes("`transacting(trx)` with another instance's transaction", [A], ({ db, other, given }) =>
    other.transaction((trx) => userA(db).transacting(trx).update(given)),
  ),
  hashes('In a savepoint', [A], ({ db, given }) =>
    db.transaction((trx) => trx.savepoint((inner) => userA(inner).update(given))),
  ),
  hashes('`connection(connection)`', [A], async ({ db, given }) => {
    const connection = await db.client.acquireConnection();
    await userA(db)
      .update(given)
      .connection(connection)
      .finally(() => db.client.releaseConnection(connection));
  }),
  hashes('On `withUserParams()`', [A], ({ db, given }) =>
    userA(db.withUserParams({})).update(given),
  ),
  hashes('`clone()`', [A, B], async ({ db, given }) => {
    const base = db('users').update(given);
    await base.clone().where({ email: A });
    await base.clone().where({ email: B });
  }),
  hashes('A builder that is run again', [A], async ({ db, given }) => {
    const builder = userA(db).update(given);
    await builder;
    await builder;
  }),
  hashes('`fromJS()`', [C], ({ db, row }) => db.fromJS({ into: 'users', insert: row(C) })),
  hashes(
    '`asCallback()`',
    [A],
    ({ db, given }) =>
      new Promise((resolve, reject) => {
        userA(db)
          .update(given)
          .asCallback((error) => (error ? reject(error) : resolve(null)))
          .catch(() => {});
      }),
  ),
  hashes('`stream()`', [C], ({ db, row }) =>
    drain(streamable(db, db('users').insert(row(C))).stream()),
  ),
  hashes('`pipe()`', [C], ({ db, row }) => {
    const sink = new Writable({ objectMode: true, write: (_row, _encoding, done) => done() });
    sink.on('pipe', (source) => source.on('error', (error) => sink.destroy(error)));
    return finished(streamable(db, db('users').insert(row(C))).pipe(sink));
  }),
  hashes(
    'A builder inside `with`',
    [C],
    ({ db, row }) => db.with('made', db('users').insert(row(C), 'id')).from('made'),
    postgres,
  ),
  hashes(
    'A callback inside `with`',
    [A, C],
    ({ db, given, row }) =>
      db
        .with('changed', (query) => query.table('users').where({ email: A }).update(given))
        .insert(row(C))
        .into('users'),
    postgres,
  ),
  hashes("A builder bound into `raw('?', [builder])`", [C], ({ db, row }) =>
    db.raw('?', [db('users').insert(row(C))]),
  ),
  unhashable('`toSQL()` of a builder that holds a plaintext', ({ db, row }) =>
    db('users').insert(row(C)).toSQL(),
  ),
  unhashable('`toQuery()` of one', ({ db, given }) => userA(db).update(given).toQuery()),
  unhashable('`toString()` of one', ({ db, given }) =>
    db.raw(merging(db, { email: A }).merge(given).toString()),
  ),
];

const FILTERS: Write[] = [
  filters('`where` on the password', ({ db, given }) =>
    db('users').where({ password: given.password }).del(),
  ),
  filters('`whereIn`, `whereLike` and the like', ({ db, given }) =>
    db('users').whereIn(['email', 'password'], [[A, given.password]]),
  ),
  filters('`where` inside a callback or a subquery', ({ db, given }) =>
    userA(db).orWhere({ password: given.password }).update({ name: 'x' }),
  ),
  filters('`having` on the password', ({ db, given }) =>
    db('users').having('password', '=', given.password),
  ),
  filters('A join condition on the password', ({ db, given }) =>
    db('notes').join('users', (join) => join.onVal('users.password', given.password)),
  ),
  keeps('`whereNull` or `whereNotNull` on the password', ({ db }) =>
    db('users').whereNotNull('password').update({ name: 'renamed' }),
  ),
  keeps("`where` with `''` on the password", ({ db }) =>
    db('users').where('password', '<>', '').update({ name: 'renamed' }),
  ),
];

export const WRITES: readonly Write[] = [
  ...INSERTS,
  ...UPDATES,
  ...NAMES,
  ...WAYS_TO_RUN,
  ...FILTERS,
];

const DATABASE_NAMES = { sqlite: 'SQLite', postgres: 'PostgreSQL', mariadb: 'MySQL' };

/** A write's cells in the docs. */
export function cellsOf({ name, result, only, needsKnex3 }: Write): string[] {
  const where = only?.map((database) => DATABASE_NAMES[database]).join(', ') ?? 'all';
  const isRefusal = result === result.toUpperCase();
  return [name, isRefusal ? `\`${result}\`` : result, needsKnex3 ? `${where}, Knex 3` : where];
}
