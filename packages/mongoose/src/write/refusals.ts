import { PassfieldError } from '@passfield/core';

export function unhashable(path: string, how: string): PassfieldError {
  return new PassfieldError(
    'UNHASHABLE_WRITE',
    `${path} cannot be written by ${how}, which would not hash a password. Give the password itself to $set or save().`,
  );
}

export function wouldErase(path: string): PassfieldError {
  return new PassfieldError(
    'WOULD_ERASE_HASH',
    `This write leaves out ${path}, and so would erase a stored password. Set only the paths that change, or give it a value: null clears it.`,
  );
}

/** Says which row of a batch a refusal of ours is about. */
export function inRow(error: unknown, row: number | undefined): unknown {
  if (row === undefined) return error;
  if (!(error instanceof PassfieldError) || error.message.includes(`(row ${row})`)) return error;
  return new PassfieldError(error.code, `${error.message} (row ${row})`);
}

export function atRow<Result>(row: number | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw inRow(error, row);
  }
}
