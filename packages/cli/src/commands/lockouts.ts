// How `migrate --from` could lock people out, though the values have the right shape.
import { SYSTEMS, type System } from '@passfield/legacy/internal';
import type { Database, Target } from '../databases/table.js';
import { findSaltColumn } from '../databases/usual-columns.js';
import { COSTLY, lines } from '../output/layout.js';
import type { Survey } from '../rows/rewrite.js';
import type { Reason } from './packing.js';

export interface Findings extends Survey<Reason> {
  readonly hasCostly: boolean;
}

function ofOrdinaryHashes({ name }: System, target: Target, { groups }: Findings): string[] {
  const isInPlace = target.siblings?.hash === undefined;
  const taken = `${name} hashes look like ordinary bcrypt or Argon2, so every ordinary hash in ${isInPlace ? 'this column' : 'the hash column'} is taken for one. Any that ${name} did not write, such as passfield's own, would stop working.`;
  if (!isInPlace) return [taken];
  return lines(
    `${taken} Run this before the field is switched on, and never after.`,
    groups.done.count > 0 &&
      groups.pending.count > 0 &&
      "Some rows were packed before. If the field has been in use since, the others are passfield's own.",
  );
}

function ofTwins(system: System): string[] {
  return (system.claims ?? []).flatMap((shape) =>
    SYSTEMS.filter((other) => other !== system && other.claims?.includes(shape)).map(
      ({ name }) =>
        `${name} writes ${shape} too, and no value tells which system made it. Before you write, declare the format and sign in with an account that you know.`,
    ),
  );
}

async function ofSalts(db: Database, { name }: System, target: Target): Promise<string[]> {
  const isBareDigest = /^(md5|sha\d+)$/.test(name);
  const column = target.siblings?.hash ?? target.column;
  if (!isBareDigest || !(await findSaltColumn(db, target.table, column))) return [];
  return [
    `The table has a salt column, and --from ${name} is for digests with no salt. If these are salted, nobody could sign in with them.`,
  ];
}

export async function lockoutWarnings(
  db: Database,
  target: Target,
  system: System,
  found: Findings,
): Promise<string[]> {
  return [
    ...(system.layout === 'ordinary' ? ofOrdinaryHashes(system, target, found) : []),
    ...ofTwins(system),
    ...(await ofSalts(db, system, target)),
    ...(found.hasCostly ? [`Some of these are costly. ${COSTLY}`] : []),
  ];
}
