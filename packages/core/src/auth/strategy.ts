import { scheduler } from '../base/scheduler.js';
import type { Passphrase } from '../field/wrappers.js';
import { readId } from '../list/inputs.js';
import type { AnyItem, IdInput } from '../list/list.js';
import { asOneWrite } from '../list/storage.js';
import { callOf, type Caller } from './call.js';
import { changePassword } from './change-password.js';
import { attachSetup, setUp, type AuthSetup, type PasswordAuthOptions } from './options.js';
import { checkResetToken, requestReset, resetPassword } from './reset-password.js';
import { signIn, type SignInResult } from './sign-in.js';
import { signUp } from './sign-up.js';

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
  async validate(credentials: object, caller?: Caller): Promise<SignInResult<TItem>> {
    const call = callOf(this.#setup, caller);
    return scheduler().admit(() => signIn(call, credentials)) as Promise<SignInResult<TItem>>;
  }

  /** Creates an item from all of `data`, so pick its fields first. Rejects with `IDENTITY_TAKEN`. */
  async signUp(data: object, caller?: Caller): Promise<TItem> {
    return this.#write(signUp(callOf(this.#setup, caller), data));
  }

  /** Rejects with `INVALID_PASSWORD`, `NO_PASSWORD_SET` or `ITEM_NOT_FOUND`. */
  async changePassword(id: IdInput, passwords: PasswordChange, caller?: Caller): Promise<TItem> {
    return this.#write(changePassword(callOf(this.#setup, caller), id, passwords));
  }

  /** A token to send to the item's owner; null where nobody with that identity may reset. */
  async createResetToken(identity: string, caller?: Caller): Promise<string | null> {
    return (await requestReset(callOf(this.#setup, caller), identity))?.token ?? null;
  }

  /** The item that a token is good for. Rejects as `resetPassword` does, and uses nothing up. */
  async checkResetToken(token: string, caller?: Caller): Promise<TItem> {
    return checkResetToken(callOf(this.#setup, caller), token) as Promise<TItem>;
  }

  /** Rejects with `TOKEN_INVALID` or `TOKEN_EXPIRED`. */
  async resetPassword(
    token: string,
    newPassword: string | Passphrase,
    caller?: Caller,
  ): Promise<TItem> {
    const call = callOf(this.#setup, caller);
    return this.#write(resetPassword(call, token, { value: newPassword }));
  }

  /** Deletes an account's old hashes. Call it when you delete the account. */
  async forget(id: IdInput): Promise<void> {
    const { storage, secretField } = this.#setup;
    await storage.history(secretField).remove(readId(storage.shape, id));
  }

  #write(work: Promise<AnyItem>): Promise<TItem> {
    return asOneWrite(this.#setup.storage, work) as Promise<TItem>;
  }
}
