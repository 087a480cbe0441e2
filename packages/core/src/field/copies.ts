import { PassfieldError } from '../base/errors.js';
import { intentOf, type PasswordWrite } from './find.js';

/** A password may equal a nickname by choice. Under names like these it is a copy. */
const PASSWORD_LIKE =
  /pass|pw|confirm|repeat|retype|verif|histor|previous|plain|secret|credential/i;

export function isPasswordLike(name: string): boolean {
  return PASSWORD_LIKE.test(name);
}

function entriesOf(value: object): [unknown, unknown][] {
  if (value instanceof Map) return [...value];
  return ArrayBuffer.isView(value) ? [] : Object.entries(value);
}

/** The first password-like path in `data` that holds `text`. */
function findCopy(
  text: string,
  data: unknown,
  path: string,
  seen: Set<object>,
): string | undefined {
  if (typeof data === 'string') {
    return isPasswordLike(path) && data.normalize('NFC') === text ? path : undefined;
  }
  if (typeof data !== 'object' || data === null || seen.has(data)) return undefined;
  seen.add(data);
  for (const [key, value] of entriesOf(data)) {
    // An update's operators and an array's positions are no part of a name.
    const isName = !/^(\$|\d+$)/.test(String(key));
    const found = findCopy(text, value, isName ? `${path && `${path}.`}${key}` : path, seen);
    if (found) return found;
  }
  seen.delete(data);
  return undefined;
}

/**
 * Refuses a write that would store its new password as text too. `stored` is the rest of what it
 * stores: a row or an update as plain data, without the passwords and their confirmations.
 * @throws `PLAINTEXT_COPY`
 */
export function refuseCopies(
  { field, path, value }: Pick<PasswordWrite, 'field' | 'path' | 'value'>,
  stored: unknown,
): void {
  const intent = intentOf(field, value);
  if (intent.kind !== 'password') return;
  const copy = findCopy(intent.text.normalize('NFC'), stored, '', new Set());
  if (!copy) return;
  throw new PassfieldError(
    'PLAINTEXT_COPY',
    `This write would store the new ${path} as plain text in ${copy}. ` +
      `For a confirmation, declare ${path} with confirmPath: '${copy}'. ` +
      "For a history, use PasswordAuthStrategy's history option.",
  );
}
