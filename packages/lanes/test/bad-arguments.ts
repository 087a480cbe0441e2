const COST = 'The cost must be an integer from 4 to 31';
const JOBS = 'Expected an array of 1 to 5 jobs';
const JOB = 'A job must be an object';
const KEY = 'A key must be a Uint8Array of at most 72 bytes';
const SALT = 'A salt must be a Uint8Array of 16 bytes';

const job = { key: new Uint8Array(8), salt: new Uint8Array(16) };

/** Calls that the addon must refuse: what is wrong, the arguments, and the message. */
export const BAD_ARGUMENTS: [string, unknown[], string][] = [
  ['no arguments', [], COST],
  ['a cost of 3', [3, [job]], COST],
  ['a cost of 32', [32, [job]], COST],
  ['a negative cost', [-4, [job]], COST],
  ['a fractional cost', [4.5, [job]], COST],
  ['a cost that wraps to 4', [2 ** 32 + 4, [job]], COST],
  ['a cost of NaN', [NaN, [job]], COST],
  ['a cost in a string', ['4', [job]], COST],
  ['missing jobs', [4], JOBS],
  ['no jobs', [4, []], JOBS],
  ['one job too many', [4, Array(6).fill(job)], JOBS],
  ['an array-like', [4, { length: 1, 0: job }], JOBS],
  ['a null job', [4, [job, null]], JOB],
  ['a hole among the jobs', [4, Array(2)], JOB],
  ['a missing key', [4, [{ salt: job.salt }]], KEY],
  ['a key in a string', [4, [{ ...job, key: 'secret' }]], KEY],
  ['a key of 73 bytes', [4, [{ ...job, key: new Uint8Array(73) }]], KEY],
  ['a key of a megabyte', [4, [{ ...job, key: new Uint8Array(2 ** 20) }]], KEY],
  ['a key of wider elements', [4, [{ ...job, key: new Uint32Array(8) }]], KEY],
  ['a key in an ArrayBuffer', [4, [{ ...job, key: new ArrayBuffer(8) }]], KEY],
  ['a missing salt', [4, [{ key: job.key }]], SALT],
  ['a salt of 15 bytes', [4, [{ ...job, salt: new Uint8Array(15) }]], SALT],
  ['a salt of 17 bytes', [4, [{ ...job, salt: new Uint8Array(17) }]], SALT],
];
