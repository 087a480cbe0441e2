import type { AuditReport, Width } from '../commands/audit.js';
import type { InheritedClass } from '../commands/inherited.js';
import { quoted } from '../databases/names.js';
import { KINDS, LEFT_ALONE } from '../values/classify.js';
import {
  columns,
  COSTLY,
  heading,
  leftAloneAdvice,
  lines,
  TITLES,
  total,
  type Entry,
} from './layout.js';

/** Columns whose name tells what the shape of a hash cannot. */
const TELLING_COLUMNS: readonly (readonly [RegExp, string])[] = [
  [
    /^services\.password\./,
    'Meteor hashes a digest of the password, so its hashes only look ordinary. They need migrate --from meteor.',
  ],
  [
    /^encrypted_password$/,
    'If Devise wrote these hashes with a pepper, they only look ordinary, and need migrate --from devise.',
  ],
];

function widthLine({ characters, needed, ok }: Width): string {
  if (characters === null) return 'Width: no limit.';
  return `Width: ${characters} characters${ok ? '.' : `, too narrow. Widen it to ${needed} or more.`}`;
}

const section = (title: string, body: string[]): string[] =>
  body.length > 0 ? [title, ...body] : [];

const unpackedOf = ({ inherited }: AuditReport): AuditReport['inherited'] =>
  inherited.filter(({ state }) => state === 'unpacked');

/** What sets a group apart from others of its system. */
function notesOn({ alternatives, hashColumn, costly }: InheritedClass): string {
  const notes = lines(
    alternatives.length > 0 && ` (or ${alternatives.join(', ')})`,
    hashColumn !== undefined && `, in ${quoted(hashColumn)}`,
    costly && ' (costly)',
  );
  return notes.join('');
}

/** One entry for each title, with as many ids as any group has. */
function merged(entries: readonly Entry[]): Entry[] {
  return [...new Set(entries.map(([title]) => title))].map((title) => {
    const groups = entries.filter(([other]) => other === title).map(([, group]) => group);
    const samples = Math.max(...groups.map(({ ids }) => ids.length));
    return [
      title,
      { count: total(groups), ids: groups.flatMap(({ ids }) => ids).slice(0, samples) },
    ];
  });
}

function kindEntries(report: AuditReport): Entry[] {
  const packed = report.inherited.filter(({ state }) => state !== 'unpacked');
  return [
    ...report.hashes.map((group): Entry => {
      const status = group.status === 'ok' ? '' : ` (${group.status})`;
      return [`${group.format}, cost ${group.cost}${status}`, group];
    }),
    ...merged(packed.map((group) => [`${group.system}, ${group.state}${notesOn(group)}`, group])),
    ...KINDS.map((kind): Entry => [TITLES[kind], report[kind]]),
  ];
}

function originLines(report: AuditReport): string[] {
  const guesses = merged(unpackedOf(report).map((group) => [group.system + notesOn(group), group]));
  const salt = report.saltColumn === null ? '' : `, with salts in ${quoted(report.saltColumn)}`;
  return section(
    `Likely origin of the digests and unknown hashes${salt}:`,
    columns([...guesses, ['salted in a scheme of its own', report.salted]]),
  );
}

function keyLines({ keys, unreadable }: AuditReport): string[] {
  const entries = keys.map((group): Entry => [`under key ${quoted(group.keyId)}`, group]);
  return section('Peppered:', columns([...entries, ['that no given key opens', unreadable]]));
}

function adoptionLines({ commands, declaration, inherited }: AuditReport): string[] {
  const indented = (line: string): string => `  ${line}`;
  const toWrap = inherited.filter(({ wrappable }) => wrappable).map(({ system }) => system);
  return [
    ...section('Pack them, with the same URL (a dry run until --write):', commands.map(indented)),
    ...section(
      "Declare on the field, with legacy from 'passfield/legacy':",
      declaration === null ? [] : [indented(declaration)],
    ),
    ...[...new Set(toWrap)].map(
      (system) =>
        `Once a password that you know signs in, migrate --from ${system} --wrap puts bcrypt around the old hashes.`,
    ),
  ];
}

function advice(report: AuditReport): string[] {
  const { hashes, plaintext, workFactor, column } = report;
  const has = (wanted: string): boolean => hashes.some(({ status }) => status === wanted);
  const hasCostly = has('costly') || report.inherited.some(({ costly }) => costly);
  const caution = hashes.length > 0 && TELLING_COLUMNS.find(([name]) => name.test(column))?.[1];
  const explained = unpackedOf(report).filter(({ hashColumn }) => hashColumn === undefined);
  const leftAlone = total(LEFT_ALONE.map((kind) => report[kind])) - total(explained);
  return lines(
    plaintext.count > 0 && 'Run passfield migrate to hash the plaintext.',
    has('cheap') && `Cheap hashes (under cost ${workFactor}) work, and are upgraded at sign-in.`,
    hasCostly && COSTLY,
    report.unreadable.count > 0 && 'PASSFIELD_PEPPER lacks a key, or has a wrong one.',
    report.keys.length > 0 &&
      !report.pepperGiven &&
      "The peppered values may hold another system's hashes. Set PASSFIELD_PEPPER to look inside.",
    caution || (report.clean && 'Nothing needs attention.'),
    leftAloneAdvice(leftAlone),
  );
}

export function auditLines(report: AuditReport): string[] {
  return [
    heading(report),
    ...columns(kindEntries(report)),
    ...originLines(report),
    ...keyLines(report),
    widthLine(report.width),
    ...advice(report),
    ...adoptionLines(report),
  ];
}
