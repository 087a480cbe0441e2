// Texts that stand where a password was lost. Anybody could guess them.

/** What passfield's opaque values print as, in any release. */
export function isOurPlaceholder(text: string): boolean {
  return /^\s*\[(hidden|password|object (hashed|passphrase|password))\]\s*$/i.test(text);
}

/** Ours, or any object turned into text. */
export function isPlaceholder(text: string): boolean {
  return isOurPlaceholder(text) || /^\s*\[object [^\]]+\]\s*$/i.test(text);
}

/** What a faulty form sends: a missing variable, or the mask that it showed. */
export function isFormBug(text: string): boolean {
  return /^(undefined|null|[*•●∙·\s]+)$/i.test(text);
}
