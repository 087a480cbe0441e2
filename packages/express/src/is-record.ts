import type { Data } from '@passfield/core/internal';

/** Whether a parsed body has named fields: an array, a string or a Buffer has none. */
export function isRecord(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !ArrayBuffer.isView(value);
}
