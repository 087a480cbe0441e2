import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { addCommonOptions, numberOption, targetOf, usageError, type Flags } from './arguments.js';
import { audit } from './commands/audit.js';
import { calibrate } from './commands/calibrate.js';
import { migrate } from './commands/migrate.js';
import { explain } from './databases/failures.js';
import { openTable } from './databases/open.js';
import type { Table } from './databases/table.js';
import { auditLines, calibrateLines, migrateLines } from './output/reports.js';
import { jsonLines, print } from './output/terminal.js';

const EXIT = { clean: 0, findings: 1, failed: 2 } as const;

async function withTable<T>(flags: Flags, work: (table: Table) => Promise<T>): Promise<T> {
  const table = await openTable(targetOf(flags));
  return work(table).finally(() => table.close().catch(() => {}));
}

async function finish(flags: Flags, report: object, lines: string[], ok: boolean): Promise<void> {
  process.exitCode = ok ? EXIT.clean : EXIT.findings;
  await print(process.stdout, flags.json ? jsonLines(report) : lines);
}

function createProgram(): Command {
  const program = new Command('passfield')
    .description('Adopt passfield on an existing PostgreSQL, MySQL, SQLite or MongoDB database.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => {} });

  const onTable = (name: string, description: string): Command =>
    addCommonOptions(program.command(name).description(description))
      .addOption(
        numberOption('--work-factor <n>', "the field's bcrypt cost", {
          fallback: 10,
          min: 4,
          max: 31,
        }),
      )
      .addOption(
        numberOption('--samples <n>', 'ids to show of each kind', {
          fallback: 5,
          min: 0,
          max: 1e6,
        }),
      );

  onTable('audit', 'count hashes, plaintext and damage; only reads')
    .addHelpText('after', '\nExit status: 0 clean, 1 findings, 2 could not run.')
    .action(async (flags: Flags) => {
      const report = await withTable(flags, (table) => audit(table, flags));
      await finish(flags, report, auditLines(report), report.clean);
    });

  onTable('migrate', 'hash the plaintext rows in place; a dry run without --write')
    .option('--write', 'store the hashes')
    .addHelpText('after', '\nExit status: 0 done, 1 some rows need another run, 2 could not run.')
    .action(async (flags: Flags) => {
      const options = { ...flags, write: flags.write === true };
      const report = await withTable(flags, (table) => migrate(table, options));
      await finish(flags, report, migrateLines(report), report.unfinished.count === 0);
    });

  addCommonOptions(program.command('calibrate'), { usesDatabase: false })
    .description('measure this machine and recommend a workFactor')
    .addOption(
      numberOption('--target-ms <ms>', 'the time that one hash may take', {
        fallback: 250,
        min: 1,
        max: 60_000,
      }),
    )
    .action(async (flags: Flags) => {
      const report = await calibrate(flags.targetMs);
      await finish(flags, report, calibrateLines(report), true);
    });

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
