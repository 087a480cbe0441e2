import bcryptjs from 'bcryptjs';
import { expect, it, onTestFinished } from 'vitest';
import { DATABASES, isAvailable, scratchDatabase } from '../support/databases.js';
import { ROOT, run } from './project.js';

async function expectWalkthrough(url, name) {
  const output = await run(ROOT, ['npm', 'start', '--silent'], { DATABASE_URL: url });
  expect(output).toContain(`Migrated ${name}`);
  expect(bcryptjs.compareSync('plum tractor violin', /\$2b\$\S+/.exec(output)[0])).toBe(true);
  expect(output).toMatch(/right password matches: true\n.*wrong password matches: false\n/);
  expect(output).toMatch(/TOO_SHORT.*\n.*BLACKLISTED/);
}

it('npm start runs on SQLite with nothing set', () => expectWalkthrough('', 'SQLite'));

const NAMES = { sqlite: 'SQLite', postgres: 'PostgreSQL', mariadb: 'MySQL', mongodb: 'MongoDB' };
for (const database of DATABASES) {
  it.skipIf(!isAvailable(database))(
    `npm start runs on a DATABASE_URL for ${database}`,
    async () => {
      const { url, drop } = await scratchDatabase(database);
      onTestFinished(drop);
      await expectWalkthrough(url, NAMES[database]);
    },
  );
}
