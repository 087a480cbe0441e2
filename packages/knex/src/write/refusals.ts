import { PassfieldError } from '@passfield/core';
import type { GuardedColumn } from '../schema/column.js';

export function unhashable(column: GuardedColumn, reason: string): PassfieldError {
  return new PassfieldError('UNHASHABLE_WRITE', `${column.title} cannot be hashed: ${reason}`);
}

export function wouldErase(column: GuardedColumn, reason: string): PassfieldError {
  return new PassfieldError('WOULD_ERASE_HASH', `${column.title} would be erased: ${reason}`);
}

export const atRow = (row?: number): string => (row === undefined ? '' : ` (row ${row})`);

export function computedValue(column: GuardedColumn, row?: number): PassfieldError {
  return unhashable(
    column,
    `SQL computes its value${atRow(row)}. Give a string, hashed() or null.`,
  );
}

export function asSqlText(column: GuardedColumn): PassfieldError {
  const fix = 'Await the builder, or give it hashed().';
  return unhashable(column, `SQL text made from this builder would hold the plaintext. ${fix}`);
}
