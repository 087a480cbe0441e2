import { scheduler } from '../base/scheduler.js';
import type { Passphrase } from '../field/wrappers.js';
import type { AnyItem, Id } from '../list/list.js';
import { changePassword } from './change-password.js';
import { attachSetup, setUp, type AuthSetup, type PasswordAuthOptions } from './options.js';
import { requestReset, resetPassword } from './reset-password.js';
import { signIn, type SignInResult } from './sign-in.js';
import { signUp } from './sign-up.js';

/** Who is asking, for the throttle. */
export interface Caller {
  readonly ip?: string | undefined;
}

export interface PasswordChange {
  readonly currentPassword: string | Passphrase;
  readonly newPassword: string | Passphrase;
  readonly newPassword_compare?: string;
  readonly newPassword_confirm?: string;
}

/**
 * Signing in, signing up, and changing and resetting passwords, on a list of either adapter.
 * Each method can reject with `THROTTLED`, and those that hash with `BUSY`.
 *
 * @example
 * const auth = new PasswordAuthStrategy({ list: User, resetSecret });
 * const result = await auth.validate({ email, password }, { ip });
 */
export class PasswordAuthStrategy<TItem extends AnyItem = AnyItem> {
  readonly #setup: AuthSetup;

  constructor(options: PasswordAuthOptions<TItem>) {
    this.#setup = setUp(options);
    attachSetup(this, this.#setup);
  }

  /** Checks an identity and a password, given under the names of their fields. */
  validate(credentials: object, caller?: Caller): Promise<SignInResult<TItem>> {
    const result = scheduler().admit(() => signIn(this.#setup, credentials, caller?.ip));
    return result as Promise<SignInResult<TItem>>;
  }

  /** Creates an item from all of `data`, so pick its fields first. Rejects with `IDENTITY_TAKEN`. */
  signUp(data: object, caller?: Caller): Promise<TItem> {
    return signUp(this.#setup, data, caller?.ip) as Promise<TItem>;
  }

  /** Rejects with `INVALID_PASSWORD`, `NO_PASSWORD_SET` or `ITEM_NOT_FOUND`. */
  changePassword(id: Id, passwords: PasswordChange, caller?: Caller): Promise<TItem> {
    return changePassword(this.#setup, id, passwords, caller?.ip) as Promise<TItem>;
  }

  /** A token to send to the item's owner; null for an unknown identity or no password. */
  async createResetToken(identity: string, caller?: Caller): Promise<string | null> {
    return (await requestReset(this.#setup, identity, caller?.ip))?.token ?? null;
  }

  /** Rejects with `TOKEN_INVALID` or `TOKEN_EXPIRED`. */
  resetPassword(token: string, newPassword: string | Passphrase, caller?: Caller): Promise<TItem> {
    return resetPassword(this.#setup, token, newPassword, caller?.ip) as Promise<TItem>;
  }
}
