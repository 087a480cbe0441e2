// The portable hash of WordPress and phpBB, and Drupal 7's variant of it.
import { H64, toH64 } from '../bytes.js';
import type { Parts, Scheme } from '../system.js';
import { countOf, digestOf } from './digests.js';
import { inSlices, loopOf } from './loops.js';

const SHAPE = /^\$([PHS])\$([5-9A-S])([!-~]{8})([./0-9A-Za-z]+)$/;

/** In characters. Drupal cuts its digest to fit a hash of 55. */
const LENGTHS: Readonly<Record<string, number>> = { md5: 22, sha512: 43 };

/** `$P$`, `$H$` or `$S$`. The digest stays in its own base64, since Drupal's is no whole bytes. */
export function parsePhpass(hash: string): Parts | undefined {
  const [, kind, count, salt, digest] = SHAPE.exec(hash) ?? [];
  if (!count || !salt || !digest) return undefined;
  const params = { h: kind === 'S' ? 'sha512' : 'md5', ln: H64.indexOf(count) };
  return { scheme: 'phpass', params, salt: Buffer.from(salt), digest: Buffer.from(digest) };
}

/** Parameters: `h`, the digest, and `ln`, which is log2 of the rounds. */
export const phpass: Scheme = ({ params, salt, length }) => {
  const [h, ln] = [String(params.h), countOf(params.ln)];
  if (!ln || LENGTHS[h] !== length) return [];
  const rounds = 2 ** ln;
  async function run(password: Buffer): Promise<Buffer> {
    let digest = digestOf(h, salt, password);
    await inSlices(rounds, () => (digest = digestOf(h, digest, password)));
    return toH64(digest).subarray(0, length);
  }
  return [loopOf(rounds, run)];
};

/** PHP's `trim()`, which takes fewer kinds of space than JavaScript's. */
export function phpTrim(password: string): string {
  const isSpace = (index: number): boolean => ' \t\r\n\v'.includes(password[index] as string);
  let [start, end] = [0, password.length];
  while (start < end && isSpace(start)) start++;
  while (end > start && isSpace(end - 1)) end--;
  return password.slice(start, end);
}
