import { checkKeys, invalidOption } from '../base/option-checks.js';
import { confirmationNames, isSetName } from '../field/names.js';
import type { Data } from '../list/inputs.js';
import type { AnyItem, Id } from '../list/list.js';
import { currentField } from '../list/storage.js';
import type { Requirements } from '../policy/requirements.js';
import { hasInvalidCharacter } from '../policy/text.js';
import { setPassword } from './change-password.js';
import { isEmail, isNewAddress } from './email.js';
import { setupOf, type AuthSetup } from './options.js';
import { requestReset, resetPassword } from './reset-password.js';
import type { SignInResult } from './sign-in.js';
import type { Caller, PasswordAuthStrategy, PasswordChange } from './strategy.js';

type MaybeId = Id | { toHexString(): string } | null | undefined;

/** What `authRouter` and `passwordSchema` both take. `TRequest` is a request or a context. */
export interface FrontEndOptions<TRequest = unknown, TItem extends AnyItem = AnyItem> {
  /** Who is signed in, if anybody. Without it nobody can change their own password. */
  currentUserId?(request: TRequest): MaybeId | PromiseLike<MaybeId>;
  /** Delivers a reset token, after the answer. Without it nobody can ask for one. */
  sendResetToken?(item: TItem, token: string): unknown;
  /** False leaves signing up out. Default: true. */
  readonly allowSignUp?: boolean;
  /** What a sign-up may set besides the identity and the password. */
  readonly signUpFields?: readonly string[];
  /** What a person sees besides `id`. Default: the identity, `signUpFields`, `<path>_is_set`. */
  readonly userFields?: readonly string[];
}

const NEW_CONFIRMATIONS = confirmationNames('newPassword');

function pick(source: object, names: readonly string[]): Data {
  const held = names.filter((name) => Object.hasOwn(source, name));
  return Object.fromEntries(held.map((name) => [name, (source as Data)[name]]));
}

function namesAmong(option: string, given: unknown, allowed: readonly string[]): string[] {
  if (Array.isArray(given) && given.every((name) => allowed.includes(name))) return given;
  throw invalidOption(`${option} must be an array of any of: ${allowed.join(', ')}.`);
}

/**
 * A strategy as visitors meet it, so that an account made through the routes works through the
 * mutations. It calls the strategy's public methods, which a subclass may have overridden.
 */
export class FrontEnd {
  static readonly isEmail = isEmail;

  /** Checks the shared options, and the names of the caller's own. */
  static checkOptions(name: string, options: object, ownHooks: string[], others: string[] = []) {
    const hooks = ['currentUserId', 'sendResetToken', ...ownHooks];
    checkKeys(name, options, [...hooks, 'allowSignUp', 'signUpFields', 'userFields', ...others]);
    const given = options as Data;
    const badHook = hooks.find((hook) => !/^(function|undefined)$/.test(typeof given[hook]));
    if (badHook) throw invalidOption(`${badHook} must be a function.`);
    if (typeof (given.allowSignUp ?? true) !== 'boolean') {
      throw invalidOption('allowSignUp must be true or false.');
    }
  }

  readonly setup: AuthSetup;
  readonly signUpFields: readonly string[];
  /** `id` first. An item may hold secrets, so little shows by default. */
  readonly userFields: readonly string[];
  readonly #auth: PasswordAuthStrategy;
  readonly #options: FrontEndOptions;

  /** @param usualFields The default of `signUpFields`, as far as the list has them as text. */
  constructor(auth: PasswordAuthStrategy, options: FrontEndOptions, usualFields: string[] = []) {
    this.#auth = auth;
    this.#options = options;
    const { identityField, secretField, storage, tokens } = (this.setup = setupOf(auth));
    // A missing resetSecret should stop the server's start, not somebody's reset.
    if (options.sendResetToken) tokens();
    const { plain, passwords } = storage.shape;
    const usual = usualFields.filter((name) => plain.get(name)?.kind === 'text');
    const taken = namesAmong('signUpFields', options.signUpFields ?? usual, [...plain.keys()]);
    const shown = namesAmong(
      'userFields',
      options.userFields ?? [identityField, ...taken, isSetName(secretField)],
      ['id', ...plain.keys(), ...passwords.map(isSetName)],
    );
    this.signUpFields = [...new Set(taken)].filter((name) => name !== identityField);
    this.userFields = [...new Set(['id', ...shown])];
  }

  /** What a person sees of their own item. */
  show(item: AnyItem): Data {
    return pick(item, this.userFields);
  }

  async requirements(): Promise<Requirements> {
    return (await currentField(this.setup.storage, this.setup.secretField)).requirements;
  }

  /** Undefined if nobody is signed in. */
  async currentUserId(request: unknown): Promise<Id | undefined> {
    const id = await this.#options.currentUserId?.(request);
    if (typeof id === 'number') return id;
    // An ObjectId or a bigint stands for its text.
    return id ? String(id) : undefined;
  }

  /** An address is trimmed and lower-cased, unless a row written by other means has it as typed. */
  async identityIn(input: Data): Promise<string> {
    const typed = input[this.setup.identityField] as string;
    if (this.setup.identityField !== 'email') return typed;
    const email = typed.trim();
    const lower = email.toLowerCase();
    if (email === lower || hasInvalidCharacter(email)) return lower;
    return (await this.setup.list.findOne({ email })) ? email : lower;
  }

  /** The new item, or why there is none: a malformed address, or another unique field's value. */
  async signUp(input: Data, caller: Caller): Promise<AnyItem | 'malformed' | 'duplicate'> {
    const { identityField, secretField, storage } = this.setup;
    if (identityField === 'email' && !isNewAddress(input.email as string)) return 'malformed';
    const data = {
      ...pick(input, [...this.signUpFields, secretField, ...confirmationNames(secretField)]),
      [identityField]: await this.identityIn(input),
    };
    try {
      return await this.#auth.signUp(data, caller);
    } catch (error) {
      if (storage.isDuplicate(error)) return 'duplicate';
      throw error;
    }
  }

  async signIn(input: Data, caller: Caller): Promise<SignInResult<AnyItem>> {
    const { identityField, secretField } = this.setup;
    const identity = { [identityField]: await this.identityIn(input) };
    return this.#auth.validate({ ...identity, ...pick(input, [secretField]) }, caller);
  }

  changePassword(id: Id, input: Data, caller: Caller): Promise<AnyItem> {
    const change = pick(input, ['currentPassword', 'newPassword', ...NEW_CONFIRMATIONS]);
    return this.#auth.changePassword(id, change as unknown as PasswordChange, caller);
  }

  /** An administrator's change. */
  setPassword(id: unknown, password: unknown): Promise<AnyItem> {
    return setPassword(this.setup, id, password);
  }

  /** Gives what sends the token, if any. Call it after answering, or the delay shows who exists. */
  async requestReset(input: Data, { ip }: Caller): Promise<() => void> {
    const reset = await requestReset(this.setup, await this.identityIn(input), ip);
    const send = async (): Promise<unknown> =>
      reset && this.#options.sendResetToken?.(reset.item, reset.token);
    return () => void send().catch(this.setup.onFault);
  }

  resetPassword(input: Data, { ip }: Caller): Promise<AnyItem> {
    const confirmations = NEW_CONFIRMATIONS.map((name) => input[name]);
    return resetPassword(this.setup, input.token, input.newPassword, ip, confirmations);
  }
}
