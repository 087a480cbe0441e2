import { randomUUID } from 'node:crypto';
import { Lists } from '@passfield/core/internal';
import knex from 'knex';
import { hashed, knexAdapter, passwordColumn, Types } from 'passfield/knex';
import { describe, expect, it } from 'vitest';
import { uniqueName } from '../support/databases.js';
import { errorOf, everythingIn } from '../support/errors.js';
import {
  email,
  isHashOf,
  OLD_HASH,
  OLD_PASSWORD,
  onEachSql,
  password,
  passwordField,
} from './support/harness.js';

const fields = { email: { type: Types.Text }, password: passwordField() };

onEachSql('A Knex list', (sql) => {
  async function listWithKey(addKey) {
    const { db } = sql.open({ useNullAsDefault: true });
    const table = uniqueName('keys');
    await db.schema.createTable(table, (t) => {
      addKey(t, db);
      t.string('email').defaultTo('nobody');
      passwordColumn(t, 'password');
    });
    return { db, table, List: knexAdapter(db).createList('Key', { table, idField: 'pk', fields }) };
  }

  it('returns the declared fields, while item() keeps the whole row', async () => {
    const column = (t) => [passwordColumn(t, 'password'), t.string('role').defaultTo('admin')];
    const { db, table, User, stored } = await sql.users({}, { column });
    const declared = { id: 1, email, name: null, password_is_set: true };
    expect(await User.create({ email, password })).toEqual(declared);
    expect(await User.findMany()).toEqual([declared]);
    const row = Object.freeze(await db(table).first());
    const item = User.item(row);
    expect(item).toEqual({ ...declared, role: 'admin' });
    expect(everythingIn(item)).not.toContain(await stored());
    expect(await item._.password.compare(password)).toBe(true);
  });

  it('loads the hash for a row that was read without it', async () => {
    const { db, table, User } = await sql.users();
    await User.create({ email, password });
    const item = User.item(await db(table).first('id'));
    expect([item, await item._.password.compare(password)]).toEqual([{ id: 1 }, true]);
    const nameless = User.item(await db(table).first('email'));
    expect((await errorOf(nameless._.password.compare(password))).code).toBe('HASH_UNAVAILABLE');
    expect((await errorOf(() => User.item(undefined))).code).toBe('INVALID_INPUT');
  });

  it('finds nothing by an id that the column cannot hold', async () => {
    const { User, rows } = await sql.users();
    await User.create({ email });
    for (const id of ['1abc', '1.0', ' 1', '01', '1e0', '', 1.5, 2 ** 40, '9'.repeat(30)]) {
      expect([id, await User.findOne({ id }), await User.update(id, { password })]).toEqual([
        id,
        null,
        null,
      ]);
    }
    expect((await rows())[0].password).toBeNull();
    expect((await User.findOne({ id: '1' })).id).toBe(1);
  });

  it('takes given ids in a text column, which a number does not match', async () => {
    const { db, table, List } = await listWithKey((t) => t.string('pk', 20).primary());
    const items = await List.createMany([{ id: 'b', password }, { id: 'a' }, { id: '7' }]);
    expect(items.map(({ id }) => id)).toEqual(['b', 'a', '7']);
    expect([await List.findOne({ id: 0 }), (await List.findOne({ id: 7 })).id]).toEqual([
      null,
      '7',
    ]);
    await db(table)
      .where({ pk: 'b' })
      .update({ ...items[0], email });
    expect(await List.findOne({ id: 'b' })).toEqual({ id: 'b', email, password_is_set: true });
  });

  it('returns the ids that a default generates', async () => {
    const generate = {
      postgres: 'gen_random_uuid()',
      mariadb: '(uuid())',
      sqlite: '(hex(randomblob(16)))',
    };
    const { table, List } = await listWithKey((t, db) =>
      t.uuid('pk').primary().defaultTo(db.raw(generate[sql.database])),
    );
    const given = randomUUID();
    const items = await List.createMany([
      { email: 'a', password },
      { id: given, email: 'b' },
      { email: 'c' },
    ]);
    const rows = await sql.raw.rows(table);
    expect(items.map(({ id }) => rows.find(({ pk }) => pk === id).email)).toEqual(['a', 'b', 'c']);
    expect([items[1].id, await List.findOne({ id: 'abc' })]).toEqual([given, null]);
  });

  it("mixes given and generated ids, and leaves gaps to the column's default", async () => {
    const { List } = await listWithKey((t) => t.increments('pk'));
    const items = await List.createMany([{ email }, { id: 50 }, {}]);
    expect(items.map((item) => item.email)).toEqual([email, 'nobody', 'nobody']);
    expect([items[1].id, new Set(items.map(({ id }) => id)).size]).toEqual([50, 3]);
    expect((await List.create({})).email).toBe('nobody');
  });

  it('inserts thousands of rows in order, or none of them', async () => {
    const { User, rows } = await sql.users();
    const many = Array.from({ length: 2100 }, (_, index) => ({
      email: `user${index}@example.com`,
      password: index % 700 ? hashed(OLD_HASH) : password,
    }));
    const error = await errorOf(User.createMany([...many.slice(0, 1001), many[0]]));
    expect([Lists.storageOf(User).isDuplicate(error), await rows()]).toEqual([true, []]);
    const items = await User.createMany(many);
    expect(items.map((item) => item.email)).toEqual(many.map((row) => row.email));
    const stored = await rows();
    expect(stored.map(({ id, email }) => [id, email])).toEqual(
      items.map(({ id, email }) => [id, email]),
    );
    expect([isHashOf(password, stored[1400].password), stored[2099].password]).toEqual([
      true,
      OLD_HASH,
    ]);
  });

  const types = {
    sqlite: ['varchar(60) collate nocase', 'char(80)'],
    postgres: ['varchar(60)', 'char(80)'],
    mariadb: ['varchar(60) collate utf8mb4_general_ci', 'char(80) charset latin1', 'binary(80)'],
  };
  it.each(types[sql.database])(
    'swaps a hash in %s only if every byte is as it was read',
    async (type) => {
      const { User } = await sql.users({}, { column: (t) => t.specificType('password', type) });
      const storage = Lists.storageOf(User);
      const { id } = await User.create({ email });
      const read = async () =>
        (await storage.find({ id, equals: {}, isSet: {} }))[0].hashes.password;
      expect(await storage.swapHash(id, 'password', '', OLD_HASH)).toBe(false);
      expect(await storage.swapHash(id, 'password', null, OLD_HASH)).toBe(true);
      const current = await read();
      expect(await (await User.findOne({ id }))._.password.compare(OLD_PASSWORD)).toBe(true);
      const next = OLD_HASH.replace('$04$', '$05$');
      for (const stale of [null, current.toLowerCase(), `${current} `]) {
        expect(await storage.swapHash(id, 'password', stale, next)).toBe(false);
      }
      expect(await storage.swapHash(id, 'password', current, next)).toBe(true);
      expect((await read()).trim()).toBe(next);
    },
  );
});

describe('Declaring a list', () => {
  const adapter = knexAdapter(knex({ client: 'pg' }));

  it.each([
    [{ table: 'users as u', fields }, 'INVALID_DECLARATION'],
    [{ table: '', fields }, 'INVALID_DECLARATION'],
    [{ idField: 'password', fields }, 'INVALID_DECLARATION'],
    [{ tabel: 'users', fields }, 'INVALID_OPTION'],
    [{ fields: { password: passwordField({ minLenght: 9 }) } }, 'INVALID_OPTION'],
    [undefined, 'INVALID_DECLARATION'],
  ])('refuses %j', async (declaration, code) => {
    expect((await errorOf(() => adapter.createList('User', declaration))).code).toBe(code);
  });

  it('refuses what is no instance, and a database that it does not know', async () => {
    for (const given of [knex, { client: 'pg' }, knex({ client: 'mssql' })]) {
      expect((await errorOf(() => knexAdapter(given))).code).toBe('INVALID_OPTION');
    }
  });
});
