// Strict decoders. Node's own skip what they cannot read, and a value cut short would pass.

export function fromHex(text: string | undefined): Buffer | undefined {
  return text !== undefined && /^(?:[0-9a-f]{2})*$/i.test(text)
    ? Buffer.from(text, 'hex')
    : undefined;
}

/** Standard or URL-safe, padded or not. */
export function fromBase64(text: string | undefined): Buffer | undefined {
  if (text === undefined) return undefined;
  const bytes = Buffer.from(text, 'base64');
  const padded = bytes.toString('base64');
  const standard = text.replaceAll('-', '+').replaceAll('_', '/');
  return standard === padded || standard === padded.replace(/=+$/, '') ? bytes : undefined;
}

export const H64 = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** The base64 of phpass and crypt(3), which takes the lowest bits first. Gives ASCII bytes. */
export function toH64(bytes: Uint8Array): Buffer {
  let text = '';
  for (let bit = 0; bit < bytes.length * 8; bit += 6) {
    const pair = (bytes[bit >> 3] ?? 0) | ((bytes[(bit >> 3) + 1] ?? 0) << 8);
    text += H64[(pair >> (bit & 7)) & 63];
  }
  return Buffer.from(text);
}
