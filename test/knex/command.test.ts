import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, it } from 'vitest';
import { knexConfig } from '../support/databases.js';
import { isHashOf, isKnex3, onEachSql } from './support/harness.js';

const root = join(import.meta.dirname, '../..');
const knexFolder = dirname(createRequire(import.meta.url).resolve(isKnex3 ? 'knex' : 'knex2'));
const scratch = mkdtempSync(join(tmpdir(), 'passfield-knex-'));
afterAll(() => rmSync(scratch, { recursive: true }));

// The command, the knexfile and passfield must all get the Knex under test. tsx follows `paths`.
const tsconfig = join(scratch, 'tsconfig.json');
const { paths } = JSON.parse(
  readFileSync(join(root, 'tsconfig.base.json'), 'utf8'),
).compilerOptions;
const compilerOptions = { baseUrl: root, paths: { ...paths, knex: [join(knexFolder, 'knex.js')] } };
writeFileSync(tsconfig, JSON.stringify({ compilerOptions }));

onEachSql('The knex command', (sql) => {
  it.each(['js', 'ts'])('migrates up, seeds and migrates down from %s files', async (language) => {
    const knexfile = join(import.meta.dirname, 'project', language, `knexfile.${language}`);
    const config = { ...knexConfig(sql.url), migrations: { tableName: `${language}_migrations` } };
    const env = {
      ...process.env,
      NODE_ENV: 'development',
      KNEX_CONFIG: JSON.stringify(config),
      TSX_TSCONFIG_PATH: tsconfig,
    };
    const cli = ['--import', 'tsx', join(knexFolder, 'bin/cli.js'), '--knexfile', knexfile];
    const knex = (...args) =>
      promisify(execFile)(process.execPath, [...cli, ...args], { cwd: root, env });
    const { db } = sql.open();

    await knex('migrate:latest');
    expect(Number((await db('users').columnInfo('password')).maxLength)).toBe(60);
    await knex('seed:run', ...(language === 'js' ? ['--client', config.client] : []));
    const [first, second] = await sql.raw.rows('users');
    expect(isHashOf('set by the migration', first.password)).toBe(true);
    expect(isHashOf('set by the seed', second.password)).toBe(true);
    await knex('migrate:rollback');
    expect(await db.schema.hasTable('users')).toBe(false);
  });
});
