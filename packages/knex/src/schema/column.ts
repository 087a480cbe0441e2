import { Lists, type Field, type LivePolicy, type StoredPolicy } from '@passfield/core/internal';
import { hasCode } from '../host/dialect.js';
import type { Session } from '../host/side-query.js';
import type { Declared } from './declaration.js';
import { readPolicy, writePolicy } from './policy-table.js';

/** One Password field of one table, shared by an instance and its transactions. */
export class GuardedColumn {
  readonly listKey: string;
  readonly table: string;
  readonly idField: string;
  readonly path: string;
  /** For messages: `User.password`. */
  readonly title: string;
  readonly policy: LivePolicy;
  readonly isHidden: boolean;
  /** Rows have been read from the table in another schema, so an id alone no longer finds one. */
  isReadElsewhere = false;
  #lastSeen: StoredPolicy | null = null;

  constructor({ shape, table, idField, hideHash }: Declared, path: string, field: Field) {
    this.listKey = shape.key;
    this.table = table;
    this.idField = idField;
    this.path = path;
    this.isHidden = hideHash;
    this.title = `${shape.key}.${path}`;
    this.policy = new Lists.LivePolicy(field);
  }

  /** The field under the run-time policy. Writes on one client share a read of it. */
  currentField(session: Session): Field | Promise<Field> {
    return this.policy.current(
      () => this.loadPolicy(session),
      session.connection ?? session.client,
    );
  }

  async loadPolicy(session: Session): Promise<StoredPolicy | null> {
    const stored = await readPolicy(session, this).catch((error: unknown) => {
      // MySQL's answer when the table is younger than the transaction's snapshot.
      if (hasCode(error, 'ER_TABLE_DEF_CHANGED')) return null;
      throw error;
    });
    // An old snapshot must not bring back a policy that this server knows to be replaced.
    const isOlder = (stored?.revision ?? 0) < (this.#lastSeen?.revision ?? 0);
    if (!(isOlder && session.client.transacting)) this.#lastSeen = stored;
    return this.#lastSeen;
  }

  async savePolicy(session: Session, next: StoredPolicy): Promise<boolean> {
    const isSaved = await writePolicy(session, this, next);
    if (isSaved && !session.client.transacting) this.#lastSeen = next;
    return isSaved;
  }
}
