import bcrypt from 'bcrypt';
import { expect, test } from 'vitest';
import { scratchDatabase, SQL_DATABASES, uniqueName } from '../support/databases.js';
import { openRawSql } from '../support/raw.js';
import { useCommand } from './command.js';
import { CHEAP, expectFailure, expectHashesOf, onDatabases, passwords } from './tables.js';

const { run } = useCommand();
const write = (flags, ...more) => run(['migrate', ...flags, ...CHEAP, '--write', ...more]);

onDatabases(
  'SQL tables',
  (db) => {
    test('takes table and column names as names', async () => {
      const names = [`my.users; drop table 'x' -- ? $1`, 'select ? :a', 'the id'];
      const mark = db.database === 'mariadb' ? '`' : '"';
      const [table, column, id] = names.map((name) => name + mark);
      const [t, c, i] = names.map((name) => mark + name + mark.repeat(3));
      await db.exec(`create table ${t} (${i} integer primary key, ${c} text)`);
      await db.exec(`insert into ${t} values (1, 'old secret 0')`);
      const flags = ['--url', db.url(), '--table', table, '--column', column, '--id', id];
      expect((await write(flags)).stdout).toContain('Hashed 1 row.');
      const [row] = await db.exec(`select * from ${t}`);
      await expectHashesOf(passwords(1), [row[column]]);
    });

    test('refuses an id that repeats or is null, and takes a sound one that has no index', async () => {
      const twice = await db.create(passwords(3), { id: 'integer', idOf: (n) => n % 2 });
      expectFailure(await write(twice.flags), /"id" is not unique.*Give --id/);
      const gap = await db.create(passwords(3), { id: 'integer unique', idOf: (n) => n || null });
      expectFailure(await write(gap.flags), /"id" is null in some rows/);
      expect([await twice.stored(), await gap.stored()]).toEqual([passwords(3), passwords(3)]);

      const sound = await db.create(passwords(3), { id: 'integer' });
      await write(sound.flags);
      await expectHashesOf(passwords(3), await sound.stored());
    });

    test('leaves a binary column alone', async () => {
      const values = [Buffer.from('old secret'), Buffer.from([255, 0, 1])];
      const users = await db.create(values, {
        type: db.database === 'postgres' ? 'bytea' : 'blob',
      });
      expect((await write(users.flags, '--json')).report.unusable.count).toBe(2);
      expect(await users.stored()).toEqual(values);
    });

    test("prints nothing of a driver's error that quotes the row", async () => {
      const type = 'varchar(255) check (length(password) < 30)';
      const users = await db.create(passwords(3), { type });
      const { status, all } = await write(users.flags);
      expect(all).toContain('passfield: A constraint, trigger or validator refused the hash.');
      expect(all).not.toMatch(/secret|\$2b/);
      expect([status, await users.stored()]).toEqual([2, passwords(3)]);
    });

    test('rolls back and stops where a trigger alters the hash', async () => {
      const { name, flags, stored } = await db.create(passwords(9));
      const on = `update on ${name} for each row`;
      const statements = {
        sqlite: `create trigger fold after ${on}
          begin update ${name} set password = lower(password) where id = new.id; end`,
        mariadb: `create trigger fold before ${on} set new.password = lower(new.password)`,
        postgres: `create function fold() returns trigger language plpgsql
          as 'begin new.password = lower(new.password); return new; end';
          create trigger fold before ${on} execute function fold()`,
      };
      await db.exec(statements[db.database]);
      const { status, stderr } = await write(flags);
      expect(stderr).toContain('Disable the trigger');
      expect([status, await stored()]).toEqual([2, passwords(9)]);
    });
  },
  SQL_DATABASES,
);

