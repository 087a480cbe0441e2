// `npm run bench -- [--json] [--rounds 5] [scenario ...]`
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { auditScaling } from './audit.js';
import { batch, scaling } from './batch.js';
import { engines } from './engines.js';
import { Bench } from './fixtures.js';
import { idle } from './idle.js';
import { load } from './load.js';
import type { Result } from './measure.js';
import { policy } from './policy.js';
import { line, machine, summarise } from './report.js';
import { single } from './single.js';

async function* audit({ rounds }: Bench): AsyncGenerator<Result> {
  const bin = join(import.meta.dirname, '../../../dist/bin.js');
  const { memory, time } = await auditScaling(bin, rounds);
  yield {
    name: 'audit: peak memory, 1,000,000 rows over 100,000',
    ratios: memory,
    target: { atMost: 1.5 },
  };
  yield { name: 'audit: time, 1,000,000 rows over 100,000', ratios: time, target: { atMost: 12 } };
}

const SCENARIOS = { single, idle, policy, batch, scaling, load, lanes: engines, audit };

const { values, positionals } = parseArgs({
  options: { json: { type: 'boolean' }, rounds: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
const names = positionals.length > 0 ? positionals : Object.keys(SCENARIOS);
if (
  !(Number.isInteger(rounds) && rounds > 0) ||
  names.some((name) => !Object.hasOwn(SCENARIOS, name))
) {
  console.error(
    `Usage: npm run bench -- [--json] [--rounds 5] [${Object.keys(SCENARIOS).join('|')} ...]`,
  );
  process.exit(2);
}

// With --json the lines are only progress.
const print = values.json ? console.error : console.log;
const results: Result[] = [];
print(`${machine}. Median ratio of ${rounds} interleaved rounds (least to most), and its target.`);
for (const name of names as (keyof typeof SCENARIOS)[]) {
  const bench = new Bench(rounds);
  try {
    for await (const result of SCENARIOS[name](bench)) {
      results.push(result);
      print(line(result));
    }
  } finally {
    await bench.close();
  }
}
if (values.json) console.log(JSON.stringify({ machine, results: results.map(summarise) }, null, 2));
