// The reports of the commands that write.
import type { MigrateFromReport } from '../commands/migrate-from.js';
import type { MigrateReport } from '../commands/migrate.js';
import type { Rekeyed, RekeyReport } from '../commands/rekey.js';
import { quoted } from '../databases/names.js';
import type { Groups } from '../rows/groups.js';
import type { Outcomes } from '../rows/rewrite.js';
import { LEFT_ALONE } from '../values/classify.js';
import {
  columns,
  costAdvice,
  heading,
  leftAloneAdvice,
  lines,
  TITLES,
  total,
  type Entry,
} from './layout.js';
import { counted } from './terminal.js';

type Run = Groups<'pending'> & Outcomes;

interface Wording {
  readonly verb: string;
  readonly past: string;
  /** Follows either in a group's title. */
  readonly how?: string;
  readonly unfinished?: string;
  readonly nothing: string;
}

function runEntries(run: Run, write: boolean, wording: Wording): Entry[] {
  const { verb, past, how = '', unfinished = 'could not be written' } = wording;
  return [
    write ? [past.toLowerCase() + how, run.written] : [`to ${verb}${how}`, run.pending],
    ['changed by someone else', run.changed],
    [unfinished, run.unfinished],
  ];
}

function verdict(runs: readonly Run[], write: boolean, { verb, past, nothing }: Wording): string {
  const count = (name: keyof Run): number => total(runs.map((run) => run[name]));
  if (count('pending') === 0) return nothing;
  if (!write) {
    return `Dry run: nothing was written. Add --write to ${verb} ${counted(count('pending'), 'row')}.`;
  }
  const again = count('unfinished') > 0 ? ' Some could not be written: run this again.' : '';
  return `${past} ${counted(count('written'), 'row')}.${again}`;
}

export function migrateLines(report: MigrateReport): string[] {
  const { write, workFactor } = report;
  const run = { ...report, pending: report.plaintext, written: report.hashed };
  const wording = {
    verb: 'hash',
    past: 'Hashed',
    how: ` at cost ${workFactor}`,
    unfinished: 'still plaintext',
    nothing: 'There is no plaintext to hash.',
  };
  const leftAlone = total(LEFT_ALONE.map((kind) => report[kind]));
  return lines(
    heading(report),
    ...columns([
      ...runEntries(run, write, wording),
      ...LEFT_ALONE.map((kind): Entry => [`left alone: ${TITLES[kind]}`, report[kind]]),
    ]),
    verdict([run], write, wording),
    costAdvice(workFactor),
    leftAloneAdvice(leftAlone),
    total([report.digest, report.unknown]) > 0 &&
      "passfield audit tells whether they are another system's hashes, which need no reset.",
  );
}

export function migrateFromLines(report: MigrateFromReport): string[] {
  const { from, write, wrap, hashColumn, saltColumn } = report;
  const wording = wrap
    ? { verb: 'wrap', past: 'Wrapped', how: ` at cost ${report.workFactor}` }
    : { verb: 'pack', past: 'Packed', how: ` as ${from}` };
  const words = { ...wording, nothing: `There is nothing of ${from} to ${wording.verb}.` };
  const oldColumns = [hashColumn, saltColumn].filter((name) => name !== null).map(quoted);
  return lines(
    heading(report),
    ...columns([
      ...runEntries(report, write, words),
      ['done already', report.done],
      ['left alone: ordinary hash', report.ordinary],
      ['left alone: peppered', report.peppered],
      ['left alone: empty', report.empty],
      ['left alone: probably plaintext', report.plaintext],
      ['left alone: no salt', report.saltless],
      [`left alone: not from ${from}`, report.unmatched],
      ['left alone: holds something that is no hash', report.occupied],
    ]),
    ...report.warnings.map((warning) => `Warning: ${warning}`),
    verdict([report], write, words),
    wrap && 'A value that holds bcrypt or Argon2 is only packed: it needs no wrapping.',
    wrap && costAdvice(report.workFactor),
    report.plaintext.count > 0 && 'Afterwards, run migrate without --from to hash the plaintext.',
    report.occupied.count > 0 && `Clear ${quoted(report.column)} where the old hash should go.`,
    wrap &&
      report.peppered.count > 0 &&
      'To wrap peppered values, give their keys in PASSFIELD_PEPPER.',
    `Declare on the field, with legacy from 'passfield/legacy':`,
    `  ${report.declaration}`,
    hashColumn !== null &&
      `The old hashes are still in the table. Once the field is in use, drop ${oldColumns.join(' and ')}.`,
  );
}

export function rekeyLines(report: RekeyReport): string[] {
  const { keyId, write } = report;
  const place = keyId === null ? 'without a pepper' : `under key ${quoted(keyId)}`;
  const words = {
    verb: 'put',
    past: 'Put',
    how: ` ${place}`,
    nothing: 'There is nothing to rekey.',
  };
  const linesOf = (part: Rekeyed): string[] => [
    heading(part),
    ...columns([
      ...runEntries(part, write, words),
      [`already ${place}`, part.done],
      ['left alone: empty', part.empty],
      ['left alone: probably plaintext', part.plaintext],
      ['left alone: not known to be a whole hash', part.other],
    ]),
  ];
  const parts = [report, ...report.history];
  const unprotected = total(parts.flatMap(({ plaintext, other }) => [plaintext, other]));
  return lines(
    ...parts.flatMap(linesOf),
    verdict(parts, write, { ...words, verb: 'rekey', past: 'Rekeyed' }),
    keyId !== null &&
      unprotected > 0 &&
      `No pepper protects ${counted(unprotected, 'row')}. See passfield audit or, for a hasher of your own, add --include-unknown.`,
  );
}
