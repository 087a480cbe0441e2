import { join } from 'node:path';
import bcrypt from 'bcrypt';
import Sqlite from 'better-sqlite3';
import { COST, people, type Bench } from './fixtures.js';
import { eachRound, mustHold, time, type Result } from './measure.js';
import { BIN, installedProject, runNode } from './project.js';

const ROWS = 2000;

/** The whole command's time on a new table of plaintext, which must then hold the right hashes. */
async function timeMigration(project: string, flags: string[]): Promise<number> {
  const file = join(project, 'users.sqlite');
  const db = new Sqlite(file);
  const users = people(ROWS);
  db.exec('drop table if exists users');
  db.exec('create table users (id integer primary key, password varchar(60))');
  const insert = db.prepare('insert into users (password) values (?)');
  db.transaction(() => users.forEach(({ password }) => insert.run(password)))();

  const table = ['--url', `sqlite:${file}`, '--table', 'users', '--work-factor', String(COST)];
  const ms = await time(() => runNode(project, [BIN, 'migrate', ...table, '--write', ...flags]));

  const stored = db.prepare('select password from users order by id').pluck().all() as string[];
  db.close();
  mustHold(
    stored.filter((hash) => hash.startsWith(`$2b$${COST}$`)).length === ROWS,
    'rows are left',
  );
  mustHold(await bcrypt.compare(users.at(-1)!.password, stored.at(-1)!), 'a hash is wrong');
  return ms;
}

/** `passfield migrate` with lanes installed, beside the same without it. */
export async function* migrate(bench: Bench): AsyncGenerator<Result> {
  const project = installedProject(bench);
  yield {
    name: '`migrate` with lanes, 2,000 rows (speed-up)',
    beside: '`--no-lanes`',
    ratios: await eachRound(
      bench.rounds(1),
      async () =>
        (await timeMigration(project, ['--no-lanes'])) / (await timeMigration(project, [])),
    ),
    target: { atLeast: 3 },
  };
}
