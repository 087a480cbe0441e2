// MD5-crypt and SHA-crypt. Their digests are compared as text, in crypt's own base64.
import { createHash } from 'node:crypto';
import { toH64 } from '../bytes.js';
import type { Scheme } from '../system.js';
import { countOf, digestOf } from './digests.js';
import { inSlices, loopOf } from './loops.js';

const NOTHING = Buffer.alloc(0);
const MD5_ROUNDS = 1000;
const MAX_SALT_BYTES = 16;

const interleaved = (groups: number, step: number, starts: number[]): number[] =>
  Array.from({ length: groups }, (_, group) =>
    starts.map((start) => (step * group + start) % (3 * groups)),
  ).flat();

/** The order in which each variant writes the bytes of its last digest. */
const ORDERS: Readonly<Record<string, () => number[]>> = {
  md5: () => [12, 6, 0, 13, 7, 1, 14, 8, 2, 15, 9, 3, 5, 10, 4, 11],
  sha256: () => [...interleaved(10, 21, [20, 10, 0]), 30, 31],
  sha512: () => [...interleaved(21, 22, [42, 21, 0]), 63],
};

/** `one` or `zero` for each bit of a number, lowest first. */
function byBits(number: number, one: Buffer, zero: Buffer): Buffer[] {
  const chosen = [];
  for (let rest = number; rest > 0; rest >>= 1) chosen.push(rest & 1 ? one : zero);
  return chosen;
}

/** The rounds that all three share, and the encoding of their result. */
async function stir(h: string, rounds: number, first: Buffer, key: Buffer, salt: Buffer) {
  let digest = first;
  await inSlices(rounds, (round) => {
    const [front, back] = round % 2 ? [key, digest] : [digest, key];
    digest = digestOf(h, front, round % 3 ? salt : NOTHING, round % 7 ? key : NOTHING, back);
  });
  return toH64(Buffer.from(ORDERS[h]?.().map((index) => digest[index] ?? 0) ?? []));
}

export const md5Crypt: Scheme = ({ salt, length }) => {
  if (length !== 22 || salt.length > MAX_SALT_BYTES) return [];
  function run(key: Buffer): Promise<Buffer> {
    const filler = Buffer.alloc(key.length, digestOf('md5', key, salt, key));
    const bits = byBits(key.length, Buffer.alloc(1), key.subarray(0, 1));
    return stir('md5', MD5_ROUNDS, digestOf('md5', key, '$1$', salt, filler, ...bits), key, salt);
  }
  return [loopOf(MD5_ROUNDS, run)];
};

/** As many bytes as `bytes` has, from the digest of its repetition. Quadratic for a password. */
async function disguised(h: string, bytes: Buffer, times: number): Promise<Buffer> {
  const hash = createHash(h);
  await inSlices(times, () => hash.update(bytes));
  return Buffer.alloc(bytes.length, hash.digest());
}

async function deriveSha(h: string, rounds: number, key: Buffer, salt: Buffer): Promise<Buffer> {
  const alternate = digestOf(h, key, salt, key);
  const filler = Buffer.alloc(key.length, alternate);
  const first = digestOf(h, key, salt, filler, ...byBits(key.length, alternate, key));
  const roundKey = await disguised(h, key, key.length);
  const roundSalt = await disguised(h, salt, 16 + first.readUInt8(0));
  return stir(h, rounds, first, roundKey, roundSalt);
}

/** Parameters: `h`, the digest, and `i`, the rounds. */
export const shaCrypt: Scheme = ({ params, salt, length }) => {
  const [h, rounds] = [String(params.h), countOf(params.i)];
  const isWhole = (h === 'sha256' && length === 43) || (h === 'sha512' && length === 86);
  if (!rounds || !isWhole || salt.length > MAX_SALT_BYTES) return [];
  return [loopOf(rounds, (key) => deriveSha(h, rounds, key, salt))];
};
