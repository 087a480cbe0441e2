import type { PassfieldError } from '@passfield/core';
import { Options } from '@passfield/core/internal';
import type { System } from '@passfield/legacy/internal';
import { Option, type Command, type CommanderError } from 'commander';
import { overlap } from './databases/names.js';
import type { Target } from './databases/table.js';
import { systemNamed, type SystemOptions } from './values/systems.js';

export interface Flags {
  readonly url?: string;
  readonly table?: string;
  readonly column?: string;
  readonly id?: string;
  readonly json?: boolean;
  readonly write?: boolean;
  readonly workFactor: number;
  readonly samples: number;
  readonly targetMs: number;
  readonly lanes: boolean;
  readonly from?: string;
  readonly hashColumn?: string;
  readonly saltColumn?: string;
  readonly wrap?: boolean;
  readonly digest?: string;
  readonly iterations?: number;
  readonly scryptN?: number;
  readonly scryptR?: number;
  readonly scryptP?: number;
  readonly off?: boolean;
  readonly includeUnknown?: boolean;
}

/** The flags that stand for a system's options, by the names that a declaration gives those. */
const SYSTEM_FLAGS = {
  digest: 'digest',
  iterations: 'iterations',
  N: 'scryptN',
  r: 'scryptR',
  p: 'scryptP',
} as const;

const spelled = (flag: string): string => `--${flag.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

interface Range {
  readonly fallback?: number;
  readonly min: number;
  readonly max: number;
}

export function numberOption(
  flags: string,
  description: string,
  { fallback, min, max }: Range,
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
    new Option('--url <url>', 'postgres://, mysql://, mongodb://, sqlite:<file> or file:').env(
      'DATABASE_URL',
    ),
    new Option('--table <name>', 'the table or collection'),
    new Option('--column <name>', 'the column that holds the passwords (default: password)'),
    new Option('--id <name>', 'the columns that identify a row (default: the primary key)'),
  ];
  for (const option of options) command.addOption(option.hideHelp(!usesDatabase));
  return command.option('--json', 'print the result as JSON');
}

export function urlOf({ url }: Flags): string {
  if (!url) throw Options.invalidOption('Name the database with --url, or set DATABASE_URL.');
  return url;
}

export function targetOf(flags: Flags): Target {
  const { table, column = 'password', id, saltColumn: salt } = flags;
  if (!table) throw Options.invalidOption('Name the table or collection with --table.');
  const hash = flags.hashColumn === column ? undefined : flags.hashColumn;
  const names = [column, hash, salt].filter((name) => name !== undefined);
  if (names.some((name, index) => names.slice(0, index).some((other) => overlap(name, other)))) {
    throw Options.invalidOption(
      'Give --column, --hash-column and --salt-column different columns.',
    );
  }
  const given = Object.entries({ hash, salt }).filter(([, name]) => name !== undefined);
  return { table, column, id, siblings: Object.fromEntries(given) };
}

/** The system that `--from` names, if any. Refuses the flags that would have no effect with it. */
export function sourceOf(
  flags: Flags,
): { system: System; systemOptions: SystemOptions } | undefined {
  if (flags.from === undefined) {
    const all = ['hashColumn', 'saltColumn', 'wrap', ...Object.values(SYSTEM_FLAGS)] as const;
    const stray = all.find((flag) => flags[flag] !== undefined);
    if (stray) throw Options.invalidOption(`${spelled(stray)} needs --from.`);
    return undefined;
  }
  const system = systemNamed(flags.from);
  const needless = (flag: string): PassfieldError =>
    Options.invalidOption(`--from ${system.name} takes no ${spelled(flag)}.`);
  if (flags.saltColumn !== undefined && system.layout !== 'salt-column')
    throw needless('saltColumn');
  const systemOptions: Record<string, string | number> = {};
  for (const [option, flag] of Object.entries(SYSTEM_FLAGS)) {
    const value = flags[flag];
    if (value === undefined) continue;
    if (!system.options?.includes(option)) throw needless(flag);
    systemOptions[option] = value;
  }
  return { system, systemOptions };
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
  return Options.invalidOption(
    `The command must be audit, migrate or calibrate; or rekey, for a pepper. ${advice}`,
  );
}
