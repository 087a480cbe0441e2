import { hasInvalidCharacter } from '../policy/text.js';

const MAX_EMAIL_LENGTH = 254;
const NOT_ASCII = /\P{ASCII}/u;
// Joiners shape the letters of some scripts. Anywhere else they hide, as the rest of these do.
const JOINER_IN_WORD = /(?<=(?!\p{Script=Latin})[\p{L}\p{M}])[\u200c\u200d]/gu;
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/u;

/** Checked piece by piece, so that no input can make it backtrack. */
function followsGrammar(text: string, endingShape: RegExp): boolean {
  const at = text.lastIndexOf('@');
  if (at < 0 || hasInvalidCharacter(text)) return false;
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
  const isAtom = (run: string): boolean => /^[^\s<>()[\]\\,;:@"]+$/.test(run);
  if (!/^".+"$/.test(local) && !local.split('.').every(isAtom)) return false;
  if (/^\[\d{1,3}(\.\d{1,3}){3}\]$/.test(domain)) return true;
  const labels = domain.split('.');
  const ending = labels.pop() ?? '';
  const isLabel = (label: string): boolean => /^[a-z\d-]+$/i.test(label);
  return endingShape.test(ending) && labels.length > 0 && labels.every(isLabel);
}

/** validate-auth's grammar. */
export function isEmail(text: string): boolean {
  return followsGrammar(text, /^[a-z]{2,}$/i);
}

/** A label that IDNA would first have to map, as it does full-width letters, stays as it is. */
function labelIn(form: 'ascii' | 'unicode', label: string): string {
  if (!NOT_ASCII.test(label) && !/^xn--/i.test(label)) return label;
  const { domainToASCII, domainToUnicode } = process.getBuiltinModule('node:url');
  const forms = { ascii: domainToASCII(label), unicode: domainToUnicode(label) };
  const isSound = Object.values(forms).includes(label.toLowerCase().normalize('NFC'));
  return isSound && NOT_ASCII.test(forms.unicode) ? forms[form] : label;
}

/** An address with its international domain in one of its two forms. A browser may send either. */
export function withDomainIn(form: 'ascii' | 'unicode', address: string): string {
  const start = address.lastIndexOf('@') + 1;
  if (start === 0) return address;
  const labels = address.slice(start).split('.');
  return address.slice(0, start) + labels.map((label) => labelIn(form, label)).join('.');
}

/** Whether a new account may have this address. It may be international, and hides nothing. */
export function isNewAddress(address: string): boolean {
  if (address.length > MAX_EMAIL_LENGTH) return false;
  if (INVISIBLE.test(address.replace(JOINER_IN_WORD, ''))) return false;
  return followsGrammar(withDomainIn('ascii', address), /^(?:[a-z]{2,}|xn--[a-z\d-]+)$/i);
}
