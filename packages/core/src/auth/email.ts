import { hasInvalidCharacter } from '../policy/text.js';

const MAX_EMAIL_LENGTH = 254;

/** validate-auth's grammar, checked piece by piece so that no input can make it backtrack. */
export function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 0 || hasInvalidCharacter(text)) return false;
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
  const isAtom = (run: string): boolean => /^[^\s<>()[\]\\,;:@"]+$/.test(run);
  if (!/^".+"$/.test(local) && !local.split('.').every(isAtom)) return false;
  if (/^\[\d{1,3}(\.\d{1,3}){3}\]$/.test(domain)) return true;
  const labels = domain.split('.');
  const ending = labels.pop() ?? '';
  const isLabel = (label: string): boolean => /^[a-z\d-]+$/i.test(label);
  return /^[a-z]{2,}$/i.test(ending) && labels.length > 0 && labels.every(isLabel);
}

/** Whether a new account may have this address. */
export function isNewAddress(typed: string): boolean {
  const address = typed.trim();
  return address.length <= MAX_EMAIL_LENGTH && isEmail(address);
}
