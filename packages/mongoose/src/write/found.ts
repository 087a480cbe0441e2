import type { Data, Field, PasswordWrite } from '@passfield/core/internal';
import type { HostModel } from '../host/types.js';
import type { PasswordType } from '../schema/layout.js';
import type { Confirmations, Draft, Secret } from '../schema/secret.js';

/** One place where a write gives a password, clears one, or lacks one. */
export interface Found {
  readonly type: PasswordType;
  /** From the top of the document, with positions. */
  readonly path: string;
  readonly value: Secret | null | undefined;
  /** The value's draft when the write took it. */
  readonly draft: Draft | undefined;
  readonly confirmations: Confirmations;
  /** The row's values for `notSimilarTo`. */
  readonly others: Data;
  readonly creating: boolean;
  readonly required: boolean;
  /** `this` for the application's validators. */
  readonly scope: unknown;
  readonly row: number | undefined;
}

export function writeOf(model: HostModel | undefined, found: Found, field: Field): PasswordWrite {
  const { path, draft, value, confirmations, others, creating, required, row } = found;
  const listKey = model?.modelName ?? 'Document';
  const input = draft ? draft.input : value;
  return { field, listKey, path, value: input, confirmations, others, creating, required, row };
}

export function isRequired(type: PasswordType, scope: unknown, isNull: boolean): boolean {
  if (isNull && type.options.allowNull === false) return true;
  const condition = type.originalRequiredValue;
  if (typeof condition !== 'function') return type.isRequired === true;
  return scope !== undefined && Boolean(condition.call(scope, scope));
}
