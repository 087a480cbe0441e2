import { knexSnakeCaseMappers } from 'objection';
import { knexAdapter, passwordColumn, Types } from 'passfield/knex';
import { expect, it } from 'vitest';
import { uniqueName } from '../support/databases.js';
import { errorOf } from '../support/errors.js';
import { email, isHashOf, onEachSql, password, passwordField } from './support/harness.js';

const createPlain = (schema, table, column = 'password') =>
  schema.createTable(table, (t) => [t.increments('id'), t.string('email'), t.string(column)]);

onEachSql('Names', (sql) => {
  it('leaves alone a column of the same name in another table, and another instance', async () => {
    const { db, table } = await sql.users();
    const wifi = uniqueName('wifi');
    await createPlain(db.schema, wifi);
    await db(wifi).insert({ email, password });
    await db(table).insert({ email, password });
    const joined = db(table).join(`${wifi} as w`, 'w.email', `${table}.email`);
    const found = [
      db(wifi).where({ password }),
      db(wifi).crossJoin(db(table).select('id as uid').as('u')).where({ password }),
      joined.select('w.id').where((query) => query.where('w.password', password)),
      db(table).whereIn('email', (query) => query.from(wifi).select('email').where({ password })),
    ];
    if (sql.database === 'mariadb') {
      await db(wifi)
        .crossJoin(db(table).as('u'))
        .update({ [`${wifi}.password`]: password });
      await db(wifi).crossJoin(db(table).select('id').as('u')).update({ password });
    }
    for (const query of found) expect(await query).toHaveLength(1);
    expect(sql.open().db(table).insert({ password }).toSQL().bindings).toEqual([password]);
  });

  it('finds a filter on the password wherever the builder puts it', async () => {
    const { db, table, told } = await sql.users();
    const filters = [
      db(table).whereNot('password', password),
      db(table).where('password', 'like', password),
      db(table).whereLike('password', password),
      db(table).whereBetween('password', [password, password]),
      db(table).where(db.ref('password'), password),
      db(table).where(db.raw('??', [`${table}.password`]), password),
      db(table).whereColumn('name', 'password'),
      db(table).where('password_compare', password),
      db({ u: table }).where((a) => a.where((b) => b.where('u.password', password))),
      db('other').whereExists((query) => query.from(table).where({ password })),
      db(`${table} as u`).whereExists(db('other').where('u.password', password)),
      db('other').leftJoin(table, 'a', 'b').where({ password }),
      db('other').joinRaw('join ?? u on true', [table]).where('u.password', password),
      db('other').join(table, (join) => join.on((group) => group.onIn('password', [password]))),
      db.from(db(table).as('u')).where('u.password', password),
      db.with('found', db(table).where({ password })).from('found'),
      db('other').union((query) => query.from(table).where({ password })),
      db.raw('select exists (?)', [db(table).where({ password })]),
    ];
    for (const [index, query] of filters.entries()) {
      expect([index, (await errorOf(query)).code]).toEqual([index, 'PASSWORD_FILTER']);
    }
    expect(told({ but: 'start' })).not.toContain(password);
    expect(await db(table).where({ password: null }).orWhereNotNull('password')).toEqual([]);
  });

  it.each(['passWord', 'pass_word'])(
    'gives items the declared name %s under a mapper',
    async (path) => {
      const { db } = sql.open(knexSnakeCaseMappers());
      const table = uniqueName('members').replace(/\d/g, 'x');
      await db.schema.createTable(table, (t) => {
        t.increments('member_id');
        t.string('email_address');
        passwordColumn(t, path, { check: true });
      });
      const fields = { email_address: { type: Types.Text }, [path]: passwordField() };
      const Member = knexAdapter(db).createList('Member', { table, idField: 'member_id', fields });
      const item = await Member.create({ email_address: email, [path]: password });
      expect(item).toEqual({ id: 1, email_address: email, [`${path}_is_set`]: true });
      const wrapped = Member.item(await db(table).first());
      expect(wrapped).toEqual({
        id: 1,
        memberId: 1,
        emailAddress: email,
        [`${path}_is_set`]: true,
      });
      for (const one of [item, wrapped]) {
        await db(table).update(one);
        expect(await one._[path].compare(password)).toBe(true);
      }
      expect(isHashOf(password, (await sql.raw.rows(table))[0].pass_word)).toBe(true);
    },
  );

  it('follows a mapper that depends on the query context', async () => {
    const table = uniqueName('users');
    const wrapIdentifier = (name, wrap, context) => wrap(context?.[name] ?? name);
    const { db } = sql.open({ wrapIdentifier });
    await createPlain(db.schema, table);
    knexAdapter(db).createList('User', { table, fields: { password: passwordField() } });
    await db('people')
      .queryContext({ people: table, secret: 'password' })
      .insert({ secret: password });
    expect(isHashOf(password, (await sql.raw.rows(table))[0].password)).toBe(true);
  });

  it('follows the case that the database gives to unquoted names', async () => {
    const { db, table, stored } = await sql.users(
      {},
      { config: { wrapIdentifier: (name) => name } },
    );
    await db(table).insert({ email, PassWord: password });
    expect(isHashOf(password, await stored())).toBe(true);
  });
});

onEachSql(
  'Schemas',
  (sql) => {
    it('guards a table declared without a schema in every schema, and one with it only there', async () => {
      const { db } = sql.open();
      for (const schema of ['one', 'two']) {
        await db.schema.createSchema(schema);
        for (const table of ['users', 'admins'])
          await createPlain(db.schema.withSchema(schema), table);
      }
      const fields = { password: passwordField() };
      knexAdapter(db).createList('users', { fields });
      const Admin = knexAdapter(db).createList('Admin', { table: 'one.admins', fields });
      const isHashed = {};
      for (const name of ['one.users', 'two.users', 'one.admins', 'two.admins']) {
        const [schema, table] = name.split('.');
        await db(table).withSchema(schema).insert({ password });
        const [row] = await sql.raw.query(`select password from ${name}`);
        isHashed[name] = isHashOf(password, row.password);
      }
      expect(isHashed).toEqual({
        'one.users': true,
        'two.users': true,
        'one.admins': true,
        'two.admins': false,
      });
      expect(await Admin.findOne({ id: 1 })).toEqual({ id: 1, password_is_set: true });
    });

    it('calls a `with` callback once, and refuses one that makes text of a password', async () => {
      const { db, table, stored } = await sql.users();
      let calls = 0;
      const insert = (query) =>
        query.into(table).insert({ email, password: password + ++calls }, 'id');
      await db.with('made', insert).from('made');
      expect([calls, isHashOf(`${password}1`, await stored())]).toEqual([1, true]);
      const asText = (query) => query.fromRaw(`(${db(table).update({ password })}) as x`);
      expect((await errorOf(db.with('made', asText).from('made'))).code).toBe('UNHASHABLE_WRITE');
    });
  },
  ['postgres'],
);
