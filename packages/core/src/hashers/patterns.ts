// Stored values by their looks alone, for a database's guard and for cleaning its errors.

const BCRYPT = '[$]2[aby][$][0-9]{2}[$][./A-Za-z0-9]{53}';
const BASE64 = '[A-Za-z0-9+/]';
const BASE64URL = '[A-Za-z0-9_-]';
const ARGON2_COSTS = `[mtp]=[0-9]+,[mtp]=[0-9]+,[mtp]=[0-9]+(,data=${BASE64}+){0,1}`;
// The system, its setting and the salt.
const INHERITED = `[$][a-z0-9-]+[$][a-z0-9,=-]+[$]${BASE64URL}*`;

const ANY_FORMAT = [
  `([{]bcrypt[}]|bcrypt_sha256[$]|[$]wrapped${INHERITED}){0,1}${BCRYPT}`,
  `pbkdf2:sha256:[0-9]+:[A-Za-z0-9+/=]+:${BASE64}{43}=`,
  `pbkdf2_sha256[$][0-9]+[$][^$]+[$]${BASE64}{43}=`,
  `(argon2){0,1}[$]argon2(id|i|d)[$](v=[0-9]+[$]){0,1}${ARGON2_COSTS}[$]${BASE64}+[$]${BASE64}{22,}`,
  `[$]legacy${INHERITED}[$]${BASE64URL}{22,}`,
  `[$]pepper[$][A-Za-z0-9_.-]{1,32}[$]${BASE64URL}{39,}`,
].join('|');

/**
 * For guards inside a database: matches every built-in format and every packed, wrapped or peppered
 * value, whole. It keeps to the syntax that PostgreSQL, MySQL, MariaDB and MongoDB share, and holds
 * no backslash, quote or question mark.
 */
export const HASH_PATTERN: string = `^(${ANY_FORMAT}) *$`;

const WHOLE_HASH = new RegExp(HASH_PATTERN);
const ENVELOPE = /^\$(?:legacy|wrapped|pepper)\$/;

/** Whether a string is a packed, wrapped or peppered value, whoever can read it. */
export function isEnvelope(text: string): boolean {
  return ENVELOPE.test(text) && WHOLE_HASH.test(text);
}

const QUOTED_WHOLE = new RegExp(ANY_FORMAT, 'g');
// Databases quote only the start of a long value.
const QUOTED_START =
  /(?:\$(?:2[aby]\$\d\d|argon2(?:id|i|d)|legacy|wrapped|pepper)\$|pbkdf2[:_]sha256[:$])[^\s"')]+/g;

/** A database's message without the hashes that it quotes, whole or cut short. */
export function hideHashes(text: string, replacement: string): string {
  return text.replace(QUOTED_WHOLE, replacement).replace(QUOTED_START, replacement);
}
