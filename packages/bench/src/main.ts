// `npm run bench -- [--json] [--rounds N] [group ...]`
import { parseArgs } from 'node:util';
import { audit } from './audit.js';
import { batch, scaling } from './batch.js';
import { coreLimit } from './core-limit.js';
import { cores } from './cores.js';
import { engines } from './engines.js';
import { Bench } from './fixtures.js';
import { hooks } from './hooks.js';
import { idleKnex, idleMongoose } from './idle.js';
import { imports } from './imports.js';
import { load } from './load.js';
import type { Result, Table } from './measure.js';
import { migrate } from './migrate.js';
import { policy } from './policy.js';
import { machine, RATIO_HEADER, ratioLine, summarise, tableText } from './report.js';
import { single } from './single.js';
import { strength } from './strength.js';

type Group = (bench: Bench) => AsyncGenerator<Result | Table>;

const GROUPS: Record<string, Group> = {
  cores,
  imports,
  single,
  'idle-mongoose9': idleMongoose(9),
  'idle-mongoose8': idleMongoose(8),
  'idle-knex': idleKnex,
  policy,
  strength,
  batch,
  scaling,
  load,
  lanes: engines,
  migrate,
  audit,
  limit: coreLimit,
  hooks,
};

function exitWithUsage(): never {
  const groups = Object.keys(GROUPS).join('|');
  console.error(`Usage: npm run bench -- [--json] [--rounds N] [${groups} ...]`);
  process.exit(2);
}

/** A word stands for its group, or for all that begin with it and a hyphen. */
function groupsOf(word: string): Group[] {
  const named = Object.entries(GROUPS).filter(([name]) => `${name}-`.startsWith(`${word}-`));
  return named.length > 0 ? named.map(([, group]) => group) : exitWithUsage();
}

const { values, positionals } = parseArgs({
  options: { json: { type: 'boolean' }, rounds: { type: 'string' } },
  allowPositionals: true,
});
if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) exitWithUsage();
const groups = positionals.length > 0 ? positionals.flatMap(groupsOf) : Object.values(GROUPS);

// With --json the lines are only progress.
const print = values.json ? console.error : console.log;
const results: Result[] = [];
const tables: Table[] = [];

function record(finding: Result | Table): void {
  if ('rows' in finding) return void tables.push(finding);
  if (results.push(finding) === 1) print(RATIO_HEADER);
  print(ratioLine(finding));
}

print(machine);
for (const group of groups) {
  const bench = new Bench(values.rounds === undefined ? undefined : Number(values.rounds));
  try {
    for await (const finding of group(bench)) record(finding);
  } catch (error) {
    // The other groups' figures still stand.
    console.error(error);
    process.exitCode = 1;
  } finally {
    await bench.close();
  }
}
for (const table of tables) print(tableText(table));
print(`\nTook ${Math.round(process.uptime())} s.`);
if (values.json) {
  console.log(JSON.stringify({ machine, results: results.map(summarise), tables }, null, 2));
}
