// The packed product under the libraries that build on Knex, set up by the recipes in the docs.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import bcrypt from 'bcryptjs';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { textOf } from '../install/markdown.js';
import { sandbox } from '../install/project.js';
import { isAvailable, knexConfig, scratchDatabase, SQL_DATABASES } from '../support/databases.js';
import { openRawSql } from '../support/raw.js';

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const PACKAGES = `knex@3 pg@8 mysql2@3 objection@3 bookshelf@1
  @feathersjs/errors@5 @feathersjs/feathers@5 @feathersjs/knex@5`.split(/\s+/);
const STACKS = ['Objection', 'Bookshelf', 'Feathers'];
const [FIRST, SECOND] = ['plum tractor violin', 'seven quiet lamps'];

const box = sandbox();
let project;

beforeAll(async () => {
  // Bookshelf's peer range ends at Knex 0.21, though it works with later ones.
  project = await box.project('--legacy-peer-deps', await box.pack('.'), ...PACKAGES);
  project.addSqlite();
  project.write('app/package.json', '{ "type": "module" }');
  cpSync(join(import.meta.dirname, 'knex'), join(project.folder, 'app'), { recursive: true });
  for (const stack of STACKS) {
    const [, section] = textOf('docs/recipes.md').split(`## ${stack}\n`);
    project.write(`app/${stack.toLowerCase()}-recipe.js`, /```js\n(.*?)```/s.exec(section)[1]);
  }
});
afterAll(box.remove);

describe.each(STACKS)('%s', (stack) => {
  it.for(SQL_DATABASES)('takes a user through on %s', async (database, { skip }) => {
    skip(!isAvailable(database));
    const { url, drop } = await scratchDatabase(database);
    onTestFinished(drop);
    const program = [process.execPath, `app/${stack.toLowerCase()}.js`, FIRST, SECOND];
    const output = await project.run(program, { KNEX_CONFIG: JSON.stringify(knexConfig(url)) });
    // Knex warns on stdout where MySQL lacks `returning`.
    const { replies, ...steps } = JSON.parse(output.trim().split('\n').at(-1));
    expect(steps).toEqual({
      refused: [['TOO_SHORT'], ['MISMATCH']],
      before: [true, false],
      after: [false, true],
      compares: true,
    });
    expect(replies.at(-1)).toMatchObject({ email: 'user@example.com', name: 'After' });
    expect(JSON.stringify(replies)).not.toContain('password');
    expect(output).not.toMatch(new RegExp(`${FIRST}|${SECOND}|\\$2b\\$`));

    const raw = await openRawSql(url);
    const rows = await raw.rows('users').finally(raw.close);
    const stored = rows.map(({ name, password }) => [name, bcrypt.compareSync(SECOND, password)]);
    expect(stored).toEqual([['After', true]]);
  });
});
