import { checkKeys, invalidOption } from '../base/option-checks.js';
import { isSetName } from '../field/names.js';
import { isSet } from '../hashers/formats.js';
import { isId, portableId, type IdInput } from '../list/ids.js';
import type { Data } from '../list/inputs.js';
import type { AnyItem } from '../list/list.js';
import { currentField } from '../list/storage.js';
import type { Requirements } from '../policy/requirements.js';
import { findById, findByIdentity, maySignIn } from './accounts.js';
import { Administration } from './administration.js';
import { callOf, TYPED, type Caller } from './call.js';
import { setPassword } from './change-password.js';
import { isEmail, isNewAddress } from './email.js';
import { newPasswordIn } from './new-password.js';
import { setupOf, type AuthSetup } from './options.js';
import { requestReset, resetPassword } from './reset-password.js';
import type { SignInResult } from './sign-in.js';
import type { PasswordAuthStrategy, PasswordChange } from './strategy.js';

type MaybeId = IdInput | { toHexString(): string } | null | undefined;

/** What `authRouter` and `passwordSchema` both take. `TRequest` is a request or a context. */
export interface FrontEndOptions<TRequest = unknown, TItem extends AnyItem = AnyItem> {
  /** Who is signed in, if anybody. Without it nobody can change their own password. */
  currentUserId?(request: TRequest): MaybeId | PromiseLike<MaybeId>;
  /** The rows that exist for a request, such as its tenant's. It adds to the strategy's `where`. */
  where?(request: TRequest): object | PromiseLike<object>;
  /** Delivers a reset token, after the answer. Without it nobody can ask for one. */
  sendResetToken?(item: TItem, token: string): unknown;
  /** False leaves signing up out. Default: true. */
  readonly allowSignUp?: boolean;
  /** What a sign-up may set besides the identity and the password. */
  readonly signUpFields?: readonly string[];
  /** What a person sees besides `id`. Default: the identity, `signUpFields`, `<path>_is_set`. */
  readonly userFields?: readonly string[];
}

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
    const hooks = ['currentUserId', 'where', 'sendResetToken', ...ownHooks];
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
    return { ...pick(item, this.userFields), id: portableId(item.id) };
  }

  async requirements(): Promise<Requirements> {
    return (await currentField(this.setup.storage, this.setup.secretField)).requirements;
  }

  /** Undefined if nobody is signed in. */
  async currentUserId(request: unknown): Promise<IdInput | undefined> {
    const id = await this.#options.currentUserId?.(request);
    if (isId(id)) return id === '' ? undefined : id;
    return id ? String(id) : undefined;
  }

  /** @throws `INVALID_OPTION` if `where` gives nothing, which must not mean every tenant. */
  async callerOf(request: unknown, ip?: string): Promise<Caller> {
    if (!this.#options.where) return { ip };
    const where = await this.#options.where(request);
    if (typeof where === 'object' && where !== null) return { ip, where };
    throw invalidOption('where must give an object: {} for all rows.');
  }

  /** An address is trimmed and lower-cased. */
  identityIn(input: Data): string {
    const typed = input[this.setup.identityField] as string;
    return this.setup.identityField === 'email' ? typed.trim().toLowerCase() : typed;
  }

  /** The new item, or why there is none: a malformed address, or another unique field's value. */
  async signUp(input: Data, caller: Caller): Promise<AnyItem | 'malformed' | 'duplicate'> {
    const { identityField, secretField, storage } = this.setup;
    const identity = this.identityIn(input);
    if (identityField === 'email' && !isNewAddress(identity)) return 'malformed';
    const confirmations = storage.policy(secretField).declared.confirmationNames(secretField);
    const data = pick(input, [...this.signUpFields, secretField, ...confirmations]);
    try {
      const signUp = { ...data, [identityField]: identity };
      return await this.#auth.signUp(signUp, this.#typing(input, caller));
    } catch (error) {
      if (storage.isDuplicate(error)) return 'duplicate';
      throw error;
    }
  }

  /** Whether an account that has just been made could also sign in. */
  async maySignIn({ id }: AnyItem, caller: Caller): Promise<boolean> {
    const call = callOf(this.setup, caller);
    const row = await findById(call, id);
    return row !== undefined && maySignIn(call, row);
  }

  /** Whether a taken identity still waits for its first password. */
  async isInvited(input: Data, caller: Caller): Promise<boolean> {
    const call = callOf(this.setup, this.#typing(input, caller));
    if (!call.allowResetWithoutPassword) return false;
    const [row] = await findByIdentity(call, this.identityIn(input));
    return row !== undefined && !isSet(row.hashes[call.secretField]);
  }

  signIn(input: Data, caller: Caller): Promise<SignInResult<AnyItem>> {
    const { identityField, secretField } = this.setup;
    const credentials = { [identityField]: this.identityIn(input), ...pick(input, [secretField]) };
    return this.#auth.validate(credentials, this.#typing(input, caller));
  }

  changePassword(id: IdInput, input: Data, caller: Caller): Promise<AnyItem> {
    const change = pick(input, ['currentPassword', 'newPassword', ...this.setup.newConfirmations]);
    return this.#auth.changePassword(id, change as unknown as PasswordChange, caller);
  }

  /** An administrator's change. */
  setPassword(id: unknown, password: unknown, caller: Caller): Promise<AnyItem> {
    return setPassword(callOf(this.setup, caller), id, password);
  }

  /** The list as the administrator behind a request may use it. */
  async administration(request: unknown): Promise<Administration> {
    return new Administration(this.setup, (await this.callerOf(request)).where);
  }

  /** Gives what sends the token, if any. Call it after answering, or the delay shows who exists. */
  async requestReset(input: Data, caller: Caller): Promise<() => void> {
    const call = callOf(this.setup, this.#typing(input, caller));
    const reset = await requestReset(call, this.identityIn(input));
    const send = async (): Promise<unknown> =>
      reset && this.#options.sendResetToken?.(reset.item, reset.token);
    return () => void send().catch(this.setup.onFault);
  }

  checkResetToken(input: Data, caller: Caller): Promise<AnyItem> {
    return this.#auth.checkResetToken(input.token as string, caller);
  }

  resetPassword(input: Data, caller: Caller): Promise<AnyItem> {
    return resetPassword(callOf(this.setup, caller), input.token, newPasswordIn(this.setup, input));
  }

  /** A row that was written by other means may have the address as typed, and then comes first. */
  #typing(input: Data, caller: Caller): Caller {
    if (this.setup.identityField !== 'email') return caller;
    const typing = { [TYPED]: (input.email as string).trim() };
    return { ...caller, ...typing };
  }
}
