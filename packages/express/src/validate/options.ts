import { Options } from '@passfield/core/internal';

/** A string is sent as the whole body, and an object as JSON. */
export type Message = string | object;

export interface ValidateAuthConfig {
  /** Default: `'email'`. */
  readonly emailLocation?: string;
  /** Default: `'password'`. */
  readonly passwordLocation?: string;
  /** Default: `'passphrase'`. */
  readonly passphraseLocation?: string;
  /** Default: true. */
  readonly transformEmailLowerCase?: boolean;
  /** Every flag is on unless it is `false`. */
  readonly password?: {
    /** Default: 8. */
    readonly minLength?: number;
    readonly needMixed?: boolean;
    readonly needSymbol?: boolean;
    readonly needNumber?: boolean;
    readonly needAlpha?: boolean;
    /** For development: any password of one character or more passes. */
    readonly override?: boolean;
  };
  readonly passphrase?: {
    /** Default: 9. */
    readonly minWords?: number;
  };
}

interface RefusalOptions {
  /** Default: 400. */
  readonly errorStatus?: number;
}

export interface EmailOptions extends RefusalOptions {
  readonly invalidEmailMessage?: Message;
}

export interface NewPasswordOptions extends RefusalOptions {
  readonly invalidPasswordMessage?: Message;
}

export interface PassphraseOptions extends RefusalOptions {
  /** Let a body with no password and no passphrase pass. Default: false. */
  readonly allowNeither?: boolean;
  readonly haveNeitherMessage?: Message;
  readonly haveBothMessage?: Message;
  /** The first `${minWords}` in it, or in each of its values, is filled in. */
  readonly shortPassphraseMessage?: Message;
}

export interface PasswordRules {
  readonly minLength: number;
  readonly needMixed: boolean;
  readonly needSymbol: boolean;
  readonly needNumber: boolean;
  readonly needAlpha: boolean;
}

/** A configuration with the defaults filled in. */
export interface Settings {
  readonly emailKey: string;
  readonly passwordKey: string;
  readonly passphraseKey: string;
  readonly lowerCaseEmail: boolean;
  readonly rules: PasswordRules;
  readonly minWords: number;
}

// As in validate-auth, 0 means the default, and a number may come as text from the environment.
function countOf(name: string, given: unknown, fallback: number): number {
  return Options.wholeNumber(name, Number(given || fallback), 1, 4096);
}

function keyOf(name: string, given: unknown, fallback: string): string {
  const key = given || fallback;
  if (typeof key === 'string') return key;
  throw Options.invalidOption(`${name} must be the name of a key of req.body.`);
}

function rulesOf(given: NonNullable<ValidateAuthConfig['password']>): PasswordRules {
  const isOn = (flag: unknown): boolean => !given.override && flag !== false;
  return {
    minLength: given.override ? 1 : countOf('password.minLength', given.minLength, 8),
    needMixed: isOn(given.needMixed),
    needSymbol: isOn(given.needSymbol),
    needNumber: isOn(given.needNumber),
    needAlpha: isOn(given.needAlpha),
  };
}

export function settingsOf(config: ValidateAuthConfig): Settings {
  if (typeof config !== 'object' || config === null) {
    throw Options.invalidOption('validateAuth takes an object of options.');
  }
  return {
    emailKey: keyOf('emailLocation', config.emailLocation, 'email'),
    passwordKey: keyOf('passwordLocation', config.passwordLocation, 'password'),
    passphraseKey: keyOf('passphraseLocation', config.passphraseLocation, 'passphrase'),
    lowerCaseEmail: config.transformEmailLowerCase !== false,
    rules: rulesOf(config.password ?? {}),
    minWords: countOf('passphrase.minWords', config.passphrase?.minWords, 9),
  };
}

export function statusOf(options: RefusalOptions): number {
  // Given a request, the factory would return a middleware to nobody, and the request would hang.
  if ('httpVersion' in options) {
    throw Options.invalidOption('Call this function to get its middleware, as in validateEmail().');
  }
  return Options.wholeNumber('errorStatus', Number(options.errorStatus || 400), 200, 599);
}
