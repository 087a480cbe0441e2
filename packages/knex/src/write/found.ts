import { Passwords, type Field, type PasswordWrite } from '@passfield/core/internal';
import type { Source } from '../host/sources.js';
import type { Data } from '../host/types.js';
import type { GuardedColumn } from '../schema/column.js';
import type { Statement } from '../schema/naming.js';
import type { Secret } from './secret.js';

/** What one row gives, or fails to give, to one Password field. */
export interface Found extends PasswordWrite {
  readonly statement: Statement;
  readonly source: Source;
  readonly column: GuardedColumn;
  readonly confirmations: unknown[];
  field: Field;
  others?: Data;
  /** The key under which the row gives the value. */
  key?: string;
  /** The value came from a stand-in builder, whose SQL text is safe to show. */
  isHidden?: boolean;
  /** What the row's copy holds until the hash is ready; none if the value is kept or cleared. */
  secret?: Secret;
  /** The same for the time of the change, where we set it. */
  changedAt?: Secret;
}

export const kindOf = ({ field, value }: Found) => Passwords.intentOf(field, value).kind;

/** Gives the Secrets of a row what the database is to get. */
export function resolve({ secret, changedAt }: Found, hash: unknown, now = new Date()): void {
  secret?.resolve(hash);
  changedAt?.resolve(now);
}
