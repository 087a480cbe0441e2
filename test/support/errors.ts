import { inspect } from 'node:util';
import { violationsOf } from 'passfield';

/** The error that a promise or a function ends in. Fails the test if there is none. */
export async function errorOf(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error, but the call succeeded.');
}

/** The violation codes of a rejected write. Any other error is thrown on. */
export async function codesOf(work) {
  const error = await errorOf(work);
  const codes = violationsOf(error).map(({ code }) => code);
  if (codes.length === 0) throw error;
  return codes;
}

/** All that a logger could print of a value, hidden properties included. */
export function everythingIn(value): string {
  return inspect(value, {
    depth: 12,
    showHidden: true,
    maxStringLength: null,
    maxArrayLength: null,
  });
}
