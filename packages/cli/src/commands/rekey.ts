import { PassfieldError } from '@passfield/core';
import { StoredHash } from '@passfield/core/internal';
import { likelySystems } from '@passfield/legacy/internal';
import { BCRYPT_LENGTH } from '../bcrypt.js';
import { historiesOf } from '../databases/history.js';
import { quoted } from '../databases/names.js';
import type { Database, Table, Target } from '../databases/table.js';
import { subjectOf, type Groups, type Subject } from '../rows/groups.js';
import {
  rewriteAll,
  rewriteAs,
  survey,
  type Outcomes,
  type Plan,
  type Rewrite,
  type Survey,
  type WriteOptions,
} from '../rows/rewrite.js';
import { classify } from '../values/classify.js';
import { tryToOpen } from '../values/pepper.js';

/**
 * `done`: under the first key already or, with `--off`, not peppered.
 * `other`: not known to be a whole hash. `unreadable`: no key opens it.
 */
const REASONS = ['done', 'empty', 'plaintext', 'other', 'unreadable'] as const;
type Reason = (typeof REASONS)[number];

export interface RekeyOptions extends WriteOptions {
  readonly pepper: StoredHash.Pepper;
  readonly off: boolean;
  readonly includeUnknown: boolean;
}

export interface Rekeyed
  extends Subject, Groups<Exclude<Reason, 'unreadable'> | 'pending'>, Outcomes {}

export interface RekeyReport extends Rekeyed {
  /** The key that the hashes go under; null with `--off`. */
  readonly keyId: string | null;
  readonly write: boolean;
  /** This field's rows in the password history; empty where none is kept. */
  readonly history: Rekeyed[];
}

/** Why a value with no pepper gets none; undefined if it should. */
function whyNotPeppered(value: unknown, { includeUnknown }: RekeyOptions): Reason | undefined {
  const kind = classify(value, 0);
  if (kind === 'empty' || kind === 'plaintext') return kind;
  if (typeof kind === 'object' || kind === 'packed') return undefined;
  if (kind !== 'digest' && kind !== 'unknown') return 'other';
  // One that lacks its salt has to be packed first, and a pepper would hide it from that.
  const isWhole = likelySystems(value as string).some(({ layout }) => layout === 'whole');
  return isWhole || includeUnknown ? undefined : 'other';
}

const sealing = (hash: string, { pepper }: RekeyOptions): Rewrite => ({
  length: pepper.lengthFor(Buffer.byteLength(hash)),
  make: async () => pepper.seal(hash),
});

function judge(value: unknown, options: RekeyOptions): Rewrite | Reason {
  const { pepper, off } = options;
  const keyId = typeof value === 'string' ? StoredHash.keyIdOf(value) : undefined;
  if (keyId === undefined) {
    const reason = whyNotPeppered(value, options);
    return reason ?? (off ? 'done' : sealing(StoredHash.unpad(value as string), options));
  }
  const hash = tryToOpen(pepper, value as string);
  if (hash === undefined) return 'unreadable';
  if (off) return rewriteAs(hash);
  return keyId === pepper.id ? 'done' : sealing(hash, options);
}

function planFor(options: RekeyOptions): Plan<Reason> {
  return {
    activity: 'Rekeying',
    reasons: REASONS,
    width: options.off ? 0 : options.pepper.lengthFor(BCRYPT_LENGTH),
    judge: ({ value }) => judge(value, options),
  };
}

/** A key that opens nothing may be a mistyped one, under which no hash must be put. */
function checkReadable(table: Table, { groups: { unreadable } }: Survey<Reason>): void {
  if (unreadable.count === 0) return;
  const ids = unreadable.ids.map(quoted).join(', ');
  throw new PassfieldError(
    'PEPPER_MISMATCH',
    `No key in PASSFIELD_PEPPER opens ${unreadable.count} of the values in ${quoted(table.name)}${ids && ` (ids: ${ids})`}, so nothing was written. Give every key that passfield audit lists. If one is lost, clear those values.`,
  );
}

/** Puts every hash of a field under the first key, or takes the pepper off. */
export async function rekey(
  db: Database,
  target: Target,
  options: RekeyOptions,
): Promise<RekeyReport> {
  const users = await db.open(target);
  const plan = planFor(options);
  // The history goes last: a change of password can move a hash there, and never back.
  const parts = [{ table: users, plan }];
  for (const { table, isOwn } of await historiesOf(db, users)) {
    const judgeOwn: typeof plan.judge = (row) => (isOwn(row) ? plan.judge(row) : undefined);
    parts.push({ table, plan: { ...plan, activity: 'Rekeying the history', judge: judgeOwn } });
  }

  const surveyed = [];
  for (const { table, plan } of parts) {
    const found = await survey(table, plan, options);
    checkReadable(table, found);
    surveyed.push({ table, plan, found });
  }
  const results: Rekeyed[] = [];
  for (const { table, plan, found } of surveyed) {
    const { pending, done, empty, plaintext, other } = found.groups;
    const outcomes = await rewriteAll(table, plan, found, options);
    const groups = { pending, done, empty, plaintext, other, ...outcomes };
    results.push({ ...subjectOf(table, found.rows), ...groups });
  }
  const [own, ...history] = results as [Rekeyed, ...Rekeyed[]];
  const keyId = options.off ? null : (options.pepper.id ?? null);
  return { ...own, keyId, write: options.write, history };
}
