// Hashes as other systems store them, made without passfield.
import { createHash, pbkdf2Sync, randomBytes } from 'node:crypto';
import bcrypt from 'bcrypt';
import { passwordField } from 'passfield';
import { expect } from 'vitest';

export const hex = (algorithm: string, text: string) =>
  createHash(algorithm).update(text).digest('hex');
export const md5 = (password: string) => hex('md5', password);
export const meteor = (password: string) => bcrypt.hashSync(hex('sha256', password), 4);

export function mean(password: string) {
  const salt = randomBytes(16);
  const hash = pbkdf2Sync(password, salt, 10_000, 64, 'sha1').toString('base64');
  return { hash, salt: salt.toString('base64') };
}

export const newKey = (id: string) => `${id}:${randomBytes(32).toString('base64')}`;

/** Each stored value matches its password, in a field with these options. */
export async function expectToMatch(options, plain: string[], stored: string[]) {
  const field = passwordField({ workFactor: 4, ...options });
  expect(stored).toHaveLength(plain.length);
  const matches = await Promise.all(plain.map((text, n) => field.compare(text, stored[n])));
  expect(plain.filter((_, n) => !matches[n])).toEqual([]);
  expect(await field.compare('not the password', stored[0])).toBe(false);
}
