import { createHash } from 'node:crypto';
import { Binary, Decimal128, Long, ObjectId, UUID } from 'mongodb';
import { expect, test } from 'vitest';
import { useCommand } from './command.js';
import { CHEAP, expectHashesOf, onDatabases } from './tables.js';

const { run } = useCommand();

const bytes = (n) => createHash('md5').update(String(n)).digest();
const big = (n) => 2n ** 62n + BigInt(n);
const text = (n) => `${['a', 'B', 'é', '_', '', '🔑'][n % 6]}${n}`;
const uuid = (n) => new UUID(bytes(n)).toString();
const moment = (n) => `2020-01-01 00:00:00.${String(n).padStart(6, '0')}`;
const oneOf =
  (...makers) =>
  (n) =>
    makers[n % makers.length](n);
const key = (type, idOf) => [type, { id: `${type} primary key`, idOf }];

const KEYS = {
  sqlite: [
    key('integer', big),
    key('text collate nocase', text),
    key('blob', oneOf(big, String, bytes, text)),
    key('real', (n) => n / 3),
  ],
  postgres: [
    key('bigint', big),
    key('text', text),
    key('uuid', uuid),
    key('bytea', bytes),
    key('timestamptz', moment),
  ],
  mariadb: [
    key('bigint unsigned', (n) => String(big(n) + 2n ** 63n)),
    key('decimal(30,0)', (n) => String(big(n))),
    key('varchar(20)', text),
    key('binary(16)', bytes),
    key('datetime(6)', moment),
  ],
  mongodb: [
    ['long', { idOf: (n) => Long.fromBigInt(big(n)) }],
    ['collated text', { idOf: text, collation: { locale: 'en', strength: 2 } }],
    ['document', { idOf: (n) => ({ part: text(n), of: Long.fromBigInt(big(n)) }) }],
    [
      'mixed',
      {
        idOf: oneOf(
          Number,
          text,
          (n) => new Decimal128(`${n}.5`),
          (n) => new ObjectId(bytes(n).subarray(0, 12)),
          (n) => new UUID(bytes(n)),
          (n) => new Binary(bytes(n)),
          (n) => new Date(n),
        ),
      },
    ],
  ],
};

onDatabases('paging', (db) => {
  test.each(KEYS[db.database])('meets each row once by a key of %s', async (_, options) => {
    const values = Array.from({ length: 2100 }, (_, n) => (n % 101 ? '' : `old secret ${n}`));
    const users = await db.create(values, options);
    const { report, stderr } = await run([
      'migrate',
      ...users.flags,
      ...CHEAP,
      '--write',
      '--json',
    ]);
    expect(report, stderr).toMatchObject({ rows: 2100, hashed: { count: 21 } });
    const stored = await users.stored();
    expect(stored.map(Boolean)).toEqual(values.map(Boolean));
    await expectHashesOf(values.filter(Boolean), stored.filter(Boolean));
  });

  test('prints a large id exactly', async () => {
    const idOf = () => (db.database === 'mongodb' ? Long.fromBigInt(big(1)) : String(big(1)));
    const users = await db.create(['old secret'], { id: 'bigint primary key', idOf });
    const { report } = await run(['audit', ...users.flags, '--json']);
    expect(report.plaintext.ids).toEqual(['4611686018427387905']);
  });
});