onDatabases(
  'column types',
  (db) => {
    test('a narrow column is a finding, and stops migrate before any write', async () => {
      const users = await db.create(passwords(2), { type: 'varchar(59)' });
      const result = await write(users.flags, '--json');
      expectFailure(result, /holds 59 characters and a hash needs 60\. Widen it/);
      expect(result.report.error.code).toBe('COLUMN_TOO_NARROW');
      expect(await users.stored()).toEqual(passwords(2));

      const nobody = await db.create([], { type: 'varchar(59)' });
      const { status, stdout } = await run(['audit', ...nobody.flags]);
      expect(stdout).toContain('Width: 59 characters, too narrow.');
      expect(status).toBe(1);
    });

    test("char(n)'s padding is no part of a password", async () => {
      const hash = bcrypt.hashSync('already done', 4);
      const users = await db.create(['old secret 0', hash], { type: 'char(80)' });
      await write(users.flags);
      const stored = (await users.stored()).map((value) => value.trimEnd());
      await expectHashesOf(['old secret 0', 'already done'], stored);
    });

    test('refuses a column that is not text', async () => {
      const users = await db.create([1234], { type: 'integer' });
      expectFailure(await write(users.flags), /is of type int.*Give --column/);
    });

    test('says what to do about a wrong database or user, and prints no credentials', async () => {
      const wrong = async (parts) => {
        const url = Object.assign(new URL(db.url()), parts).href;
        return run(['audit', '--url', url, '--table', 'users']);
      };
      expectFailure(await wrong({ pathname: uniqueName('absent') }), /no such database/);
      const result = await wrong({ username: 'stranger', password: 'sesame' });
      expectFailure(result, /Check the user and password/);
      expect(result.all).not.toMatch(/stranger|sesame/);
    });
  },
  ['postgres', 'mariadb'],
);

onDatabases(
  'Latin-1',
  (db) => {
    test('is hashed as the text that it stands for', async () => {
      const users = await db.create(['café crème'], { type: 'varchar(60) character set latin1' });
      await write(users.flags);
      await expectHashesOf(['café crème'], await users.stored());
    });
  },
  ['mariadb'],
);

onDatabases(
  'schemas and encodings',
  (db) => {
    test('finds schema.table, and the width behind a domain', async () => {
      await db.exec(`create schema auth; create domain short as varchar(40);
        create table auth.people (person uuid primary key, password short)`);
      const { report } = await run([
        'audit',
        '--url',
        db.url(),
        '--table',
        'auth.people',
        '--json',
      ]);
      expect(report).toMatchObject({ id: 'person', width: { characters: 40, ok: false } });
    });

    test('refuses a user who cannot write, or who sees only some rows', async () => {
      const { name } = await db.create(passwords(1));
      const url = new URL(db.url());
      url.searchParams.set('options', '-c role=pg_read_all_data');
      const flags = ['--url', url.href, '--table', name];
      expect((await run(['audit', ...flags])).status).toBe(1);
      expect((await write(flags)).stderr).toContain('passfield: This user lacks a permission.');
      await db.exec(`alter table ${name} enable row level security`);
      expectFailure(await run(['audit', ...flags]), /Row-level security/);
    });

    test('reports a row whose write is ignored as unfinished', async () => {
      const users = await db.create(passwords(1));
      await db.exec(`create rule ignore as on update to ${users.name} do instead nothing`);
      const { status, report } = await write(users.flags, '--json');
      expect([status, report.hashed.count, report.unfinished.ids]).toEqual([1, 0, ['1']]);
    });

    test('leaves alone bytes that are not UTF-8', async ({ onTestFinished }) => {
      const { url, drop } = await scratchDatabase('postgres');
      const name = new URL(url).pathname.slice(1);
      await drop();
      await db.exec(`create database ${name} encoding 'SQL_ASCII' locale 'C' template template0`);
      const raw = await openRawSql(url);
      onTestFinished(() => raw.close().then(drop));
      await raw.query(`create table users (id integer primary key, password text);
        insert into users values (1, E'caf\\xe9 au lait'), (2, 'café noir')`);
      const { report } = await write(['--url', url, '--table', 'users'], '--json');
      expect([report.unusable.ids, report.hashed.ids]).toEqual([['1'], ['2']]);
      const [{ password }] = await raw.query('select password from users where id = 2');
      await expectHashesOf(['café noir'], [password]);
    });
  },
  ['postgres'],
);
