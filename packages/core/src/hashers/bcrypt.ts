import { createHmac } from 'node:crypto';
import native from 'bcrypt';
import { checkKeys, invalidOption, wholeNumber } from '../base/option-checks.js';
import { checksum } from './bcrypt-engine.js';
import {
  sameBytes,
  toHasher,
  type Algorithm,
  type BcryptEngine,
  type HashContext,
  type Hasher,
  type KnownHash,
  type MatchOptions,
} from './hasher.js';

export interface BcryptOptions {
  /** 4 to 31. Default: the field's `workFactor`, or 10. */
  readonly workFactor?: number;
  /** Default: the `bcrypt` package. */
  readonly engine?: BcryptEngine | undefined;
}

const SHAPE = /^\$2[aby]\$(0[4-9]|[12]\d|3[01])\$[./A-Za-z0-9]{53}$/;

export function isLong(password: string): boolean {
  return Buffer.byteLength(password) >= 72;
}

/**
 * bcrypt reads 72 bytes, the terminating NUL included, so a longer password is reduced first.
 * UTF-8 never holds 0xFF, so nobody can type the reduced form; keying the HMAC with the salt keeps
 * a leaked plain digest of the password from being tried against the hash.
 */
function keyOf(password: string, prefix: string): Buffer {
  if (!isLong(password)) return Buffer.from(password);
  const digest = createHmac('sha384', prefix).update(password).digest('base64');
  return Buffer.from(`\xff${digest}`, 'latin1');
}

async function matches(stored: string, key: Buffer, options: MatchOptions): Promise<boolean> {
  const computed = await checksum(key, stored.slice(0, 29), options.context, options.engine);
  return sameBytes(Buffer.from(computed), Buffer.from(stored.slice(29)));
}

export function parseBcrypt(stored: string): KnownHash | undefined {
  const cost = SHAPE.exec(stored)?.[1];
  if (cost === undefined) return undefined;
  return {
    format: 'bcrypt',
    family: 'bcrypt',
    cost: Number(cost),
    async match(password, options) {
      const mayBeCut = options.acceptTruncated && isLong(password);
      // Both run whatever the first gives: the work depends on the candidate alone.
      const [exact, truncated] = await Promise.all([
        matches(stored, keyOf(password, stored.slice(0, 29)), options),
        mayBeCut && matches(stored, Buffer.from(password), options),
      ]);
      if (exact) return 'exact';
      return truncated ? 'truncated' : 'none';
    },
  };
}

/**
 * Another system's bcrypt hash, of the first 72 bytes of the text that `textOf` makes from the
 * password. Our reduction of long passwords does not apply.
 */
export function parseForeignBcrypt(
  stored: string,
  textOf: (password: string, context: HashContext) => string | Promise<string>,
): KnownHash | undefined {
  const known = parseBcrypt(stored);
  if (!known) return undefined;
  return {
    ...known,
    async match(password, options) {
      const text = await textOf(password, options.context);
      // A long candidate costs two hashes against a hash of ours, so a failure does here too.
      const runs = options.acceptTruncated && isLong(password) ? 2 : 1;
      const [isMatch] = await Promise.all(
        Array.from({ length: runs }, () => matches(stored, Buffer.from(text), options)),
      );
      const wasCut = text.startsWith(password) && isLong(password);
      return isMatch && (options.acceptTruncated || !wasCut) ? 'exact' : 'none';
    },
  };
}

// genSaltSync only encodes 16 bytes from node:crypto; it does no hashing.
const newPrefix = (cost: number): string => native.genSaltSync(cost, 'b');
// A real checksum's last character carries four bits, so it is never "/".
const decoyAt = (cost: number): string => newPrefix(cost) + '/'.repeat(31);

function algorithm(cost: number, engine: BcryptEngine | undefined): Algorithm {
  return {
    family: 'bcrypt',
    cost,
    length: 60,
    engine,
    parse: parseBcrypt,
    async hash(password, context) {
      const prefix = newPrefix(cost);
      return prefix + (await checksum(keyOf(password, prefix), prefix, context, engine));
    },
    decoy: () => decoyAt(cost),
    atLeast: (_stored, storedCost) => algorithm(Math.max(cost, storedCost), engine),
    // 2^c + (2^c + 2^(c+1) + ... + 2^(w-1)) = 2^w
    padding: (from) => Array.from({ length: cost - from }, (_, step) => decoyAt(from + step)),
  };
}

/** bcrypt, as 60-character `$2b$` strings. The default. */
export function bcrypt(options: BcryptOptions = {}): Hasher {
  checkKeys('hashers.bcrypt()', options, ['workFactor', 'engine']);
  const { workFactor, engine } = options;
  if (workFactor !== undefined) wholeNumber('workFactor', workFactor, 4, 31);
  if (engine !== undefined && !(typeof engine?.hash === 'function' && engine.lanes >= 1)) {
    throw invalidOption('engine must be a bcrypt engine, such as the result of lanes().');
  }
  return toHasher((fieldFactor = workFactor) => {
    if (workFactor !== undefined && fieldFactor !== workFactor) {
      throw invalidOption('The field and hashers.bcrypt() give different workFactor values.');
    }
    return algorithm(fieldFactor ?? 10, engine);
  });
}
