import { expect, test } from 'vitest';
import { SQL_DATABASES, uniqueName } from '../support/databases.js';
import { useCommand } from './command.js';
import { CHEAP, expectFailure, expectHashesOf, onDatabases } from './tables.js';

const { run } = useCommand();

onDatabases(
  'a composite key',
  (db) => {
    // No column is unique alone, and the enum's order is not its text's.
    const realms = ['west', 'east', 'north'];
    const realm = db.database === 'mariadb' ? `enum('${realms.join("','")}')` : 'varchar(9)';
    const valueAt = (n) => (n % 101 ? '' : `old secret ${n}`);

    async function create(count: number, constraint: string) {
      const name = uniqueName('users');
      await db.exec(`create table ${name}
        (id integer, realm ${realm}, tenant integer, n integer, password text, ${constraint})`);
      const rows = Array.from(
        { length: count },
        (_, n) => `(${Math.floor(n / 6)}, '${realms[n % 3]}', ${n % 2}, ${n}, '${valueAt(n)}')`,
      );
      await db.exec(`insert into ${name} values ${rows}`);
      return { name, flags: ['--url', db.url(), '--table', name, '--json'] };
    }

    test('meets each row once, and writes only to that row', async () => {
      const { name, flags } = await create(2100, 'primary key (tenant, realm, id)');
      const { report } = await run(['migrate', ...flags, ...CHEAP, '--write']);
      expect(report).toMatchObject({ id: 'tenant,realm,id', rows: 2100, hashed: { count: 21 } });
      const rows = await db.exec(`select n, password from ${name} where password <> ''`);
      expect(rows).toHaveLength(21);
      await expectHashesOf(
        rows.map(({ n }) => valueAt(n)),
        rows.map(({ password }) => password),
      );
    });

    test('can be named with --id, and must then identify a row', async () => {
      const { flags } = await create(12, 'unique (realm, tenant, id)');
      const { report } = await run(['audit', ...flags, '--id', 'id, realm,tenant']);
      expect(report.plaintext.ids).toEqual(['0,west,0']);
      expectFailure(await run(['audit', ...flags, '--id', 'id,password']), /may hold passwords/);
      expectFailure(await run(['audit', ...flags]), /"id" is not unique.*several with commas/);
    });
  },
  SQL_DATABASES,
);
