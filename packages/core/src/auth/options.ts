import { checkKeys, invalidOption, wholeNumber } from '../base/option-checks.js';
import { report } from '../base/report.js';
import type { Hashing } from '../hashers/hashing.js';
import type { AnyItem, List } from '../list/list.js';
import { storageOf, type Storage } from '../list/storage.js';
import { ResetTokens } from './reset-tokens.js';
import { ALL_ROWS, narrow, type Scope } from './scope.js';
import { CountingThrottle, NO_THROTTLE, type Throttle, type ThrottleOptions } from './throttle.js';

type Secret = string | Uint8Array;

export interface PasswordAuthOptions<TItem extends AnyItem = AnyItem> {
  readonly list: List<TItem>;
  /** Default: `'email'`. */
  readonly identityField?: string;
  /** Default: `'password'`. */
  readonly secretField?: string;
  /** Rows outside it do not exist for the strategy, and `signUp` writes its values. */
  readonly where?: object;
  /** Asked after the password matched. A refusal looks like a wrong password, and bars resets. */
  canSignIn?(item: TItem): unknown;
  /** Finds an identity whatever case is stored. Default: false. */
  readonly ignoreCase?: boolean;
  /** A change or a reset refuses this many of the last passwords, the current one included. */
  readonly history?: number;
  /**
   * Signs reset tokens: 32 random bytes or more, the same on every server. Of several, the first
   * signs and all verify.
   */
  readonly resetSecret?: Secret | readonly Secret[] | undefined;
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
  readonly ignoreCase: boolean;
  readonly history: number;
  readonly scope: Scope;
  readonly hashing: Hashing;
  /** The inputs that confirm `newPassword`. */
  readonly newConfirmations: readonly string[];
  readonly throttle: Throttle;
  /** @throws `INVALID_OPTION` without a `resetSecret`. */
  tokens(): ResetTokens;
  canSignIn(item: AnyItem): Promise<boolean>;
  onPasswordChanged(item: AnyItem): unknown;
  onFault(error: unknown): void;
}

const TYPES = {
  identityField: 'string',
  secretField: 'string',
  allowResetWithoutPassword: 'boolean',
  protectIdentities: 'boolean',
  ignoreCase: 'boolean',
  canSignIn: 'function',
  onPasswordChanged: 'function',
  onError: 'function',
} as const;

// Each costs a hash at every change.
const MAX_HISTORY = 24;

function scopeOf(storage: Storage, where: unknown): Scope {
  try {
    return narrow(ALL_ROWS, storage.shape, where);
  } catch (error) {
    throw invalidOption(`where: ${(error as Error).message}`);
  }
}

export function setUp(options: PasswordAuthOptions): AuthSetup {
  const others = ['list', 'where', 'history', 'resetSecret', 'resetTokenSeconds', 'throttle'];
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
  const { declared } = storage.policy(secretField);
  const onFault = (error: unknown): void => report(options.onError, error);
  return {
    list,
    storage,
    identityField,
    secretField,
    allowResetWithoutPassword: options.allowResetWithoutPassword ?? false,
    protectIdentities: options.protectIdentities ?? true,
    ignoreCase: options.ignoreCase ?? false,
    history: wholeNumber('history', options.history ?? 0, 0, MAX_HISTORY),
    scope: scopeOf(storage, options.where),
    hashing: declared.hashing,
    newConfirmations: declared.confirmationNames('newPassword'),
    throttle:
      throttle === false
        ? NO_THROTTLE
        : new CountingThrottle(throttle === true ? {} : throttle, storage, secretField, onFault),
    tokens() {
      if (tokens) return tokens;
      throw invalidOption('Password resets need the resetSecret option.');
    },
    canSignIn: async (item) => !options.canSignIn || Boolean(await options.canSignIn(item)),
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
