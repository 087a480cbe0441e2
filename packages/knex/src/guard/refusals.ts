import { PassfieldError } from '@passfield/core';
import type { GuardedColumn } from './column.js';

const nameOf = ({ listKey, path }: GuardedColumn): string => `${listKey}.${path}`;

export function unhashable(column: GuardedColumn, reason: string): PassfieldError {
  return new PassfieldError('UNHASHABLE_WRITE', `${nameOf(column)} cannot be hashed: ${reason}`);
}

export function wouldErase(column: GuardedColumn, reason: string): PassfieldError {
  return new PassfieldError('WOULD_ERASE_HASH', `${nameOf(column)} would be erased: ${reason}`);
}

export function computedValue(column: GuardedColumn, row?: number): PassfieldError {
  const where = row === undefined ? '' : ` (row ${row})`;
  return unhashable(column, `SQL computes its value${where}. Give a string, hashed() or null.`);
}

export function asSqlText(column: GuardedColumn): PassfieldError {
  return unhashable(
    column,
    'SQL text made from this builder would hold the plaintext. Await the builder, or give it hashed().',
  );
}
