// Packed and wrapped values. docs/stored-formats.md gives them byte by byte.
import { createHash } from 'node:crypto';
import { fromBase64 } from './bytes.js';
import type { Parts, Setting } from './system.js';

export type Envelope = { readonly system: string; readonly setting: Setting } & (
  | { readonly kind: 'packed'; readonly digest: Buffer }
  | { readonly kind: 'wrapped'; readonly bcrypt: string }
);

/** The scheme of a value that is kept as the old system wrote it, with bcrypt or Argon2 inside. */
export const AS_TEXT = 'text';

const SHAPE =
  /^\$(legacy|wrapped)\$([a-z\d-]+)\$([a-z\d-]+)((?:,[a-z]+=[a-z\d-]+)*),l=(\d{2,4})\$([\w-]*)\$(.+)$/;
const BCRYPT = /^2[aby]\$\d\d\$[./A-Za-z\d]{53}$/;

export function settingOf({ scheme, params = {}, salt = Buffer.alloc(0), digest }: Parts): Setting {
  return { scheme, params, salt, length: digest.length };
}

function headOf(system: string, { scheme, params, salt, length }: Setting): string {
  const pairs = Object.entries({ ...params, l: length }).map((pair) => pair.join('='));
  return `${system}$${[scheme, ...pairs].join(',')}$${salt.toString('base64url')}`;
}

export function toPacked(system: string, parts: Parts): string {
  return `$legacy$${headOf(system, settingOf(parts))}$${parts.digest.toString('base64url')}`;
}

/** A packed or wrapped value, taken apart; undefined for anything else, a damaged one included. */
export function envelopeOf(stored: string): Envelope | undefined {
  const [, kind, system, scheme, pairs = '', length, saltText, rest = ''] =
    SHAPE.exec(stored.trimEnd()) ?? [];
  const salt = fromBase64(saltText);
  if (!system || !scheme || !salt) return undefined;
  const entries = pairs.split(',').slice(1);
  const params = Object.fromEntries(entries.map((pair) => pair.split('=')));
  const setting = { scheme, params, salt, length: Number(length) };
  if (kind === 'wrapped') {
    return BCRYPT.test(rest) ? { kind, system, setting, bcrypt: `$${rest}` } : undefined;
  }
  const digest = fromBase64(rest);
  return digest?.length === setting.length
    ? { kind: 'packed', system, setting, digest }
    : undefined;
}

/** What bcrypt is given for an old digest: never more than 64 characters, so that none is cut. */
export function secretOf(digest: Buffer): string {
  const short = digest.length > 32 ? createHash('sha256').update(digest).digest() : digest;
  return short.toString('hex');
}

/**
 * How to wrap a packed value: `prefix`, then any bcrypt hash of `secret`. Undefined for one that
 * holds bcrypt or Argon2, and for a value that is not packed.
 */
export function wrapperOf(packed: string): { prefix: string; secret: string } | undefined {
  const envelope = envelopeOf(packed);
  if (envelope?.kind !== 'packed' || envelope.setting.scheme === AS_TEXT) return undefined;
  const { system, setting, digest } = envelope;
  return { prefix: `$wrapped$${headOf(system, setting)}`, secret: secretOf(digest) };
}
