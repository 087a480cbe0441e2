// What a text that is no readable hash might still be. Leaving a password unhashed can be mended
// later and hashing a hash cannot, so every doubt here counts against plaintext.
import { isWordlike } from './wordlike.js';

// Bits of evidence that a person made a text. More is asked of one with a hash's exact form.
const LIKELY = 11;
const CERTAIN = 16;

const KNOWN_START =
  /^(?:\$(?:2[aby]|legacy|wrapped|pepper)\$|\$?argon2(?:id|i|d)?\$|pbkdf2:sha256:(?!\d+\$)|pbkdf2_sha256\$|bcrypt_sha256\$|\{bcrypt\})/i;

/** The start of a format that passfield reads, perhaps inside quotes. */
export function isDamaged(text: string): boolean {
  return KNOWN_START.test(text.replace(/^b?["']/, ''));
}

const MARKERS = [
  /^[!*•]*$/,
  /^[-x0?.#]$/i,
  // Unix's *LK* and *NP*, and a hash locked by a prefix.
  /^\*[A-Z]+\*$|^(?:!+|\*[A-Z]*\*?)\$\w+\$/,
  // Django's unusable password.
  /^![A-Za-z0-9]{40}$/,
  // What JavaScript makes of a hash that nobody awaited.
  /^(?:\[object \w+\]|\{\}|\[\]|Promise \{.*\})$/,
  /^[!*<[(_-]*(?:null|nil|none|undefined|nan|true|false|n\/a|\\N|empty|unset|not[ _-]?set|no[ _-]?(?:password|login)|disabled|locked|blocked|banned|deleted|removed|redacted|filtered|unusable|invalid|external|oauth2?|sso|saml|ldap)[!*>\])_-]*$/i,
];

/** Stands for "no password". Hashed, it would become a password that anyone can guess. */
export function isMarker(text: string): boolean {
  return MARKERS.some((marker) => marker.test(text));
}

// MySQL's old hash, MD5, SHA-1 and the SHA-2 family.
const DIGEST_BYTES = [8, 16, 20, 28, 32, 48, 64];

/** MD5, SHA-1 or SHA-256 in hex, which look the same with a salt and without. */
export const isBareDigest = (text: string): boolean =>
  /^(?:[0-9a-f]{32}|[0-9a-f]{40}|[0-9a-f]{64}) *$/i.test(text);

/** A bare digest in hex or base64. */
export function isDigest(text: string): boolean {
  const hex = /^(?:\*|0x|\\x)?([0-9a-f]+)$/i.exec(text)?.[1];
  if (hex && DIGEST_BYTES.includes(hex.length / 2)) return true;
  const [, body, padding] = /^([\w+/-]{22,86})(={0,2})$/.exec(text) ?? [];
  if (!body || !DIGEST_BYTES.includes(Math.floor((body.length * 3) / 4))) return false;
  if (padding) return text.length % 4 === 0;
  // The bits that are left over in the last character are zero.
  const isWhole = Buffer.from(body, 'base64').toString('base64url').at(-1) === body.at(-1);
  return (isWhole || body.length % 4 === 0) && isRandom(body, CERTAIN);
}

const SCHEMES = [
  // crypt(3), phpass and PHC strings: by name even when cut short, or else by their form.
  /^U?\$(?:\d[a-z]?|[PHSy]|gy|apr1|(?:md5|sha|pbkdf|[sb]crypt|yescrypt|argon|balloon|wp)[\w,=-]*)\$/,
  /^\$[\w-]+\$[^$\s]*\$\S{12,}$/,
  /\$2[abxy]?\$\d\d?\$/i,
  // LDAP, Dovecot and Spring. "{noop}secret" is not the password either.
  /^\{[\w.@-]+\}./,
  // Django, Werkzeug, PostgreSQL and their like.
  /^(?:unsalted_)?(?:md[45]|s?sha-?\d+|pbkdf2|[sb]?crypt|argon2|scram|hmac)[\w-]*[$:]|^plain\$/i,
  // BSDi's extended DES, a digest as a UUID, and one written byte by byte.
  /^_[./\w]{3}\.[./\w]{15}$/,
  /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i,
  /(?:[0-9a-f]{1,3}[-:, ] ?){15}[0-9a-f]/i,
];

// The last character of a DES crypt hash carries only four bits.
const DES_CRYPT = /^!*([./0-9A-Za-z]{12}[.26AEIMQUYcgkosw])$/;

// Apple's suggested passwords: three groups of six, with a single capital.
const SUGGESTED = /^(?=[^A-Z]*[A-Z][^A-Z]*$)[a-zA-Z\d]{6}(?:-[a-zA-Z\d]{6}){2}$/;

function isRandom(run: string, evidence: number): boolean {
  const isJoinedWords = /[-_.]/.test(run) && (!/[A-Z]/.test(run) || SUGGESTED.test(run));
  return !isJoinedWords && !isWordlike(run, evidence);
}

function holdsEncodedBytes(text: string): boolean {
  const hexRuns = text.match(/^[0-9a-f]{16,}$|[0-9a-f]{20,}/gi) ?? [];
  if (hexRuns.some((run) => new Set(run).size > 4)) return true;
  // A run of the second kind can hide one of the first: "salt.digest".
  const runs = [/[A-Za-z0-9+/]{20,}/g, /[\w+/.-]{20,}/g].flatMap((run) => text.match(run) ?? []);
  return runs.some((run) => isRandom(run, LIKELY));
}

/** A hash in a scheme that passfield does not read, or anything with a long random part. */
export function isOtherHash(text: string): boolean {
  if (SCHEMES.some((scheme) => scheme.test(text))) return true;
  const des = DES_CRYPT.exec(text)?.[1];
  if (des === undefined) return holdsEncodedBytes(text);
  // Thirteen characters say little, but chance gives this commonest form once in 30,000.
  return !isWordlike(des, /^[A-Z]?[a-z]+\d*$/.test(des) ? LIKELY : CERTAIN);
}

/** Bytes that were taken for text: control characters, a failed decoding, or a digest as Latin-1. */
export function isBinary(text: string): boolean {
  if (/(?![\t\r\n])[\p{Cc}\p{Surrogate}\uFFFD]/u.test(text)) return true;
  const isLatin1Digest = [16, 20, 32].includes(text.length) && !/[\u0100-\uffff]/.test(text);
  return isLatin1Digest && (text.match(/[\xa0-\xde]/g)?.length ?? 0) >= 3;
}
