import { knexAdapter, passwordColumn, Types } from 'passfield/knex';
import { expect, it } from 'vitest';
import { uniqueName } from '../support/databases.js';
import { errorOf, everythingIn } from '../support/errors.js';
import { OLD_HASH, OLD_PASSWORD, onEachSql, passwordField } from './support/harness.js';

const [ANNS, BOBS] = ['the password of Ann', 'the password of Bob'];

onEachSql("compare() on a row of the application's query", (sql) => {
  const userColumns = (t) => [
    t.integer('id').primary(),
    t.string('email'),
    t.string('name'),
    passwordColumn(t, 'password'),
  ];

  async function setUp(hideHash = false, config = {}) {
    const { db } = sql.open({ pool: { min: 1, max: 1 }, ...config });
    const [users, teams] = ['users', 'teams'].map(uniqueName);
    await db.schema.createTable(users, userColumns).createTable(teams, (t) => {
      t.integer('id');
      t.integer('captain');
      t.string('password');
    });
    const fields = {
      email: { type: Types.Text, isUnique: true },
      name: { type: Types.Text },
      password: passwordField(),
    };
    const User = knexAdapter(db).createList('User', { table: users, hideHash, fields });
    await db(users).insert([
      { id: 1, email: 'ann@example.com', password: ANNS },
      { id: 2, email: 'bob@example.com', password: BOBS },
    ]);
    await db(teams).insert({ id: 1, captain: 2, password: OLD_HASH });
    /** The passwords that match, or the code of the refusal. */
    const matches = async (row, list = User) => {
      const { compare } = list.item(row)._.password;
      const all = [ANNS, BOBS, OLD_PASSWORD];
      const verdicts = Promise.all(all.map((text) => compare(text)));
      return verdicts.then(
        (ok) => all.filter((_, index) => ok[index]),
        ({ code }) => code,
      );
    };
    return { db, users, teams, User, matches };
  }

  it("takes no joined table's id or hash for the user's", async () => {
    const { db, users, teams, matches } = await setUp();
    const joined = () => db(`${users} as u`).join(`${teams} as t`, 'captain', 'u.id');
    expect(await matches(await joined().first('u.id', 'captain'))).toEqual([BOBS]);
    expect(await matches(await joined().first('t.id', 'u.password'))).toEqual([BOBS]);
    expect(await matches(await joined().first('u.id', 't.password'))).toEqual([BOBS]);
    const rawJoined = db(users).joinRaw(
      `left outer join (select captain from ${teams}) t on captain = id`,
    );
    expect(await matches(await rawJoined.where({ captain: 2 }).first(`${users}.id`))).toEqual([
      BOBS,
    ]);
    const misleading = [
      joined().first('t.id'),
      joined().first('t.id', 'email'),
      joined().first({ id: 't.id' }),
      joined().first('t.*'),
      db.from(joined().select('t.id').as('j')).first(),
      db.with('j', joined().select('t.id')).from('j').first(),
      db(teams).first('id', 'captain'),
      db(users).joinRaw(`join ${teams} t on captain = ${users}.id`).first('t.id'),
      db(users).max('id as id').first(),
      db(teams)
        .select('id')
        .union(db(users).select('id').where({ id: 2 }))
        .orderBy('id')
        .then(([row]) => row),
    ];
    for (const query of misleading) expect(await matches(await query)).toBe('HASH_UNAVAILABLE');
  });

  it.each([false, true])(
    "takes no other user's in a self-join (hideHash: %s)",
    async (hideHash) => {
      const { db, users, matches } = await setUp(hideHash);
      const joined = () => db(`${users} as a`).join(`${users} as b`, 'a.id', '<', 'b.id');
      expect(await matches(await joined().first('a.*'))).toEqual([ANNS]);
      expect(await matches(await joined().first('b.id', 'b.email'))).toEqual([BOBS]);
      expect(await matches(await joined().first('a.id', 'b.password'))).toEqual([ANNS]);
      expect(await matches(await joined().first('a.email', 'b.id'))).toBe('HASH_UNAVAILABLE');
    },
  );

  it('keeps each hash with its row when post-processing reorders them', async () => {
    for (const copy of [(rows) => rows, (rows) => rows.map((row) => ({ ...row }))]) {
      const postProcessResponse = (rows) => (rows?.[0]?.email ? copy(rows).reverse() : rows);
      const { db, users, matches } = await setUp(true, { postProcessResponse });
      const [bob, ann] = await db(users).orderBy('id');
      expect([await matches(ann), await matches(bob)]).toEqual([[ANNS], [BOBS]]);
    }
  });

  it('loads from the table that the query context chose', async () => {
    const wrapIdentifier = (name, wrap, prefix = '') =>
      wrap(/^users/.test(name) ? prefix + name : name);
    const { db, users, matches } = await setUp(false, { wrapIdentifier });
    await db.schema.createTable(`other_${users}`, userColumns);
    await db(users).queryContext('other_').insert({ id: 1, password: BOBS });
    expect(await matches(await db(users).queryContext('other_').first('id'))).toEqual([BOBS]);
  });

  it('loads for a row of a transaction that has ended', async () => {
    const { db, users, matches } = await setUp();
    const row = await db.transaction((trx) =>
      trx(users).where({ id: 2 }).first('id', 'email as login'),
    );
    expect(await matches(row)).toEqual([BOBS]);
  });

  it.runIf(sql.database === 'postgres')(
    'loads under a search path only in its transaction',
    async () => {
      const { db, users, User, matches } = await setUp();
      const schema = uniqueName('tenant');
      await db.schema.createSchema(schema).withSchema(schema).createTable(users, userColumns);
      await db(users)
        .withSchema(schema)
        .insert({ id: 1, email: 'ann@example.com', password: BOBS });
      const row = await db.transaction(async (trx) => {
        await trx.raw('set local search_path to ??', [schema]);
        const read = await trx(users).first('id', 'email');
        for (const one of [read, { ...read }])
          expect(await matches(one, User.transacting(trx))).toEqual([BOBS]);
        return read;
      });
      for (const one of [row, { ...row }]) expect(await matches(one)).toBe('HASH_UNAVAILABLE');
    },
  );

  it('loads for no id that a driver has rounded', async () => {
    const { db, users, matches } = await setUp();
    await db.schema
      .dropTable(users)
      .createTable(users, (t) => (t.bigInteger('id'), t.string('password')));
    await db(users).insert([
      { id: '9007199254740992', password: ANNS },
      { id: '9007199254740993', password: BOBS },
    ]);
    const row = await db(users).orderBy('id', 'desc').first('id');
    expect(await matches(row)).toEqual(typeof row.id === 'number' ? 'HASH_UNAVAILABLE' : [BOBS]);
  });

  it('loads for a copy only if it agrees with the stored row', async () => {
    const { db, users, teams, matches } = await setUp();
    const joined = db(`${users} as u`).join(`${teams} as t`, 'captain', 'u.id');
    expect(await matches({ ...(await joined.first('t.id', 'email')) })).toBe('HASH_UNAVAILABLE');
    expect(await matches({ id: 2, email: 'bob@example.com', extra: 1 })).toEqual([BOBS]);
    await db(users).update({ name: 'Stored' });
    expect(await matches({ id: 2, email: 'bob@example.com', name: 'Edited' })).toEqual([BOBS]);
    expect(await matches({ id: 2, name: 'Edited' })).toBe('HASH_UNAVAILABLE');
    expect([await matches({ id: 2 }), await matches({ id: 3 })]).toEqual([[BOBS], []]);
  });

  it("does not take a copy for another tenant's user with the same address", async () => {
    const { db, users, teams, matches } = await setUp();
    await db.schema.alterTable(users, (t) => t.integer('tenant'));
    await db(users).update({ email: 'shared@example.com', tenant: db.ref('id') });
    const fields = { email: { type: Types.Text }, password: passwordField() };
    const User = knexAdapter(db).createList('User', { table: users, fields });
    const joined = db(`${users} as u`).join(`${teams} as t`, 'captain', 'u.id');
    const copyWith = async (id) => ({ ...(await joined.clone().first(id, 'email', 'tenant')) });
    expect(await matches(await copyWith('t.id'), User)).toBe('HASH_UNAVAILABLE');
    expect(await matches(await copyWith('u.id'), User)).toEqual([BOBS]);
  });

  it.each([false, true])(
    "uses the row of the query's own schema (hideHash: %s)",
    async (hideHash) => {
      const { db, users, matches } = await setUp(hideHash);
      const schema = uniqueName('tenant');
      const isSqlite = sql.database === 'sqlite';
      await db.raw(isSqlite ? "attach ':memory:' as ??" : 'create schema ??', [schema]);
      try {
        await db.schema.withSchema(schema).createTable(users, userColumns);
        const tenant = () => db(users).withSchema(schema);
        await tenant().insert({ id: 1, email: 'ann@example.com', password: BOBS });
        for (const query of [
          tenant().first('id'),
          tenant().first(),
          db(`${schema}.${users} as u`).first('u.id'),
        ]) {
          expect(await matches(await query)).toEqual([BOBS]);
        }
        expect(await matches({ ...(await tenant().first('id', 'email')) })).toBe(
          'HASH_UNAVAILABLE',
        );
        expect(await matches(await db(users).where({ id: 1 }).first('id'))).toEqual([ANNS]);
      } finally {
        if (sql.database === 'mariadb') await db.raw('drop schema ??', [schema]);
      }
    },
  );

  it("hides the hash of a nested row, and keeps a JSON column's own password", async () => {
    const { db, users, User } = await setUp();
    const [ann, bob] = await db(users).orderBy('id');
    const wifi = { password: 'on the fridge' };
    const item = User.item({ ...ann, friends: [bob], wifi });
    expect([item.friends, item.wifi]).toEqual([[{ id: 2, email: bob.email, name: null }], wifi]);
    expect(everythingIn(item)).not.toContain('$2b$');
    expect((await errorOf(() => User.item([ann]))).code).toBe('INVALID_INPUT');
  });
});
