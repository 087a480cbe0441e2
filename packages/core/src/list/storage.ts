import { PassfieldError } from '../base/errors.js';
import type { Violation } from '../base/violation.js';
import type { Field } from '../field/field.js';
import type { PasswordWrite } from '../field/find.js';
import type { Id, IdInput } from './ids.js';
import type { Data, Filter } from './inputs.js';
import type { LivePolicy, StoredPolicy } from './live-policy.js';
import type { ListShape } from './shape.js';

/** The table or collection of run-time policies: one row for each table and path. */
export const POLICY_TABLE = 'passfield_policies';
/** The table or collection of the throttle's counters, with `throttle: { store: 'database' }`. */
export const THROTTLE_TABLE = 'passfield_throttle';
/** The table or collection of replaced hashes, with the strategy's `history`. */
export const HISTORY_TABLE = 'passfield_history';

/** A row as an adapter reads it. The rows of one result all have the same keys. */
export interface Row {
  readonly id: Id;
  /** The plain fields. It may be the same object as `hashes`: items skip the password paths. */
  readonly values: Readonly<Data>;
  /** By password path: the stored value exactly as read, or null. */
  readonly hashes: Readonly<Record<string, unknown>>;
  /** For a row of the application's own query, whose `hashes` may be absent or another row's. */
  readonly loadHash?: (path: string) => Promise<unknown>;
  /** What the strategy's rules may need and `values` lacks, such as an unselected path. */
  readonly hidden?: Readonly<Data>;
}

export interface Count {
  readonly consumedPoints: number;
  readonly msBeforeNext: number;
}

/** The throttle's counters in SQL. A window starts with a counter's first points. */
export interface Counters {
  /** Adds and reads in one atomic step. */
  add(key: string, points: number, windowMs: number): Promise<Count>;
  get(key: string): Promise<Count | null>;
  remove(key: string): Promise<unknown>;
}

export type CounterStore =
  | { readonly kind: 'sql'; readonly counters: Counters }
  | { readonly kind: 'mongo'; readonly database: unknown };

export interface OldHash {
  /** Counts up from 1 for each item. */
  readonly serial: number;
  readonly hash: string;
}

/** One field's part of `HISTORY_TABLE`, which may be absent until the first `add`. */
export interface HistoryStore {
  /** The newest first. */
  read(id: IdInput): Promise<OldHash[]>;
  /** Does nothing if the item has an entry with this serial. */
  add(id: IdInput, entry: OldHash): Promise<void>;
  /** Removes the entries up to a serial, or all. */
  remove(id: IdInput, lastSerial?: number): Promise<void>;
}

/**
 * What an adapter gives core. Data and filters arrive checked. An id that cannot exist in the
 * database (`'abc'` for an integer or an ObjectId) is no error and finds nothing.
 */
export interface Storage {
  readonly shape: ListShape;
  /** Inserts all rows or none, through the adapter's guarded write. Returns them in order. */
  insert(rows: readonly Data[]): Promise<Row[]>;
  /** Updates through the guarded write. The data may be empty. */
  update(id: IdInput, data: Data): Promise<Row | null>;
  /** In order of id, unless by identity. */
  find(filter: Filter, limit?: number): Promise<Row[]>;
  /**
   * Stores the hash `next` if the stored value is still byte for byte `expected`.
   * @param at The time of a change, for `changedAt` and a model's timestamps. None for a rehash.
   * @throws `COLUMN_TOO_NARROW`
   */
  swapHash(
    id: Id,
    path: string,
    expected: string | null,
    next: string,
    at?: Date,
  ): Promise<boolean>;
  /** Whether an error of `insert` or `update` is a unique index's. */
  isDuplicate(error: unknown): boolean;
  /** What such an error says of the index: its name or its columns, and no value. */
  indexIn(duplicate: unknown): string;
  /** What the host's own validators say of a row's next password; with no id, of a new row's. */
  runValidators?(write: PasswordWrite, id?: Id): Promise<Violation[]>;
  /** Keeps the list's transaction, if it has one, from ending before `work` has. */
  holdOpen?<T>(work: Promise<T>): Promise<T>;
  /** A plain field's value after the host's setters. */
  asWritten?(name: string, value: string): unknown;

  /** The object that the adapter's own writes consult for this path. */
  policy(path: string): LivePolicy;
  /** Null where none was saved, the table's absence included. */
  loadPolicy(path: string): Promise<StoredPolicy | null>;
  /** Saves `next` if the stored revision is the one before it (none, for 1). Makes the table. */
  savePolicy(path: string, next: StoredPolicy): Promise<boolean>;

  /** Makes `THROTTLE_TABLE` and its indexes if need be. */
  counterStore(onFault?: (error: unknown) => void): Promise<CounterStore>;
  history(path: string): HistoryStore;
}

export const STORAGE = Symbol.for('passfield.storage');

export function storageOf(list: unknown): Storage {
  const storage = (list as { [STORAGE]?: Storage } | null | undefined)?.[STORAGE];
  if (storage) return storage;
  throw new PassfieldError('INVALID_OPTION', 'list must come from createList() or listOf().');
}

export async function findRow(storage: Storage, id: IdInput): Promise<Row | undefined> {
  return (await storage.find({ id, equals: {}, isSet: {} }, 1))[0];
}

export function allValues({ values, hidden }: Row): Data {
  return { ...values, ...hidden };
}

/** For a write of several steps, between which its transaction must not end. */
export function asOneWrite<T>(storage: Storage, work: Promise<T>): Promise<T> {
  return storage.holdOpen?.(work) ?? work;
}

export function changedAtOf({ shape }: Storage, path: string): string | undefined {
  return shape.passwordFields.get(path)?.changedAt;
}

/** A password field of a list, under the run-time policy. */
export async function currentField(storage: Storage, path: string): Promise<Field> {
  return storage.policy(path).current(() => storage.loadPolicy(path));
}
