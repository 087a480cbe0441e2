import { StoredHash } from '@passfield/core/internal';
import type { AuditReport, Group, Subject, Width } from '../commands/audit.js';
import type { CalibrateReport } from '../commands/calibrate.js';
import type { MigrateReport } from '../commands/migrate.js';
import { quoted } from '../databases/names.js';
import { KINDS, LEFT_ALONE, type Kind } from '../values/classify.js';
import { counted, figure } from './terminal.js';

const TITLES: Record<Kind, string> = {
  empty: 'empty',
  plaintext: 'probably plaintext',
  damaged: 'damaged hash',
  digest: 'unsalted digest',
  unknown: 'unknown hash',
  marker: 'no-password marker',
  unusable: 'unusable value',
};

type Entry = readonly [title: string, group: Group];

function showId(id: string): string {
  const short = id.length > 80 ? `${id.slice(0, 80)}...` : id;
  return /^[\w@.+-]+$/.test(short) ? short : JSON.stringify(short);
}

function columns(entries: readonly Entry[]): string[] {
  const shown = entries.filter(([, { count }]) => count > 0);
  const titleWidth = shown.reduce((most, [title]) => Math.max(most, title.length), 0);
  const countWidth = shown.reduce((most, [, { count }]) => Math.max(most, figure(count).length), 0);
  return shown.map(([title, { count, ids }]) => {
    const list = ids.map(showId).join(', ') + (count > ids.length ? ', ...' : '');
    const line = `  ${figure(count).padStart(countWidth)}  ${title.padEnd(titleWidth)}`;
    return ids.length > 0 ? `${line}  ids: ${list}` : line.trimEnd();
  });
}

function heading({ table, column, id, rows }: Subject): string {
  return `Table ${quoted(table)}, column ${quoted(column)}, ids from ${quoted(id)}: ${counted(rows, 'row')}`;
}

function widthLine({ characters, needed, ok }: Width): string {
  if (characters === null) return 'Width: no limit.';
  return `Width: ${characters} characters${ok ? '.' : `, too narrow. Widen it to ${needed} or more.`}`;
}

function leftAloneAdvice(report: AuditReport | MigrateReport): string[] {
  const count = LEFT_ALONE.reduce((sum, kind) => sum + report[kind].count, 0);
  if (count === 0) return [];
  return [
    `${counted(count, 'row')} cannot be signed in to, and migrate leaves ${count === 1 ? 'it' : 'them'} alone. Look at each, or reset its password.`,
  ];
}

export function auditLines(report: AuditReport): string[] {
  const { hashes, plaintext, workFactor } = report;
  const has = (wanted: string): boolean => hashes.some(({ status }) => status === wanted);
  const advice = [
    plaintext.count > 0 && 'Run passfield migrate to hash the plaintext.',
    has('cheap') && `Cheap hashes (under cost ${workFactor}) work, and are upgraded at sign-in.`,
    has('costly') && "Costly hashes are refused at sign-in unless you raise the field's costLimit.",
    report.clean && 'Nothing needs attention.',
  ].filter((line) => line !== false);
  return [
    heading(report),
    ...columns([
      ...hashes.map((group): Entry => {
        const status = group.status === 'ok' ? '' : ` (${group.status})`;
        return [`${group.format}, cost ${group.cost}${status}`, group];
      }),
      ...KINDS.map((kind): Entry => [TITLES[kind], report[kind]]),
    ]),
    widthLine(report.width),
    ...advice,
    ...leftAloneAdvice(report),
  ];
}

function migrateVerdict({ write, plaintext, hashed, unfinished }: MigrateReport): string {
  if (plaintext.count === 0) return 'There is no plaintext to hash.';
  if (!write) {
    return `Dry run: nothing was written. Add --write to hash ${counted(plaintext.count, 'row')}.`;
  }
  const again = unfinished.count > 0 ? ' Some could not be written: run this again.' : '';
  return `Hashed ${counted(hashed.count, 'row')}.${again}`;
}

export function migrateLines(report: MigrateReport): string[] {
  const { write, workFactor } = report;
  const limit = `Sign-in refuses cost ${workFactor} unless the field has workFactor: ${workFactor} too.`;
  return [
    heading(report),
    ...columns([
      write
        ? [`hashed at cost ${workFactor}`, report.hashed]
        : [`to hash at cost ${workFactor}`, report.plaintext],
      ['changed by someone else', report.changed],
      ['still plaintext', report.unfinished],
      ...LEFT_ALONE.map((kind): Entry => [`left alone: ${TITLES[kind]}`, report[kind]]),
    ]),
    migrateVerdict(report),
    ...(workFactor > StoredHash.COST_LIMITS.bcrypt ? [limit] : []),
    ...leftAloneAdvice(report),
  ];
}

export function calibrateLines(report: CalibrateReport): string[] {
  const { workFactor, hashMs, targetMs, cores, signInsPerSecond } = report;
  const verdict = report.meetsTarget
    ? `within the target of ${targetMs} ms`
    : `over the target of ${targetMs} ms, but a lower work factor is too weak`;
  return [
    `Recommended: workFactor: ${workFactor}`,
    `One hash takes about ${figure(hashMs)} ms, ${verdict}.`,
    `One process can check about ${figure(signInsPerSecond)} sign-ins per second.`,
    // Node's default pool gives passfield three threads.
    ...(cores > 3
      ? [
          `With UV_THREADPOOL_SIZE=${cores + 1}, on all ${cores} cores: about ${figure(report.signInsPerSecondOnAllCores)}.`,
        ]
      : []),
  ];
}
