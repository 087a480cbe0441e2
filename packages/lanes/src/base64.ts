// bcrypt packs bits as standard base64 does, but has its own alphabet and no padding.
const STANDARD = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const BCRYPT = './ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

function translate(text: string, from: string, to: string): string {
  return Array.from(text, (character) => to.charAt(from.indexOf(character))).join('');
}

export function encodeBase64(bytes: Uint8Array): string {
  return translate(Buffer.from(bytes).toString('base64').replaceAll('=', ''), STANDARD, BCRYPT);
}

/** `text` must hold only characters of bcrypt's alphabet. */
export function decodeBase64(text: string): Uint8Array {
  return Buffer.from(translate(text, BCRYPT, STANDARD), 'base64');
}
