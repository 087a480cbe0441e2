import { knexSnakeCaseMappers } from 'objection';
import { hashed, knexAdapter, passwordColumn, Types, unguarded } from 'passfield/knex';
import { expect, it, vi } from 'vitest';
import { uniqueName } from '../support/databases.js';
import { errorOf, everythingIn } from '../support/errors.js';
import { email, OLD_HASH, OLD_PASSWORD, onEachSql, passwordField } from './support/harness.js';

// A hash as well, so that only its table tells it from a user's.
const ROUTERS = OLD_HASH.replace('$04$', '$05$');

onEachSql('hideHash', (sql) => {
  // The mariadb connector refuses a result with two columns of one name.
  const refusesNamesakes = sql.client === 'mariadb';

  async function setUp(config = {}) {
    const { db, told } = sql.open(config);
    const [users, posts, routers] = ['users', 'posts', 'routers'].map(uniqueName);
    await db.schema
      .createTable(users, (t) => (t.increments(), t.string('email'), passwordColumn(t, 'password')))
      .createTable(posts, (t) => (t.integer('author'), t.string('title')))
      .createTable(routers, (t) => (t.integer('owner'), t.string('password')));
    await db(users).insert({ email, password: OLD_HASH });
    await db(posts).insert({ author: 1, title: 'Hello' });
    await db(routers).insert({ owner: 1, password: ROUTERS });
    const fields = { email: { type: Types.Text }, password: passwordField() };
    const User = knexAdapter(db).createList('User', { table: users, hideHash: true, fields });
    return { db, told, User, users, posts, routers };
  }

  const hiding = {
    'no columns': ({ db, users }) => db(users),
    'a star': ({ db, users }) => db.select('*').from(users),
    'first()': ({ db, users }) => db(users).first(),
    'distinct()': ({ db, users }) => db(users).distinct(),
    "a table's star": ({ db, users }) => db(users).select(`${users}.*`),
    "an alias's star": ({ db, users }) => db({ u: users }).select(['u.*']),
    'a raw star': ({ db, users }) => db(`${users} as u`).select(db.raw('??.*, 1 as one', 'u')),
    'a star after a keyword': ({ db, users }) => db(users).select(db.raw('all /* a, b */ *')),
    'a star beside SQL on the hash': ({ db, users }) =>
      db(users).select('*', db.raw("length(password), coalesce(password, '') <> '' as has")),
    'a raw join with a subquery': ({ db, users, posts }) =>
      db(posts).joinRaw(`join ${users} u on u.id = (select max(id) from ${users})`),
    'raw tables with a subquery': ({ db, users }) => db.fromRaw(`(select 1 as one) x, ${users}`),
    'a star beside a count': ({ db, users }) => db(users).select('*', db(users).count('*').as('n')),
    'a schema': ({ db, users }) => db(users).withSchema(sql.schema),
    'a raw table': ({ db, users }) => db.fromRaw(`(select * from ${users}) u`),
    'a join': ({ db, users, posts }) => db(users).join(posts, 'author', 'id'),
    'a join from the other side': ({ db, users, posts }) => db(posts).join(users, 'author', 'id'),
    'a raw join': ({ db, users, posts }) => db(posts).joinRaw(`join ${users} u on author = u.id`),
    'a subquery': ({ db, users }) => db.from(db.from(db(users).as('a')).as('b')),
    'a callback': ({ db, users }) => db.from((inner) => inner.from(users).as('u')),
    'a joined subquery': ({ db, users, posts }) =>
      db(posts).join(db(users).as('u'), 'author', 'id').select('title', 'u.*'),
    'a with': ({ db, users }) => db.with('a', db(users)).with('b', db('a')).from('b'),
    'a with by callback': ({ db, users }) => db.with('a', (inner) => inner.from(users)).from('a'),
    'a raw with': ({ db, users }) =>
      db.with('a', db.raw(`/* all */ select * from ${users}`)).from('a'),
    'a union': ({ db, users }) => db.union([db(users), (inner) => inner.from(users)]),
    'a transaction': ({ db, users }) => db.transaction((trx) => db(users).transacting(trx)),
    'a stream': ({ db, users }) => db(users).stream().toArray(),
    'a joined stream': ({ db, users, posts }) =>
      db(users).join(posts, 'author', 'id').stream().toArray(),
    ...(sql.database !== 'mariadb' && {
      'an update that returns': ({ db, users }) => db(users).update({ email }).returning('*'),
      'an insert that returns': ({ db, users }) =>
        db(users).insert({ email, password: hashed(OLD_HASH) }, '*'),
      'a batch that returns': ({ db, users }) =>
        db.batchInsert(users, [{ email, password: hashed(OLD_HASH) }]).returning('*'),
    }),
    ...(sql.database !== 'sqlite' && {
      "a with, before one of the table's name": ({ db, users, posts }) =>
        db.with('a', db(users)).with(users, db(posts)).from('a'),
    }),
    ...(sql.database === 'postgres' && {
      'a delete in a with': ({ db, users }) => db.with('gone', db(users).del('*')).from('gone'),
      'a raw distinct on': ({ db, users }) => db(users).select(db.raw('distinct on (id, email) *')),
      'a lateral join': ({ db, users, posts }) =>
        db(posts)
          .joinRaw('join lateral ? as u on true', [db(users)])
          .select('u.*'),
      'distinctOn()': ({ db, users }) => db(users).distinctOn('email'),
    }),
  };
  it.each(Object.entries(hiding))(
    'drops the hash from %s, and compare() works',
    async (_, read) => {
      const context = await setUp();
      const heard = [];
      context.db.on('query-response', (result, { response }) =>
        heard.push(everythingIn([result, response?.rows ?? response])),
      );
      const [row] = [await read(context)].flat();
      expect([row.email, 'password' in row]).toEqual([email, false]);
      expect(everythingIn(row) + heard).not.toContain(OLD_HASH);
      const item = context.User.item(row);
      expect(item.password_is_set).toBe(true);
      expect(await item._.password.compare(OLD_PASSWORD)).toBe(true);
      expect(await item._.password.compare('not the password')).toBe(false);
    },
  );

  it('gives the hash to a query that names it', async () => {
    const { db, users, posts } = await setUp();
    const besideStars = [
      db(users).first('*', 'password'),
      db(`${users} as u`).first('u.password', 'u.*'),
      db(users).first(db.raw('*, password')),
      db(users).first('*', db.ref('password')),
    ];
    const rows = await Promise.all([
      db(users).first('password'),
      ...(refusesNamesakes ? [] : besideStars),
      db(users).join(posts, 'author', 'id').first('password'),
      db.from(db(users).as('u')).first('password'),
      db.from(db(users).select('password').as('u')).first(),
      unguarded(db)(users).first(),
    ]);
    expect(rows.map(({ password }) => password)).toEqual(rows.map(() => OLD_HASH));
    expect(await db(users).pluck('password')).toEqual([OLD_HASH]);
    expect(await db(users).first('*', { hash: 'password' })).toEqual({
      id: 1,
      email,
      hash: OLD_HASH,
    });
  });

  it.skipIf(refusesNamesakes)("keeps another table's column of that name", async () => {
    const { db, users, routers } = await setUp();
    const joined = () => db(`${users} as u`).join(`${routers} as r`, 'owner', 'id');
    const rows = await Promise.all([
      db(routers).first(),
      joined().first(),
      joined().first('r.*'),
      joined().first('u.*', 'r.password'),
      db(routers).whereIn('owner', db(users).select('id')).first(),
      db(users).joinRaw(`join ${routers} r on owner = id`).first(),
      db(users)
        .joinRaw(`left join ${routers} as r on owner = id`)
        .first(`${users}.*`, 'r.password'),
      db.fromRaw(`${routers} r join ${users} u on owner = id`).first('r.*'),
      db.with(users, db(routers)).from(users).first(),
    ]);
    expect(rows.map(({ password }) => password)).toEqual(rows.map(() => ROUTERS));
    const shadowed = [joined().first('r.password', 'u.*'), db(routers).join(users, 'owner', 'id')];
    if (sql.database !== 'mariadb') {
      shadowed.push(db.from(joined().as('j')), db.from(joined().select('r.*', 'u.*').as('j')));
    }
    expect(everythingIn(await Promise.all(shadowed))).not.toContain(OLD_HASH);

    await sql.raw.query(`alter table "${routers}" drop column password`);
    expect(await joined().first()).toEqual({ id: 1, email, owner: 1 });
  });

  it.skipIf(refusesNamesakes)('tells the hash from a namesake in other letters', async () => {
    const { db, users, posts } = await setUp();
    await db.schema.alterTable(posts, (t) => t.string('Password'));
    const joins = [db(users).join(posts, 'author', 'id'), db(posts).join(users, 'author', 'id')];
    for (const joined of joins) {
      expect(await joined.first()).toEqual({
        id: 1,
        email,
        author: 1,
        title: 'Hello',
        Password: null,
      });
    }
  });

  it('follows a table that gains a column, whatever its name', async () => {
    const { db, users } = await setUp();
    await db(users).first();
    await sql.raw.query(`alter table "${users}" add column "it's a \\ }" integer`);
    expect(await db(users).first()).toEqual({ id: 1, email, "it's a \\ }": null });
  });

  it('works where code cannot be made from text', async () => {
    const { db, users, User } = await setUp();
    const guarded = db(users).first('*', db.raw(`1 as ${uniqueName('n')}`));
    const Real = Function;
    vi.stubGlobal('Function', function (...args) {
      if (args.includes('hashes')) throw new EvalError('Code generation is disallowed');
      return Real(...args);
    });
    const row = await guarded.finally(() => vi.unstubAllGlobals());
    expect([row.email, 'password' in row]).toEqual([email, false]);
    expect(await User.item(row)._.password.compare(OLD_PASSWORD)).toBe(true);
  });

  it('lets a loaded row be saved, and a copy of it be compared', async () => {
    const { db, User, users } = await setUp();
    const row = await db(users).first();
    await db(users).update({ ...row, email: 'new@example.com' });
    expect(await sql.raw.rows(users)).toEqual([
      { id: 1, email: 'new@example.com', password: OLD_HASH },
    ]);
    const copy = JSON.parse(JSON.stringify(await db(users).first()));
    expect(await User.item(copy)._.password.compare(OLD_PASSWORD)).toBe(true);
    expect(await (await User.findOne({ id: 1 }))._.password.compare(OLD_PASSWORD)).toBe(true);
  });

  it("comes before the application's post-processing, under its name mapper", async () => {
    const mappers = knexSnakeCaseMappers();
    const seen = [];
    const postProcessResponse = (rows) => (
      seen.push(everythingIn(rows)),
      mappers.postProcessResponse(rows)
    );
    const { db } = sql.open({ ...mappers, postProcessResponse });
    const table = uniqueName('users');
    await db.schema.createTable(table, (t) => (t.string('fullName'), t.string('passwordHash')));
    const fields = { passwordHash: passwordField() };
    const User = knexAdapter(db).createList('User', { table, hideHash: true, fields });
    await db(table).insert({ fullName: 'A', passwordHash: hashed(OLD_HASH) });
    for (const row of [await db(table).first(), ...(await db(table).stream().toArray())]) {
      expect(row).toEqual({ fullName: 'A' });
      expect(await User.item(row)._.passwordHash.compare(OLD_PASSWORD)).toBe(true);
    }
    expect(seen.join()).not.toContain(OLD_HASH);
  });

  it('leaves the column out of columnInfo(), from which ORMs spell out a star', async () => {
    const { db, users } = await setUp();
    expect(Object.keys(await db(users).columnInfo()).sort()).toEqual(['email', 'id']);
    expect(Number((await db(users).columnInfo('password')).maxLength)).toBe(60);
  });

  it.skipIf(sql.client !== 'mysql2')('follows nestTables', async () => {
    const { db, users, routers } = await setUp();
    const joined = () => db(`${users} as u`).join(`${routers} as r`, 'owner', 'id').first();
    expect(await joined().options({ nestTables: true })).toEqual({
      u: { id: 1, email },
      r: { owner: 1, password: ROUTERS },
    });
    expect(Object.keys(await joined().options({ nestTables: '_' }))).toEqual([
      'u_id',
      'u_email',
      'r_owner',
      'r_password',
    ]);
  });

  it.skipIf(sql.database !== 'postgres')('refuses a star over rows that are arrays', async () => {
    const { db, users } = await setUp();
    expect((await errorOf(db(users).options({ rowMode: 'array' }))).code).toBe('INVALID_INPUT');
  });
});
