import { PassfieldError } from '@passfield/core';
import { StoredHash } from '@passfield/core/internal';

// Never an argument, which the process list and the shell's history would show.
const VARIABLE = 'PASSFIELD_PEPPER';

/** @throws `INVALID_OPTION` if the variable is missing or malformed. */
export const readPepper = (): StoredHash.Pepper =>
  StoredHash.readPepper(process.env[VARIABLE], VARIABLE);

export const pepperIfGiven = (): StoredHash.Pepper | undefined =>
  process.env[VARIABLE] ? readPepper() : undefined;

/** The hash inside a peppered value; undefined if no key opens it. */
export function tryToOpen(pepper: StoredHash.Pepper, stored: string): string | undefined {
  try {
    return pepper.open(stored);
  } catch (error) {
    if (error instanceof PassfieldError && error.code === 'PEPPER_MISMATCH') return undefined;
    throw error;
  }
}
