import type { AnyItem, Id } from '@passfield/core';
import { Options } from '@passfield/core/internal';
import type { Request, Response } from 'express';

type MaybeId = Id | { toHexString(): string } | null | undefined;

export interface AuthRouterOptions<TItem extends AnyItem = AnyItem> {
  /** Who is signed in, if anybody. Without it `/change-password` always answers 401. */
  currentUserId?(req: Request): MaybeId | PromiseLike<MaybeId>;
  /**
   * Starts a login, after a sign-up, a sign-in or a change of password. It is awaited, and may
   * answer the request itself. What it returns is ignored.
   */
  onSignIn?(req: Request, res: Response, item: TItem): unknown;
  /**
   * Delivers a reset token, once the request has been answered. A failure goes to the strategy's
   * `onError`. Without it there is no `/request-password-reset`.
   */
  sendResetToken?(item: TItem, token: string): unknown;
  /** False leaves `/signup` out. Default: true. */
  readonly allowSignUp?: boolean;
  /** What a sign-up may set besides the identity and the password. Default: nothing. */
  readonly signUpFields?: readonly string[];
  /** What a reply's `user` shows besides `id`. Default: the identity, `signUpFields`, `<path>_is_set`. */
  readonly userFields?: readonly string[];
}

const HOOKS = ['currentUserId', 'onSignIn', 'sendResetToken'] as const;

export function checkOptions(options: AuthRouterOptions): void {
  Options.checkKeys('authRouter', options, [...HOOKS, 'allowSignUp', 'signUpFields', 'userFields']);
  const badHook = HOOKS.find((name) => !/^(function|undefined)$/.test(typeof options[name]));
  if (badHook) throw Options.invalidOption(`${badHook} must be a function.`);
  if (typeof (options.allowSignUp ?? true) !== 'boolean') {
    throw Options.invalidOption('allowSignUp must be true or false.');
  }
}
