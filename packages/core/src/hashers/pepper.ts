import { createCipheriv, createDecipheriv, createSecretKey, randomBytes } from 'node:crypto';
import type { KeyObject } from 'node:crypto';
import { PassfieldError } from '../base/errors.js';
import { invalidOption } from '../base/option-checks.js';

/** A field's pepper keys. They live in closures, where no log or inspection reaches. */
export interface Pepper {
  /** The id of the first key, which writes; undefined for `NO_PEPPER`. */
  readonly id: string | undefined;
  /** The length of a hash of `length` bytes, once sealed. */
  lengthFor(length: number): number;
  /**
   * A plain or peppered value under the first key; unchanged if it is there already.
   * @throws `PEPPER_MISMATCH`
   */
  seal(stored: string): string;
  /**
   * The hash inside a peppered value, or a plain one as it is.
   * @throws `PEPPER_MISMATCH`
   */
  open(stored: string): string;
}

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

const HEADER = /^\$pepper\$([\w.-]{1,32})\$/;
const KEY_ENTRY = /^([\w.-]{1,32}):([\w+/-]{43})=?$/;

const headerOf = (id: string): string => `$pepper$${id}$`;

/** The id of the key that a stored value names; undefined if it is not peppered. */
export function keyIdOf(stored: string): string | undefined {
  return HEADER.exec(stored)?.[1];
}

function encrypt(hash: string, id: string, key: KeyObject): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce).setAAD(Buffer.from(headerOf(id)));
  const parts = [nonce, cipher.update(hash), cipher.final(), cipher.getAuthTag()];
  return headerOf(id) + Buffer.concat(parts).toString('base64url');
}

function decrypt(stored: string, id: string, key: KeyObject): string | undefined {
  const text = stored.slice(headerOf(id).length).trimEnd();
  const bytes = Buffer.from(text, 'base64url');
  // Node's decoder skips stray characters and spare bits, which would let an altered value pass.
  const isWhole = bytes.length > NONCE_BYTES + TAG_BYTES && bytes.toString('base64url') === text;
  if (!isWhole) return undefined;
  const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES))
    .setAAD(Buffer.from(headerOf(id)))
    .setAuthTag(bytes.subarray(-TAG_BYTES));
  const hash = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
  try {
    return Buffer.concat([hash, decipher.final()]).toString();
  } catch {
    return undefined;
  }
}

/** @throws `PEPPER_MISMATCH` for a peppered value that none of `keys` opens. */
function openWith(keys: ReadonlyMap<string, KeyObject>, stored: string): string {
  const id = keyIdOf(stored);
  if (id === undefined) return stored;
  const key = keys.get(id);
  const hash = key && decrypt(stored, id, key);
  if (hash !== undefined) return hash;
  throw new PassfieldError(
    'PEPPER_MISMATCH',
    key
      ? `The pepper key "${id}" does not open the stored hash: the key differs, or the value was altered or cut short.`
      : `The stored hash is under the pepper key "${id}", which was not given. Add it to the pepper.`,
  );
}

/** For a field without a pepper: it passes plain values on, and opens no other. */
export const NO_PEPPER: Pepper = {
  id: undefined,
  lengthFor: (length) => length,
  seal: (stored) => openWith(new Map(), stored),
  open: (stored) => openWith(new Map(), stored),
};

// No message quotes the text: any part of a malformed one may be a key.
function readKeys(text: unknown, name: string): Map<string, KeyObject> {
  if (typeof text !== 'string' || text.trim() === '') {
    throw invalidOption(
      `${name} is empty or no string. If it comes from the environment, is the variable set?`,
    );
  }
  const keys = new Map<string, KeyObject>();
  for (const [index, entry] of text.split(',').entries()) {
    const [, id, key] = KEY_ENTRY.exec(entry.trim()) ?? [];
    if (!id || !key) {
      throw invalidOption(
        `Key ${index + 1} of ${name} is not <id>:<base64 of 32 bytes>. Make one with: echo "k1:$(openssl rand -base64 32)"`,
      );
    }
    if (keys.has(id)) throw invalidOption(`Key ${index + 1} of ${name} repeats an earlier id.`);
    keys.set(id, createSecretKey(Buffer.from(key, 'base64')));
  }
  return keys;
}

/**
 * Reads `k2:<base64>,k1:<base64>`. `name` is what an error calls the text.
 * @throws `INVALID_OPTION`
 */
export function readPepper(text: unknown, name: string): Pepper {
  const keys = readKeys(text, name);
  const [id, key] = [...keys][0] as [string, KeyObject];
  return Object.freeze({
    id,
    lengthFor: (length: number) =>
      headerOf(id).length + Math.ceil(((NONCE_BYTES + length + TAG_BYTES) * 4) / 3),
    seal(stored: string) {
      const hash = openWith(keys, stored);
      return keyIdOf(stored) === id ? stored : encrypt(hash, id, key);
    },
    open: (stored: string) => openWith(keys, stored),
  });
}
