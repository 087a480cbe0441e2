// What the Express routes and the GraphQL mutations must do alike, so that an account made through
// one works through the other.
import { invalidOption } from '../base/option-checks.js';
import { isSetName } from '../field/find.js';
import type { Data } from '../list/inputs.js';
import type { AnyItem, Id } from '../list/list.js';
import { hasInvalidCharacter } from '../policy/text.js';
import type { AuthSetup } from './options.js';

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

/** Whether a new account may have this identity. Only a field named `email` has a format. */
export function isWellFormed({ identityField }: AuthSetup, typed: string): boolean {
  if (identityField !== 'email') return true;
  const address = typed.trim();
  return address.length <= MAX_EMAIL_LENGTH && isEmail(address);
}

/**
 * The identity to use for what a visitor typed. An email address is trimmed and lower-cased, unless
 * a row has it as typed: rows written by other means may hold capitals.
 */
export async function identityFor(setup: AuthSetup, typed: string): Promise<string> {
  if (setup.identityField !== 'email') return typed;
  const email = typed.trim();
  const lower = email.toLowerCase();
  if (email === lower || hasInvalidCharacter(email)) return lower;
  return (await setup.list.findOne({ email })) ? email : lower;
}

/** The id in what an application's `currentUserId` gave; undefined if nobody is signed in. */
export function idOfVisitor(given: unknown): Id | undefined {
  if (typeof given === 'number') return given;
  // An ObjectId or a bigint stands for its text.
  return given ? String(given) : undefined;
}

export interface VisitorFields {
  /** What a sign-up may set besides the identity and the password. */
  readonly signUpFields: readonly string[];
  /** What a person is shown of their own item, `id` first. */
  readonly userFields: readonly string[];
}

function namesAmong(option: string, given: unknown, allowed: readonly string[]): string[] {
  if (Array.isArray(given) && given.every((name) => allowed.includes(name))) return given;
  throw invalidOption(`${option} must be an array of any of: ${allowed.join(', ')}.`);
}

/** Checks the two options against the list. An item may hold secrets, so little shows by default. */
export function visitorFields(setup: AuthSetup, given: Partial<VisitorFields>): VisitorFields {
  const { identityField, secretField, storage } = setup;
  const plain = [...storage.shape.plain.keys()];
  const signUpFields = [...new Set(namesAmong('signUpFields', given.signUpFields ?? [], plain))];
  const shown = namesAmong(
    'userFields',
    given.userFields ?? [identityField, ...signUpFields, isSetName(secretField)],
    ['id', ...plain, ...storage.shape.passwords.map(isSetName)],
  );
  return {
    signUpFields: signUpFields.filter((name) => name !== identityField),
    userFields: [...new Set(['id', ...shown])],
  };
}

/** The named keys that an item or an input has of its own. */
export function pick(source: AnyItem | Data, names: readonly string[]): Data {
  return Object.fromEntries(
    names
      .filter((name) => Object.hasOwn(source, name))
      .map((name) => [name, (source as Data)[name]]),
  );
}
