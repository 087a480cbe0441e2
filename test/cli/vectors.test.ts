import { passwordField } from 'passfield';
import { expect, test } from 'vitest';
import { inherited } from '../legacy/vectors.js';
import { useCommand } from './command.js';
import { CHEAP, onDatabases } from './tables.js';

const { run } = useCommand();
const vectors = (inherited ?? []).filter(({ factory }) => factory);
const factories = [...new Set(vectors.map(({ factory }) => factory))];
const LOOK_ORDINARY = ['meteor', 'devise', 'argon2'];

onDatabases(
  "other systems' own hashes",
  (db) => {
    const create = (rows) =>
      db.create(
        rows.map(({ stored }) => stored),
        { type: 'text', beside: { salt: rows.map(({ salt }) => salt) } },
      );

    test.skipIf(!inherited)('migrate takes none for plaintext', async () => {
      const users = await create(inherited);
      expect((await run(['migrate', ...users.flags, '--json'])).report.plaintext.count).toBe(0);
    });

    test.skipIf(!inherited)('audit names the system of each', async () => {
      const rows = vectors.filter(({ factory }) => !LOOK_ORDINARY.includes(factory));
      const users = await create(rows);
      const { report } = await run(['audit', ...users.flags, '--json', '--samples', '9999']);
      const isNamed = ({ factory }, n) =>
        report.inherited
          .filter(({ ids }) => ids.includes(String(n + 1)))
          .flatMap(({ system, alternatives }) => [system, ...alternatives])
          .some((name) => name.replaceAll('-', '') === factory.toLowerCase());
      const missed = rows.filter((row, n) => !isNamed(row, n));
      expect(missed.map(({ format }) => format)).toEqual([]);
    });

    test.each(factories)(
      '--from %s --wrap takes every one, and it still matches',
      async (factory) => {
        const rows = vectors.filter((vector) => vector.factory === factory);
        const users = await create(rows);
        const salt = rows[0].salt ? ['--salt-column', 'salt'] : [];
        const args = ['migrate', ...users.flags, ...CHEAP, '--from', factory, ...salt];
        const { report } = await run([...args, '--wrap', '--write', '--json']);
        expect(report.written.count).toBe(rows.length);
        // The first of each system stands for the rest, which the legacy suite verifies one by one.
        const [{ password, legacy }] = rows;
        const [stored] = await users.stored();
        expect(await passwordField({ legacy }).compare(password, stored)).toBe(true);
      },
    );
  },
  ['sqlite'],
);
