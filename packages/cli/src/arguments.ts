import type { PassfieldError } from '@passfield/core';
import { Options } from '@passfield/core/internal';
import { Option, type Command, type CommanderError } from 'commander';
import type { Target } from './databases/table.js';

export interface Flags {
  readonly url?: string;
  readonly table?: string;
  readonly column: string;
  readonly id?: string;
  readonly json?: boolean;
  readonly write?: boolean;
  readonly workFactor: number;
  readonly samples: number;
  readonly targetMs: number;
}

export function numberOption(
  flags: string,
  description: string,
  { fallback, min, max }: Record<'fallback' | 'min' | 'max', number>,
): Option {
  const name = flags.split(' ')[0] as string;
  return new Option(flags, description)
    .default(fallback)
    .argParser((text) =>
      Options.wholeNumber(name, /^\d+$/.test(text) ? Number(text) : NaN, min, max),
    );
}

/** Every command takes these, so that one set of flags serves a whole script. */
export function addCommonOptions(command: Command, { usesDatabase = true } = {}): Command {
  const options = [
    new Option('--url <url>', 'postgres://, mysql://, mongodb:// or sqlite:<file>').env(
      'DATABASE_URL',
    ),
    new Option('--table <name>', 'the table or collection'),
    new Option('--column <name>', 'the column that holds the passwords').default('password'),
    new Option('--id <name>', 'the column that identifies a row (default: the primary key)'),
  ];
  for (const option of options) command.addOption(option.hideHelp(!usesDatabase));
  return command.option('--json', 'print the result as JSON');
}

export function targetOf({ url, table, column, id, write = false }: Flags): Target {
  if (!url) throw Options.invalidOption('Name the database with --url, or set DATABASE_URL.');
  if (!table) throw Options.invalidOption('Name the table or collection with --table.');
  return { url, table, column, id, write };
}

/** Commander repeats what it did not understand, which can be a URL or `-pSecret`. */
export function usageError({ code, message }: CommanderError): PassfieldError {
  const suggestion = /\n\((Did you mean [\w ,-]+\?)\)$/.exec(message)?.[1];
  const advice = suggestion ?? 'See passfield --help.';
  if (code === 'commander.unknownOption') {
    const name = /'(--[a-z-]{1,30}(?=['=])|-[a-z])/i.exec(message)?.[1];
    return Options.invalidOption(`Unknown option${name ? ` ${name}` : ''}. ${advice}`);
  }
  if (code === 'commander.optionMissingArgument') {
    return Options.invalidOption(`${/--[a-z-]+/.exec(message)?.[0]} needs a value. ${advice}`);
  }
  if (code === 'commander.excessArguments') {
    return Options.invalidOption(`Every value needs its option, as in --table users. ${advice}`);
  }
  return Options.invalidOption(`The command must be audit, migrate or calibrate. ${advice}`);
}
