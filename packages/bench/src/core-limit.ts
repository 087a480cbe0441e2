import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Bench } from './fixtures.js';
import type { Table } from './measure.js';
import { ROOT } from './project.js';

/** What native/core-limit.c prints. */
interface Probe {
  readonly gigahertz: number;
  /** Additions, and loads from L1, that the core completes in a cycle. */
  readonly additions: number;
  readonly loads: number;
  readonly lanes: number;
  /** Cycles for one round of one hash, with one lane in use and with all. */
  readonly alone: number;
  readonly full: number;
}

// One round in lanes' rounds-amd.h: four look-ups and a subkey; four bytes picked and five combined.
const LOADS = 5;
const OPERATIONS = 9;

// Those of lanes' binding.gyp.
const FLAGS = ['-std=c11', '-O3', '-fomit-frame-pointer', '-fno-tree-vectorize'];

function probe(folder: string): Probe {
  const [native, program] = [join(ROOT, 'packages/lanes/native'), join(folder, 'core-limit')];
  const sources = [join(ROOT, 'packages/bench/native/core-limit.c'), join(native, 'bcrypt.c')];
  execFileSync('cc', [...FLAGS, '-I', native, ...sources, '-o', program]);
  return JSON.parse(execFileSync(program, { encoding: 'utf8' })) as Probe;
}

/** Lanes' cycles for a Blowfish round, beside the least that the core would allow. */
export async function* coreLimit(bench: Bench): AsyncGenerator<Table> {
  if (process.arch !== 'x64') return console.error('The group "limit" runs only on x86-64.');
  const { gigahertz, additions, loads, lanes, alone, full } = probe(bench.folder());
  const bounds = {
    [`Issue bound: ${OPERATIONS} operations, ${additions.toFixed(1)} a cycle`]:
      OPERATIONS / additions,
    [`Latency bound: one lane's time over ${lanes}`]: alone / lanes,
    [`Load bound: ${LOADS} loads, ${loads.toFixed(1)} a cycle`]: LOADS / loads,
  };
  yield {
    rows: [
      [`At ${gigahertz.toFixed(2)} GHz`, 'Cycles a round', 'Share of the bound reached'],
      ['Measured, one lane', alone.toFixed(2), ''],
      [`Measured, ${lanes} lanes`, full.toFixed(2), ''],
      ...Object.entries(bounds).map(([name, cycles]) => [
        name,
        cycles.toFixed(2),
        `${Math.round((100 * cycles) / full)}%`,
      ]),
    ],
  };
}
