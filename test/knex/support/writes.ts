// The table in docs/knex-writes.md, as code. Each write starts from `users` with the rows A and B,
// and gets `given`: a password and its confirmation. `row` makes a frozen row from it.
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { hashed, knexAdapter, passphrase } from 'passfield/knex';
import { drain, OLD_HASH, passwordField } from './harness.js';

export const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((name) => `${name}@example.com`);

export interface Write {
  /** The first cell of its line in the docs. */
  readonly name: string;
  /** `hashed`, `kept`, `cleared`, or the code that it is refused with. */
  readonly result: string;
  /** The rows that get the password. Every other row must keep what it had. */
  readonly sets: readonly string[];
  readonly run: (context) => unknown;
  readonly only?: readonly string[];
  readonly needsKnex3?: boolean;
  /** The call has no place for a confirmation. */
  readonly isBare?: boolean;
}

const write =
  (result, sets) =>
  (name, run, more = {}) => ({ name, result, sets, run, ...more });
const hashes = (name, sets, run, more?) => write('hashed', sets)(name, run, more);
const keeps = write('kept', []);
const clears = write('cleared', [A]);
const unhashable = write('UNHASHABLE_WRITE', []);
const erases = write('WOULD_ERASE_HASH', []);
const filters = write('PASSWORD_FILTER', []);

const postgres = { only: ['postgres'] };
const mariadb = { only: ['mariadb'] };
const upsert = { ...mariadb, needsKnex3: true };
const isBare = { isBare: true };

const userA = (db) => db('users').where({ email: A });
const merging = (db, rows) => db('users').insert(rows).onConflict('email');
const streamable = (db, builder) =>
  db.client.dialect === 'mysql' ? builder : builder.returning('id');
const rename = (given, name) => ({
  [name]: given.password,
  password_compare: given.password_compare,
});

const INSERTS: Write[] = [
  hashes('`insert(row)`', [C], ({ db, row }) => db('users').insert(row(C))),
  hashes('`insert(row).into(table)`', [C], ({ db, row }) => db.insert(row(C)).into('users')),
  hashes('`insert(rows)`', [C, D], ({ db, row }) =>
    db('users').insert(Object.freeze([row(C), row(D)])),
  ),
  hashes('`insert(rows)` with uneven keys', [D], ({ db, row }) =>
    db('users').insert([{ email: C, name: 'no password' }, row(D)]),
  ),
  hashes('`batchInsert(table, rows, size)`', [C, D], ({ db, row }) =>
    db.batchInsert('users', [row(C), row(D)], 1),
  ),
  hashes('`upsert(rows)`', [A, C], ({ db, row }) => db('users').upsert([row(A), row(C)]), upsert),
  hashes('`onConflict().ignore()`', [C], ({ db, row }) => merging(db, [row(A), row(C)]).ignore()),
  hashes('`onConflict().merge()`', [A, C], ({ db, row }) => merging(db, [row(A), row(C)]).merge()),
  hashes('`onConflict().merge(columns)`', [A], ({ db, row, given }) =>
    merging(db, row(A)).merge(Object.keys(given)),
  ),
  hashes('`onConflict().merge(values)`', [A], ({ db, given }) =>
    merging(db, { email: A }).merge(given),
  ),
  hashes(
    '`onConflict().merge()` where only some rows have a password; the others keep theirs',
    [A],
    ({ db, row }) => merging(db, [row(A), { email: B, name: 'renamed' }, { email: C }]).merge(),
  ),
  keeps('`onConflict().merge(columns)` that lists a password which the row lacks', ({ db }) =>
    merging(db, { email: A, name: 'renamed' }).merge(['name', 'password']),
  ),
  keeps('`onConflict().merge()` with `password: undefined`', ({ db }) =>
    merging(db, { email: A, name: 'renamed', password: undefined }).merge(),
  ),
  erases(
    '`onConflict().merge()` where one row clears the password and another omits it',
    ({ db }) => merging(db, [{ email: A, password: null }, { email: B }]).merge(),
  ),
  erases(
    '`upsert(rows)` where a row omits the password',
    ({ db, row }) => db('users').upsert([row(A), { email: B }]),
    upsert,
  ),
  unhashable('`insert(query)`', ({ db }) => db('users').insert(db('users').select('*'))),
  unhashable('`insert(callback)`', ({ db }) => db('users').insert((query) => query.from('users'))),
  unhashable('`insert(raw)` that lists the password or no columns', ({ db, given }) =>
    db('users').insert(db.raw('(email, password) values (?, ?)', [C, given.password])),
  ),
  unhashable("`into(raw('users (email, password)')).insert(query)`", ({ db }) =>
    db.into(db.raw('users (email, password)')).insert(db('notes').select('text', 'text as again')),
  ),
  keeps("`into(raw('users (email)')).insert(query)`", ({ db }) =>
    db.into(db.raw('?? (??)', ['users', 'email'])).insert(db('notes').select('text')),
  ),
];

const UPDATES: Write[] = [
  hashes('`update(values)`', [A], ({ db, given }) => userA(db).update(given)),
  hashes(
    '`update(column, value)`',
    [A],
    ({ db, given }) => userA(db).update('password', given.password),
    isBare,
  ),
  hashes('`update(values)` of many rows; all get the same hash', [A, B], ({ db, given }) =>
    db('users').update(given),
  ),
  hashes('`update(values)` with `passphrase()`', [A], ({ db, given }) =>
    userA(db).update({ ...given, password: passphrase(given.password) }),
  ),
  hashes(
    '`update(values).updateFrom(table)`',
    [A],
    ({ db, given }) => userA(db).update(given).updateFrom('notes'),
    postgres,
  ),
  hashes(
    '`join(users).update(values)` from another table',
    [A],
    ({ db, given }) =>
      db('notes').join('users as u', 'u.id', 'notes.id').update(rename(given, 'u.password')),
    mariadb,
  ),
  keeps('`update(values)` without the password', ({ db }) =>
    db('users').update({ name: 'renamed' }),
  ),
  keeps('`update(values)` with `password: undefined`', ({ db }) =>
    db('users').update({ name: 'renamed', password: undefined }),
  ),
  keeps('`update(values)` with `hashed(row.password)`', ({ db }) =>
    userA(db).update({ password: hashed(OLD_HASH) }),
  ),
  keeps('`update(item)`', async ({ db, User }) =>
    userA(db).update(await User.findOne({ email: A })),
  ),
  clears("`update(values)` with `null` or `''`", ({ db }) => userA(db).update({ password: '' })),
  write('LOOKS_HASHED', [])('`update(row)` with a plain row that was read', async ({ db }) =>
    userA(db).update(await userA(db).first()),
  ),
  unhashable('`raw`, `ref` or `fn` as the value', ({ db, given }) =>
    userA(db).update({ password: db.raw('?', [given.password]) }),
  ),
  unhashable('A subquery as the value', ({ db }) =>
    db('users').insert({ email: C, password: db('notes').select('text') }),
  ),
  unhashable('A callback as the value', ({ db }) =>
    merging(db, { email: A }).merge({ password: (query) => query.from('notes').select('text') }),
  ),
  unhashable('`increment(password)`', ({ db }) => userA(db).increment('password')),
  unhashable('`decrement(password)`', ({ db }) => userA(db).decrement({ password: 1 })),
  unhashable(
    "A password inside another column's object, which the driver may spread into `set`",
    ({ db, given }) => userA(db).update({ name: { id: 1, password: given.password } }),
    mariadb,
  ),
];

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
