import { createHmac } from 'node:crypto';
import native from 'bcrypt';
import { checkKeys, invalidOption, wholeNumber } from '../base/option-checks.js';
import { checksum } from './bcrypt-engine.js';
import {
  sameBytes,
  toHasher,
  type Algorithm,
  type BcryptEngine,
  type Hasher,
  type KnownHash,
} from './hasher.js';

export interface BcryptOptions {
  /** 4 to 31. Default: the field's `workFactor`, or 10. */
  readonly workFactor?: number;
  /** Default: the `bcrypt` package. */
  readonly engine?: BcryptEngine | undefined;
}

const SHAPE = /^\$2[aby]\$(0[4-9]|[12]\d|3[01])\$[./A-Za-z0-9]{53}$/;

function isLong(password: string): boolean {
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

export function parseBcrypt(stored: string): KnownHash | undefined {
  const cost = SHAPE.exec(stored)?.[1];
  if (cost === undefined) return undefined;
  const prefix = stored.slice(0, 29);
  return {
    format: 'bcrypt',
    family: 'bcrypt',
    cost: Number(cost),
    async match(password, { context, acceptTruncated, engine }) {
      const matches = async (key: Buffer): Promise<boolean> =>
        sameBytes(
          Buffer.from(await checksum(key, prefix, context, engine)),
          Buffer.from(stored.slice(29)),
        );
      // Both run whatever the first gives: the work depends on the candidate alone.
      const [exact, truncated] = await Promise.all([
        matches(keyOf(password, prefix)),
        acceptTruncated && isLong(password) && matches(Buffer.from(password)),
      ]);
      if (exact) return 'exact';
      return truncated ? 'truncated' : 'none';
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
