import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { SQL_DATABASES } from '../support/databases.js';
import { install, useCommand } from './command.js';
import {
  CHEAP,
  expectFailure,
  expectHashesOf,
  onDatabases,
  passwords,
  withOptions,
} from './tables.js';

const { run, newFolder } = useCommand();
const write = (url, table, options?) =>
  run(['migrate', '--url', url, '--table', table, ...CHEAP, '--write'], options);

const REFUSED = {
  postgres: [
    ['shema=app', /option "shema"/],
    ['dbname=other', /option "dbname"/],
    ['sslmode=required', /value of "sslmode". It takes: disable/],
    ['schema=public&schema=app', /contradicts itself in: schema/],
    ['search_path=%22$user%22,public', /value of "search_path"/],
    ['schema=absent', /There is no table/],
    ['sslmode=require&ssl=false', /contradicts itself/],
    ['sslrootcert=absent.pem', /certificate or key .* cannot be read/],
    ['target_session_attrs=standby', /value of "target_session_attrs"/],
    ['password=open&sesame=1', /an option that the command does not know/],
    ['application_name=a#sesame', /percent-encode/],
  ],
  mariadb: [
    ['requireSSL=true', /option "requireSSL"/],
    ['ssl-mode=REQUIRE', /ssl-mode takes: DISABLED/],
    ['ssl-mode=REQUIRED&ssl=false', /contradicts itself/],
    ['ssl-ca=absent.pem', /certificate or key .* cannot be read/],
    ['charset=latin1', /value of "charset"/],
    ['debug=true', /value of "debug"/],
    ['database=passfield_absent', /no such database/],
    ['user=stranger&password=sesame', /Check the user and password/],
  ],
  mongodb: [
    ['autoIndex=false', /option "autoIndex"/],
    ['w=0', /has w=0/],
    ['raw=true', /option "raw"/],
  ],
};

const TAKEN = {
  postgres:
    'connection_limit=5&pgbouncer=true&connect_timeout=5&application_name=a@b&client_encoding=UTF8',
  mariadb: 'ssl-mode=PREFERRED&charset=utf8mb4&timezone=Z&typeCast=false&connectTimeout=5000',
  mongodb: 'retryWrites=true&w=majority&appName=passfield',
};

onDatabases(
  "a URL's options",
  (db) => {
    test.each(REFUSED[db.database])('%s is not dropped', async (options, message) => {
      const users = await db.create(passwords(1));
      const result = await write(withOptions(db.url(), options), users.name);
      expectFailure(result, message);
      expect(result.all).not.toContain('sesame');
      expect(await users.stored()).toEqual(passwords(1));
    });

    test("an application's usual ones are taken", async () => {
      const users = await db.create(passwords(1));
      const { stdout } = await write(withOptions(db.url(), TAKEN[db.database]), users.name);
      const { schema, database } = db.place();
      expect(stdout).toContain(schema ? `in schema "${schema}"` : `in database "${database}"`);
      await expectHashesOf(passwords(1), await users.stored());
    });
  },
  ['postgres', 'mariadb', 'mongodb'],
);

onDatabases(
  'a schema in the URL',
  (db) => {
    test.each([
      ['schema=My%20App', 'My App'],
      ['currentSchema=absent,second,public', 'second'],
      ['search_path=third&pgbouncer=true', 'third'],
      ['options=-c%20search_path%3Dfourth', 'fourth'],
    ])('%s picks the table, and the report names it', async (options, schema) => {
      const users = await db.create(['not this one']);
      const table = `"${schema}".${users.name}`;
      await db.exec(`create schema "${schema}"; create table ${table} (id int primary key, password text);
        insert into ${table} values (1, 'old secret 0')`);
      const { stdout } = await write(withOptions(db.url(), options), users.name);
      expect(stdout).toContain(`in schema "${schema}"`);
      expect(await users.stored()).toEqual(['not this one']);
      await expectHashesOf(passwords(1), [(await db.exec(`select * from ${table}`))[0].password]);
    });
  },
  ['postgres'],
);

onDatabases(
  'a server without TLS',
  (db) => {
    test.for(['ssl-mode=REQUIRED', 'sslMode=verify_identity', 'sslaccept=strict', 'ssl=true'])(
      'is refused with %s',
      async (options, { skip }) => {
        const [tls] = await db.exec(`show variables like 'have_ssl'`);
        skip(!tls || tls.Value === 'YES', 'this server has TLS');
        const result = await write(withOptions(db.url(), options), 'users');
        expectFailure(result, /asks for TLS, and the server does not offer it/);
      },
    );
  },
  ['mariadb'],
);

test('a file: URL is decoded, may be relative, and has its options obeyed', async () => {
  const cwd = newFolder();
  install(cwd, 'better-sqlite3');
  mkdirSync(join(cwd, 'my data'));
  const file = join(cwd, 'my data', 'app#1.db');
  const db = new Sqlite(file).exec(`create table users (id integer primary key, password text);
    insert into users values (1, 'old secret 0')`);
  const { href } = pathToFileURL(file);
  const before = readFileSync(file);
  for (const url of [`${href}?mode=ro`, href.replace('///', '/'), 'file:./my%20data/app%231.db']) {
    const { report } = await run(['audit', '--url', url, '--table', 'users', '--json'], { cwd });
    expect(report).toMatchObject({ database: file, plaintext: { count: 1 } });
  }
  expectFailure(await write(`${href}?mode=ro`, 'users'), /mode=ro, which forbids --write/);
  expectFailure(await write(`${href}?vfs=memdb`, 'users'), /option "vfs"/);
  expectFailure(await write('file://data/app.db', 'users'), /names no host/);
  expectFailure(await write('file:typo.db?mode=rwc', 'users', { cwd }), /no SQLite file/);
  expect(readFileSync(file).equals(before)).toBe(true);

  await write(`${href}?connection_limit=1`, 'users');
  await expectHashesOf(passwords(1), db.prepare('select password from users').pluck().all());
  db.close();
});

onDatabases(
  'a view',
  (db) => {
    test('that cannot be written to is named as the cause', async () => {
      const { name } = await db.create(passwords(1));
      await db.exec(`create view ${name}_view as select distinct id, password from ${name}`);
      const { status, stderr } = await write(db.url(), `${name}_view`);
      expect([status, stderr]).toEqual([
        2,
        expect.stringContaining('a view that cannot be written'),
      ]);
    });
  },
  SQL_DATABASES,
);
