import { randomBytes } from 'node:crypto';
import { checkKeys, wholeNumber } from '../base/option-checks.js';
import { loadPackage } from '../base/packages.js';
import { toHasher, type Algorithm, type Hasher, type KnownHash } from './hasher.js';

export interface Argon2idOptions {
  /** In KiB. Default: 19,456. */
  readonly memoryCost?: number;
  /** Passes over the memory. Default: 2. */
  readonly timeCost?: number;
  /** Default: 1. */
  readonly parallelism?: number;
}

type Parameters = Required<Argon2idOptions>;

const SHAPE =
  /^\$(argon2(?:id|i|d))\$(?:v=(16|19)\$)?((?:[mtp]=[1-9]\d{0,9},){2}[mtp]=[1-9]\d{0,9})(,data=[A-Za-z0-9+/]{2,1024})?\$([A-Za-z0-9+/]{11,1366})\$([A-Za-z0-9+/]+)$/;

// The format does not record the digest's length, so an unusual one is taken for one cut short.
const DIGEST_BYTES = [16, 24, 32, 48, 64, 128];

const PEER = '@node-rs/argon2';
const load = () => loadPackage(PEER, `Argon2 needs its optional peer: npm install ${PEER}`);

const unpadded = (bytes: Buffer): string => bytes.toString('base64').replace(/=+$/, '');

// Base64 that does not read back as written was cut short.
const isWhole = (text: string): boolean => unpadded(Buffer.from(text, 'base64')) === text;

interface Phc extends Parameters {
  readonly variant: string;
  /** The same hash with a version, and its parameters in the standard order. */
  readonly standard: string;
}

function readPhc(stored: string): Phc | undefined {
  const [, variant, version = '16', costs, data = '', salt, digest] = SHAPE.exec(stored) ?? [];
  if (!variant || !costs || !salt || !digest) return undefined;
  if (!DIGEST_BYTES.includes(Buffer.byteLength(digest, 'base64'))) return undefined;
  if (![salt, digest, data.slice(',data='.length)].every(isWhole)) return undefined;

  const { m, t, p } = Object.fromEntries(costs.split(',').map((pair) => pair.split('=')));
  const [memoryCost, timeCost, parallelism] = [Number(m), Number(t), Number(p)];
  const isSound = timeCost >= 1 && parallelism < 1000 && memoryCost >= 8 * parallelism;
  if (!isSound) return undefined;
  const standard = `$${variant}$v=${version}$m=${m},t=${t},p=${p}${data}$${salt}$${digest}`;
  return { variant, standard, memoryCost, timeCost, parallelism };
}

/** `secret` is Argon2's own key, which leaves no mark in the hash. */
export function parseArgon2(stored: string, secret?: Uint8Array): KnownHash | undefined {
  const phc = readPhc(stored);
  if (!phc) return undefined;
  return {
    format: phc.variant,
    family: 'argon2',
    cost: phc.memoryCost * phc.timeCost,
    isInherited: stored !== phc.standard || stored.includes(',data='),
    async match(password, { context }) {
      const argon2 = load();
      const args = [phc.standard, password, secret && { secret }] as const;
      const blocking = { module: PEER, method: 'verifySync', args };
      return (await context.schedule(() => argon2.verify(...args), blocking)) ? 'exact' : 'none';
    },
  };
}

function decoyAt({ memoryCost: m, timeCost: t, parallelism: p }: Parameters): string {
  const [salt, digest] = [randomBytes(16), randomBytes(32)].map(unpadded);
  return `$argon2id$v=19$m=${m},t=${t},p=${p}$${salt}$${digest}`;
}

function algorithm(parameters: Parameters): Algorithm {
  const { memoryCost, timeCost, parallelism } = parameters;
  const cost = memoryCost * timeCost;
  return {
    family: 'argon2',
    cost,
    length: decoyAt(parameters).length,
    parse: (stored) => (stored.startsWith('$argon2id$') ? parseArgon2(stored) : undefined),
    // Argon2id is the peer's default variant.
    hash(password, context) {
      const args = [password, { ...parameters, salt: randomBytes(16) }] as const;
      const blocking = { module: PEER, method: 'hashSync', args };
      return context.schedule(() => load().hash(...args), blocking);
    },
    decoy: () => decoyAt(parameters),
    atLeast(stored, storedCost) {
      const other = readPhc(stored.slice(stored.indexOf('$'))) ?? parameters;
      const memory = Math.max(memoryCost, other.memoryCost);
      // Memory never falls, and the passes make up the larger of the two costs.
      const passes = Math.ceil(Math.max(cost, storedCost) / memory);
      return algorithm({ memoryCost: memory, timeCost: passes, parallelism });
    },
    padding(from) {
      const rest = Math.max(Math.round((cost - from) / timeCost), 8 * parallelism);
      return [decoyAt({ ...parameters, memoryCost: rest })];
    },
  };
}

/** Argon2id, as a PHC string. Needs the optional peer `@node-rs/argon2`. */
export function argon2id(options: Argon2idOptions = {}): Hasher {
  checkKeys('hashers.argon2id()', options, ['memoryCost', 'timeCost', 'parallelism']);
  const parallelism = wholeNumber('parallelism', options.parallelism ?? 1, 1, 255);
  const parameters = {
    memoryCost: wholeNumber('memoryCost', options.memoryCost ?? 19_456, 8 * parallelism, 2 ** 22),
    timeCost: wholeNumber('timeCost', options.timeCost ?? 2, 1, 1000),
    parallelism,
  };
  load();
  return toHasher(() => algorithm(parameters));
}
