// An identity as people type it, and the ways in which a row may spell it.
import { hasInvalidCharacter } from '../policy/text.js';
import { withDomainIn } from './email.js';

const MAX_IDENTITY_LENGTH = 1024;

/** Only text reaches a query: an object or an array could be read as an operator. */
export function isIdentity(value: unknown): value is string {
  if (typeof value !== 'string' || value === '' || value.length > MAX_IDENTITY_LENGTH) return false;
  return !hasInvalidCharacter(value);
}

/** Both encodings of its accents, and of an international domain. Most identities have just one. */
export function spellingsOf(identity: string): string[] {
  const texts = [identity, withDomainIn('unicode', identity), withDomainIn('ascii', identity)];
  return texts.flatMap((text) => [text, text.normalize('NFC'), text.normalize('NFD')]);
}

/** What a database's `lower()` misses: `İ` becomes two characters, and `Σ` has two small forms. */
export function oddCasesOf(identity: string): string[] {
  return /[İΣς]/.test(identity) ? [identity.toLowerCase(), identity.replaceAll('ς', 'σ')] : [];
}

/** NFC takes the Kelvin sign for a K, and a mail server need not. */
export function imitatesAscii(identity: string): boolean {
  const others = identity.match(/\P{ASCII}/gu) ?? [];
  return others.some((sign) => /^\p{ASCII}$/u.test(sign.normalize('NFC')));
}

/** The same for all spellings and cases of one identity. Unlike a collation, it keeps accents. */
export function comparableIdentity(identity: string): string {
  return withDomainIn('unicode', identity.trim()).toLowerCase().normalize('NFC');
}
