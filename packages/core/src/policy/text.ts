/** No password or candidate longer than this is looked at. */
export const MAX_BYTES = 4096;

export function exceedsMaxBytes(text: string): boolean {
  // A UTF-16 unit takes one to three bytes, which settles most texts without encoding them.
  if (text.length * 3 <= MAX_BYTES) return false;
  return text.length > MAX_BYTES || new TextEncoder().encode(text).length > MAX_BYTES;
}

/** bcrypt takes `pw\0pw` for `pw`, and UTF-8 turns every lone surrogate into the same bytes. */
export function hasInvalidCharacter(text: string): boolean {
  return /[\0\p{Surrogate}]/u.test(text);
}

/** The NFC form, or undefined where the text is over the byte limit in either form. */
export function normalise(text: string): string | undefined {
  if (exceedsMaxBytes(text)) return undefined;
  const normal = text.normalize('NFC');
  return exceedsMaxBytes(normal) ? undefined : normal;
}
