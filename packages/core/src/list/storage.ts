import { PassfieldError } from '../base/errors.js';
import type { Field } from '../field/field.js';
import type { Id } from './ids.js';
import type { Data, Filter } from './inputs.js';
import type { LivePolicy, StoredPolicy } from './live-policy.js';
import type { ListShape } from './shape.js';

/** The table or collection of run-time policies: one row for each table and path. */
export const POLICY_TABLE = 'passfield_policies';
/** The table or collection of the throttle's counters, with `throttle: { store: 'database' }`. */
export const THROTTLE_TABLE = 'passfield_throttle';

/** A row as an adapter reads it. The rows of one result all have the same keys. */
export interface Row {
  readonly id: Id;
  /** The plain fields. It may be the same object as `hashes`: items skip the password paths. */
  readonly values: Readonly<Data>;
  /** By password path: the stored value exactly as read, or null. */
  readonly hashes: Readonly<Record<string, unknown>>;
}

/** Which of `rate-limiter-flexible`'s stores fits the database, and its connection options. */
export interface CounterStore {
  readonly kind: 'postgres' | 'mysql' | 'sqlite' | 'mongo';
  readonly options: { readonly storeClient: unknown; readonly [option: string]: unknown };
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
  update(id: Id, data: Data): Promise<Row | null>;
  /** In order of id. */
  find(filter: Filter, limit?: number): Promise<Row[]>;
  /**
   * Stores the hash `next` if the stored value is still byte for byte `expected`.
   * @throws `COLUMN_TOO_NARROW`
   */
  swapHash(id: Id, path: string, expected: string | null, next: string): Promise<boolean>;
  /** Whether an error of `insert` or `update` is a unique index's. */
  isDuplicate(error: unknown): boolean;

  /** The object that the adapter's own writes consult for this path. */
  policy(path: string): LivePolicy;
  /** Null where none was saved, the table's absence included. */
  loadPolicy(path: string): Promise<StoredPolicy | null>;
  /** Saves `next` if the stored revision is the one before it (none, for 1). Makes the table. */
  savePolicy(path: string, next: StoredPolicy): Promise<boolean>;

  /** Makes `THROTTLE_TABLE` and its indexes if need be. */
  counterStore(): Promise<CounterStore>;
}

export const STORAGE = Symbol.for('passfield.storage');

export function storageOf(list: unknown): Storage {
  const storage = (list as { [STORAGE]?: Storage } | null | undefined)?.[STORAGE];
  if (storage) return storage;
  throw new PassfieldError('INVALID_OPTION', 'list must come from createList() or listOf().');
}

/** A password field of a list, under the run-time policy. */
export async function currentField(storage: Storage, path: string): Promise<Field> {
  return storage.policy(path).current(() => storage.loadPolicy(path));
}
