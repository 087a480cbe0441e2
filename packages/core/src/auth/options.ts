import { checkKeys, invalidOption, wholeNumber } from '../base/option-checks.js';
import { report } from '../base/report.js';
import type { AnyItem, List } from '../list/list.js';
import { storageOf, type Storage } from '../list/storage.js';
import { ResetTokens } from './reset-tokens.js';
import { createThrottle, NO_THROTTLE, type Throttle, type ThrottleOptions } from './throttle.js';

export interface PasswordAuthOptions<TItem extends AnyItem = AnyItem> {
  readonly list: List<TItem>;
  /** Default: `'email'`. */
  readonly identityField?: string;
  /** Default: `'password'`. */
  readonly secretField?: string;
  /** Signs reset tokens: 32 random bytes or more, the same on every server. */
  readonly resetSecret?: string | Uint8Array | undefined;
  /** Default: 3,600. */
  readonly resetTokenSeconds?: number;
  /** Give reset tokens to items that have no password, as invitations. Default: false. */
  readonly allowResetWithoutPassword?: boolean;
  /** False makes `validate` say why it failed, and so who has an account. Default: true. */
  readonly protectIdentities?: boolean;
  readonly throttle?: boolean | ThrottleOptions;
  /** Awaited after a password is changed or reset: end the item's other logins here. */
  onPasswordChanged?(item: TItem): unknown;
  /** Told of faults that do not fail the call: a damaged hash, a failed rehash. */
  onError?(error: Error): unknown;
}

/** A strategy's options, checked and made ready. */
export interface AuthSetup {
  readonly list: List;
  readonly storage: Storage;
  readonly identityField: string;
  readonly secretField: string;
  readonly allowResetWithoutPassword: boolean;
  readonly protectIdentities: boolean;
  readonly throttle: Throttle;
  /** @throws `INVALID_OPTION` without a `resetSecret`. */
  tokens(): ResetTokens;
  onPasswordChanged(item: AnyItem): unknown;
  onFault(error: unknown): void;
}

const TYPES = {
  identityField: 'string',
  secretField: 'string',
  allowResetWithoutPassword: 'boolean',
  protectIdentities: 'boolean',
  onPasswordChanged: 'function',
  onError: 'function',
} as const;

export function setUp(options: PasswordAuthOptions): AuthSetup {
  const others = ['list', 'resetSecret', 'resetTokenSeconds', 'throttle'];
  checkKeys('PasswordAuthStrategy', options, [...others, ...Object.keys(TYPES)]);
  for (const [name, type] of Object.entries(TYPES)) {
    const value = options[name as keyof typeof TYPES];
    if (value !== undefined && typeof value !== type)
      throw invalidOption(`${name} must be a ${type}.`);
  }
  const { list, identityField = 'email', secretField = 'password', throttle = true } = options;
  const storage = storageOf(list);
  const { key, plain, passwords } = storage.shape;
  if (plain.get(identityField)?.kind !== 'text') {
    throw invalidOption(`identityField: ${key} has no text field ${identityField}.`);
  }
  if (!passwords.includes(secretField)) {
    throw invalidOption(`secretField: ${key} has no Password field ${secretField}.`);
  }
  const seconds = wholeNumber('resetTokenSeconds', options.resetTokenSeconds ?? 3600, 1, 2 ** 31);
  const { resetSecret } = options;
  const tokens =
    resetSecret === undefined ? undefined : new ResetTokens(resetSecret, key, secretField, seconds);
  const onFault = (error: unknown): void => report(options.onError, error);
  return {
    list,
    storage,
    identityField,
    secretField,
    allowResetWithoutPassword: options.allowResetWithoutPassword ?? false,
    protectIdentities: options.protectIdentities ?? true,
    throttle:
      throttle === false
        ? NO_THROTTLE
        : createThrottle(throttle === true ? {} : throttle, storage, secretField, onFault),
    tokens() {
      if (tokens) return tokens;
      throw invalidOption('Password resets need the resetSecret option.');
    },
    onPasswordChanged: (item) => options.onPasswordChanged?.(item),
    onFault,
  };
}

const SETUP = Symbol.for('passfield.auth');

export function attachSetup(strategy: object, setup: AuthSetup): void {
  Object.defineProperty(strategy, SETUP, { value: setup });
}

/** The setup behind a strategy, for the routes and resolvers built on it. */
export function setupOf(strategy: unknown): AuthSetup {
  const setup = (strategy as { [SETUP]?: AuthSetup } | null | undefined)?.[SETUP];
  if (setup) return setup;
  throw invalidOption('auth must be a PasswordAuthStrategy.');
}
