import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import {
  addCommonOptions,
  numberOption,
  sourceOf,
  targetOf,
  urlOf,
  usageError,
  type Flags,
} from './arguments.js';
import { audit } from './commands/audit.js';
import { calibrate } from './commands/calibrate.js';
import { migrateFrom } from './commands/migrate-from.js';
import { migrate } from './commands/migrate.js';
import { rekey } from './commands/rekey.js';
import { explain } from './databases/failures.js';
import { connect } from './databases/open.js';
import type { Database, Target } from './databases/table.js';
import { findPasswordColumn } from './databases/usual-columns.js';
import { auditLines } from './output/audit-report.js';
import { calibrateLines } from './output/calibrate-report.js';
import { jsonLines, print } from './output/terminal.js';
import { migrateFromLines, migrateLines, rekeyLines } from './output/write-reports.js';
import { pepperIfGiven, readPepper } from './values/pepper.js';

const EXIT = { clean: 0, findings: 1, failed: 2 } as const;
const WRITE_STATUS = '\nExit status: 0 done, 1 some rows need another run, 2 could not run.';

async function withDatabase<T>(
  flags: Flags,
  work: (db: Database, target: Target) => Promise<T>,
): Promise<T> {
  const [url, target] = [urlOf(flags), targetOf(flags)];
  const db = await connect(url, flags.write === true);
  return work(db, target).finally(() => db.close().catch(() => {}));
}

async function finish(flags: Flags, report: object, lines: string[], ok: boolean): Promise<void> {
  process.exitCode = ok ? EXIT.clean : EXIT.findings;
  await print(process.stdout, flags.json ? jsonLines(report) : lines);
}

async function runAudit(flags: Flags): Promise<void> {
  const pepper = pepperIfGiven();
  const report = await withDatabase(flags, async (db, target) => {
    // Only a command that reads may guess.
    const column = flags.column ?? (await findPasswordColumn(db, target.table)) ?? target.column;
    return audit(db, { ...target, column }, { ...flags, pepper });
  });
  await finish(flags, report, auditLines(report), report.clean);
}

async function runMigrate(flags: Flags): Promise<void> {
  const options = { ...flags, write: flags.write === true, wrap: flags.wrap === true };
  const source = sourceOf(flags);
  if (source) {
    const from = { ...options, ...source, pepper: pepperIfGiven() };
    const report = await withDatabase(flags, (db, target) => migrateFrom(db, target, from));
    return finish(flags, report, migrateFromLines(report), report.unfinished.count === 0);
  }
  const report = await withDatabase(flags, (db, target) => migrate(db, target, options));
  await finish(flags, report, migrateLines(report), report.unfinished.count === 0);
}

async function runRekey(flags: Flags): Promise<void> {
  const { samples, write = false, off = false, includeUnknown = false } = flags;
  const options = { samples, write, off, includeUnknown, pepper: readPepper() };
  const report = await withDatabase(flags, (db, target) => rekey(db, target, options));
  const isDone = [report, ...report.history].every(({ unfinished }) => unfinished.count === 0);
  await finish(flags, report, rekeyLines(report), isDone);
}

async function runCalibrate(flags: Flags): Promise<void> {
  const report = await calibrate(flags.targetMs);
  await finish(flags, report, calibrateLines(report), true);
}

function createProgram(): Command {
  const program = new Command('passfield')
    .description('Adopt passfield on an existing PostgreSQL, MySQL, SQLite or MongoDB database.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => {} });

  const onTable = (name: string, description: string): Command =>
    addCommonOptions(program.command(name).description(description)).addOption(
      numberOption('--samples <n>', 'ids to show of each kind', { fallback: 5, min: 0, max: 1e6 }),
    );
  const workFactor = numberOption('--work-factor <n>', "the field's bcrypt cost", {
    fallback: 10,
    min: 4,
    max: 31,
  });
  const cost = { min: 1, max: 2 ** 31 - 1 };

  onTable('audit', 'count hashes, plaintext and damage, and say what to run; only reads')
    .addOption(workFactor)
    .option('--salt-column <name>', 'the column of the salts (default: one with a usual name)')
    .addHelpText('after', '\nExit status: 0 clean, 1 findings, 2 could not run.')
    .action(runAudit);

  onTable('migrate', "hash plaintext, or pack another system's hashes; a dry run without --write")
    .addOption(workFactor)
    .option('--write', 'store the hashes')
    .option('--no-lanes', 'do not use @passfield/lanes, though it is installed')
    .optionsGroup("Another system's hashes:")
    .option('--from <system>', 'the system that wrote them, as audit names it')
    .option('--hash-column <name>', 'where they are, if not in --column')
    .option('--salt-column <name>', 'where their salts are')
    .option('--wrap', 'put bcrypt around each, which cannot be undone')
    .option('--digest <name>', "passport-local-mongoose's digestAlgorithm")
    .addOption(numberOption('--iterations <n>', "passport-local-mongoose's iterations", cost))
    .addOption(numberOption('--scrypt-n <n>', "node-scrypt's N", cost))
    .addOption(numberOption('--scrypt-r <n>', "node-scrypt's r", cost))
    .addOption(numberOption('--scrypt-p <n>', "node-scrypt's p", cost))
    .addHelpText('after', WRITE_STATUS)
    .action(runMigrate);

  onTable(
    'rekey',
    'put every hash under the first key of PASSFIELD_PEPPER; a dry run without --write',
  )
    .option('--write', 'store the hashes')
    .option('--off', 'take the pepper off instead')
    .option('--include-unknown', 'also pepper hashes of unknown form, as from your own hasher')
    .addHelpText('after', WRITE_STATUS)
    .action(runRekey);

  addCommonOptions(program.command('calibrate'), { usesDatabase: false })
    .description('measure this machine and recommend a workFactor')
    .addOption(
      numberOption('--target-ms <ms>', 'the time that one hash may take', {
        fallback: 250,
        min: 1,
        max: 60_000,
      }),
    )
    .action(runCalibrate);

  return program;
}

/** Runs the command line, and leaves its status in `process.exitCode`. */
export async function run(args: readonly string[]): Promise<void> {
  async function fail(thrown: unknown): Promise<never> {
    const { code, message } =
      thrown instanceof CommanderError ? usageError(thrown) : explain(thrown);
    if (args.includes('--json'))
      await print(process.stdout, jsonLines({ error: { code, message } }));
    await print(process.stderr, [`passfield: ${message}`]);
    // A connection may still be open, and would keep the process alive.
    process.exit(EXIT.failed);
  }

  // Node would print the error whole, and exit with the status that means "findings".
  process.on('uncaughtException', fail);
  // A reader that has gone, such as `head`, is no reason to stop a migration.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', ({ code }: NodeJS.ErrnoException) => {
      if (code !== 'EPIPE' && stream === process.stdout) process.exit(EXIT.failed);
    });
  }

  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    const isShown = error instanceof CommanderError && /help|version/.test(error.code);
    if (!isShown) return fail(error);
    process.exitCode = error.exitCode === 0 ? EXIT.clean : EXIT.failed;
  }
}
