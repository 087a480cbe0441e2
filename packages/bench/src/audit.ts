import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Bench } from './fixtures.js';
import type { Result } from './measure.js';
import { BIN, installedProject } from './project.js';

type Kind = 'hashes' | 'plaintext' | 'digest' | 'damaged' | 'empty';
type Counts = Record<Kind, number>;
type Report = { rows: number; hashes: { count: number }[] } & Record<
  Exclude<Kind, 'hashes'>,
  { count: number }
>;

interface Fixture {
  readonly file: string;
  readonly rows: number;
  readonly counts: Counts;
}

// Loaded into the command, to tell its peak resident size in KiB on a descriptor of its own. On
// Linux, maxRSS starts from that of the process that forked it, so the kernel's own mark is read.
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  process.on('exit', () => {
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    writeSync(3, /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
  });
`)}`;

/** Mostly hashes. audit never computes one, so they only need the right form. */
function valueOf(row: number): [Kind, string | null] {
  const digest = createHash('sha512').update(String(row)).digest('hex');
  const hash = `$2b$${row % 3 ? '10' : '08'}$${digest.slice(0, 53)}`;
  const others: [Kind, string | null][] = [
    ['plaintext', `a password for user ${row}`],
    ['digest', digest.slice(0, 32)],
    ['damaged', hash.slice(0, 50)],
    ['empty', null],
  ];
  return others[row % 20] ?? ['hashes', hash];
}

function fill(file: string, rows: number): Fixture {
  const counts: Counts = { hashes: 0, plaintext: 0, digest: 0, damaged: 0, empty: 0 };
  const db = new Sqlite(file);
  db.exec('create table users (id integer primary key, email text, password varchar(60))');
  const insert = db.prepare('insert into users (email, password) values (?, ?)');
  db.transaction(() => {
    for (let row = 0; row < rows; row++) {
      const [kind, value] = valueOf(row);
      counts[kind]++;
      insert.run(`user${row}@example.com`, value);
    }
  })();
  db.close();
  return { file, rows, counts };
}

function checkCounts(report: Report, { rows, counts }: Fixture): void {
  const hashes = report.hashes.reduce((sum, { count }) => sum + count, 0);
  for (const [kind, expected] of Object.entries({ rows, ...counts })) {
    const name = kind as Kind | 'rows';
    const found = name === 'rows' ? report.rows : name === 'hashes' ? hashes : report[name].count;
    if (found !== expected) throw new Error(`audit counted ${found} for ${kind}, not ${expected}.`);
  }
}

function measure(project: string, fixture: Fixture): { peak: number; ms: number } {
  const flags = ['--url', `sqlite:${fixture.file}`, '--table', 'users', '--json'];
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, BIN, 'audit', ...flags],
    { cwd: project, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe', 'pipe'] },
  );
  const ms = performance.now() - start;
  if (status !== 1 || stderr) throw new Error(`audit ended with status ${status}: ${stderr}`);
  checkCounts(JSON.parse(stdout) as Report, fixture);
  const peak = Number(output[3]);
  if (!(peak > 0)) throw new Error('The peak memory of audit was not reported.');
  return { peak, ms };
}

/** The peak memory and the time of `passfield audit`, on a table ten times the size. */
export async function* audit(bench: Bench): AsyncGenerator<Result> {
  const project = installedProject(bench);
  const few = fill(join(project, 'small.sqlite'), 100_000);
  const many = fill(join(project, 'large.sqlite'), 1_000_000);
  const pairs = Array.from(
    { length: bench.rounds(3) },
    () => [measure(project, few), measure(project, many)] as const,
  );
  yield {
    name: '`audit`: peak memory at 1,000,000 rows',
    beside: '100,000 rows',
    ratios: pairs.map(([first, second]) => second.peak / first.peak),
    target: { atMost: 1.5 },
  };
  yield {
    name: '`audit`: time at 1,000,000 rows',
    beside: '100,000 rows',
    ratios: pairs.map(([first, second]) => second.ms / first.ms),
    target: { atMost: 12 },
  };
}
