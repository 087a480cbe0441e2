import { hashed, passphrase } from 'passfield/knex';
import { OLD_HASH } from './harness.js';
import {
  A,
  B,
  C,
  D,
  write,
  hashes,
  keeps,
  clears,
  unhashable,
  erases,
  postgres,
  mariadb,
  upsert,
  isBare,
  userA,
  merging,
  rename,
  type Write,
} from './write-kit.js';

export const INSERTS: Write[] = [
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
  write('INVALID_INPUT', [])('`insert([rows])`, with one array too many', ({ db, given }) =>
    db('users').insert([[{ email: C }, { email: D, ...given }]]),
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

export const UPDATES: Write[] = [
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
  write('INVALID_INPUT', [])('`update([row])`, with an array by mistake', ({ db, given }) =>
    userA(db).update([given]),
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
