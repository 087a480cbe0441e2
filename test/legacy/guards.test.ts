import { passwordColumn } from 'passfield/knex';
import { legacy } from 'passfield/legacy';
import { hashed, passwordJsonSchema } from 'passfield/mongoose';
import { expect, it } from 'vitest';
import { onEachSql } from '../knex/support/harness.js';
import { onEachDatabase } from '../support/backends.js';
import { errorOf, everythingIn } from '../support/errors.js';
import * as fixed from './fixtures.js';
import pairs from './pairs.json';

const { BCRYPT, PASSWORD, PEPPERED } = fixed;
const email = 'user@example.com';
const packed = pairs.map((pair) => legacy[pair.factory ?? 'md5'](pair.options).pack(pair));
const GOOD = [...new Set([BCRYPT, PEPPERED, ...packed, ...packed.map((each) => fixed.wrap(each))])];
const BAD = [
  PASSWORD,
  'a'.repeat(32),
  `$pepper$k1$${PASSWORD}`,
  `$legacy$md5$digest,h=md5,l=16$$${PASSWORD}`,
  fixed.WRAPPED.slice(0, -1),
  `x${PEPPERED}`,
];

const MD5 = '9f3c1e7ab2d84f60a5c97e1b3d2f8a46';
const formats = [legacy.django(), legacy.meteor()];
/** Each value, with a part of it that no error may hold. */
const QUOTED = [
  [fixed.PACKED, 'd4Rugdc'],
  [fixed.WRAPPED, 'c2FsdA'],
  [fixed.PACKED_METEOR, 'JDJiJDA0'],
  [fixed.DJANGO, '77846e81'],
  [MD5, '9f3c1e7a'],
];

async function expectNoHashIn(write) {
  for (const [value, part] of QUOTED) {
    expect(everythingIn(await errorOf(write(hashed(value))))).not.toContain(part);
  }
}

onEachSql('the new stored values', (sql) => {
  it('pass a check of the first release once it is installed again', async () => {
    const older = (t) =>
      sql.database === 'sqlite'
        ? t.specificType('password', "varchar(60) check ((rtrim(`password`) glob '$2*'))")
        : [
            t.string('password', 60),
            t.check("password like '$2%'", [], `${t._tableName}_password_is_hash`),
          ];
    const { db, table, rows } = await sql.users({}, { column: older });
    const insert = (value) =>
      sql.raw.query(`insert into "${table}" (password) values (?)`, [value]);
    expect((await errorOf(insert(PEPPERED.slice(0, 60)))).message).toMatch(/constraint/i);

    await db.schema.alterTable(table, (t) => {
      passwordColumn(t, 'password', { length: 1024, check: true }).alter();
    });
    for (const value of GOOD) await insert(value);
    for (const value of BAD) expect((await errorOf(insert(value))).message).toMatch(/constraint/i);
    expect((await rows()).map((row) => row.password)).toEqual(GOOD);
  });

  it("are taken out of the database's errors", async () => {
    const column = (t) => passwordColumn(t, 'password', { length: 255 }).unique();
    const { db, table } = await sql.users({ legacy: formats }, { column });
    await expectNoHashIn(async (password) => {
      await db(table).delete();
      await db(table).insert({ email, password });
      await db(table).insert({ email: 'other', password });
    });
  });

  it('are taken out of them when peppered', async () => {
    const column = (t) => passwordColumn(t, 'password', { length: 255 }).unique();
    const { db, table } = await sql.users({ pepper: fixed.K1 }, { column });
    const insert = () => db(table).insert({ password: hashed(PEPPERED) });
    await insert();
    expect(everythingIn(await errorOf(insert()))).not.toContain('ZGVmZ2hp');
  });

  it('are peppered in SQL text too', async () => {
    const { db, table } = await sql.users({ pepper: fixed.K1 });
    const insert = db(table).insert({ password: hashed(BCRYPT) });
    expect(insert.toSQL().bindings).toEqual([expect.stringMatching(/^\$pepper\$k1\$/)]);
  });
});

onEachDatabase(
  'the new stored values',
  (backend) => {
    async function validated(options, $jsonSchema?) {
      const users = await backend.users(options);
      const { model } = users.User;
      await users.User.create({ email });
      const validator = { $jsonSchema: $jsonSchema ?? passwordJsonSchema(model) };
      await model.db.db.command({ collMod: users.table, validator });
      return users;
    }

    it('pass the validator', async () => {
      const { plant, stored } = await validated({});
      for (const value of GOOD) {
        await plant(email, value);
        expect(await stored(email)).toBe(value);
      }
      for (const value of BAD) expect((await errorOf(plant(email, value))).code).toBe(121);
    });

    it("are taken out of the server's errors", async () => {
      const older = { properties: { password: { pattern: '^[$]2b' } } };
      const { User } = await validated({ legacy: formats }, older);
      await expectNoHashIn((password) => User.model.create({ password }));
      await expectNoHashIn((password) => User.model.updateOne({ email }, { password }));
      await expectNoHashIn((password) => User.model.insertMany([{ password }]));
      const unique = await backend.users({ legacy: formats });
      await unique.User.model.collection.createIndex({ password: 1 }, { unique: true });
      await expectNoHashIn(async (password) => {
        await unique.User.model.deleteMany();
        await unique.User.model.create({ email, password });
        await unique.User.model.create({ email: 'other', password });
      });
      const peppered = await validated({ pepper: fixed.K1 }, older);
      const error = await errorOf(peppered.User.create({ password: hashed(PEPPERED) }));
      expect(everythingIn(error)).not.toContain('ZGVmZ2hp');
    });
  },
  ['mongodb'],
);
