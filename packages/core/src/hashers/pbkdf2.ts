import crypto from 'node:crypto';
import { promisify } from 'node:util';
import { checkKeys, wholeNumber } from '../base/option-checks.js';
import {
  sameBytes,
  toHasher,
  type Algorithm,
  type HashContext,
  type Hasher,
  type KnownHash,
} from './hasher.js';

export interface Pbkdf2Options {
  /** Default: 600,000. */
  readonly iterations?: number;
}

const SHAPE = /^pbkdf2:sha256:([1-9]\d{0,14}):([A-Za-z0-9+/]{2,172}={0,2}):([A-Za-z0-9+/]{43}=)$/;

function derive(
  password: string,
  salt: Buffer,
  iterations: number,
  context: HashContext,
): Promise<Buffer> {
  const args = [password, salt, iterations, 32, 'sha256'] as const;
  const blocking = { module: 'node:crypto', method: 'pbkdf2Sync', args };
  return context.schedule(() => promisify(crypto.pbkdf2)(...args), blocking);
}

/** A PBKDF2-HMAC-SHA-256 hash with a 32-byte key, however its format spells it. */
export function pbkdf2Hash(format: string, cost: number, salt: Buffer, key: string): KnownHash {
  return {
    format,
    family: 'pbkdf2',
    cost,
    async match(password, { context }) {
      const derived = await derive(password, salt, cost, context);
      return sameBytes(derived, Buffer.from(key, 'base64')) ? 'exact' : 'none';
    },
  };
}

export function parsePbkdf2(stored: string): KnownHash | undefined {
  const [, iterations, salt, key] = SHAPE.exec(stored) ?? [];
  if (!salt || !key) return undefined;
  return pbkdf2Hash('pbkdf2', Number(iterations), Buffer.from(salt, 'base64'), key);
}

function encode(iterations: number, salt: Buffer, key: Buffer): string {
  return `pbkdf2:sha256:${iterations}:${salt.toString('base64')}:${key.toString('base64')}`;
}

const decoyAt = (iterations: number): string =>
  encode(iterations, crypto.randomBytes(16), crypto.randomBytes(32));

function algorithm(cost: number): Algorithm {
  return {
    family: 'pbkdf2',
    cost,
    length: decoyAt(cost).length,
    parse: parsePbkdf2,
    async hash(password, context) {
      const salt = crypto.randomBytes(16);
      return encode(cost, salt, await derive(password, salt, cost, context));
    },
    decoy: () => decoyAt(cost),
    atLeast: (_stored, storedCost) => algorithm(Math.max(cost, storedCost)),
    padding: (from) => [decoyAt(cost - from)],
  };
}

/** PBKDF2-HMAC-SHA-256, as `pbkdf2:sha256:<iterations>:<salt>:<hash>`. */
export function pbkdf2(options: Pbkdf2Options = {}): Hasher {
  checkKeys('hashers.pbkdf2()', options, ['iterations']);
  const iterations = wholeNumber('iterations', options.iterations ?? 600_000, 1, 2 ** 31 - 1);
  return toHasher(() => algorithm(iterations));
}
