import type { AnyItem, Id, PasswordAuthStrategy } from '@passfield/core';
import {
  FrontEnd,
  Options,
  Passwords,
  type AuthSetup,
  type VisitorFields,
} from '@passfield/core/internal';

type Awaitable<T> = T | PromiseLike<T>;

export interface PasswordSchemaOptions<TContext = unknown, TItem extends AnyItem = AnyItem> {
  readonly auth: PasswordAuthStrategy<TItem>;
  /** Who is signed in, if anybody. Without it `changeMyPassword` answers `NOT_A_PERSON`. */
  currentUserId?(context: TContext): Awaitable<Id | { toHexString(): string } | null | undefined>;
  /** Only `true` allows `configure`, `changePassword` and the list's queries and mutations. */
  isAdmin?(context: TContext): Awaitable<boolean | null | undefined>;
  /** The client's address, for the throttle. Default: that of `context.req`, never a header. */
  ip?(context: TContext): Awaitable<string | null | undefined>;
  /** Starts a login after `signIn`. If it gives `{ token }`, the client gets that token. */
  onSignIn?(context: TContext, item: TItem): unknown;
  /** Delivers a reset token, unawaited. With it the schema has `createResetPasswordRequest`. */
  sendResetToken?(item: TItem, token: string): unknown;
  /** False leaves `signUp` out. Default: true. */
  readonly allowSignUp?: boolean;
  /** The further arguments of `signUp`. Default: `name`, if the list has it. */
  readonly signUpFields?: readonly string[];
  /** What `person` shows besides `id`. Default: the identity, `signUpFields`, `<path>_is_set`. */
  readonly userFields?: readonly string[];
  /** The name of the list's type, and the stem of its queries and mutations. Default: its key. */
  readonly typeName?: string;
}

/** The options, checked and made ready. */
export interface Settings extends VisitorFields {
  readonly options: PasswordSchemaOptions;
  readonly setup: AuthSetup;
  readonly typeName: string;
  /** The list's fields that the schema holds. */
  readonly texts: readonly string[];
  readonly passwords: readonly string[];
}

const HOOKS = ['currentUserId', 'isAdmin', 'ip', 'onSignIn', 'sendResetToken'] as const;
const OTHERS = ['auth', 'allowSignUp', 'signUpFields', 'userFields', 'typeName'];

// Names are written into the schema's text, so nothing else may get there.
function isName(name: unknown): boolean {
  return typeof name === 'string' && /^(?!__)[A-Za-z_]\w*$/.test(name);
}

export function settingsOf(options: PasswordSchemaOptions): Settings {
  Options.checkKeys('passwordSchema', options, [...HOOKS, ...OTHERS]);
  for (const name of HOOKS) {
    if (options[name] === undefined || typeof options[name] === 'function') continue;
    throw Options.invalidOption(`${name} must be a function.`);
  }
  if (![undefined, true, false].includes(options.allowSignUp)) {
    throw Options.invalidOption('allowSignUp must be true or false.');
  }
  const setup = FrontEnd.setupOf(options.auth);
  // A missing resetSecret should stop the server's start, not somebody's reset.
  if (options.sendResetToken) setup.tokens();

  const { shape } = setup.storage;
  const { typeName = shape.key } = options;
  if (!isName(typeName))
    throw Options.invalidOption(`${typeName} is no GraphQL name: pass a typeName.`);
  const texts = [...shape.plain.keys()].filter(
    (name) => shape.plain.get(name)?.kind === 'text' && isName(name),
  );
  const passwords = shape.passwords.filter(isName);
  const { signUpFields, userFields } = FrontEnd.visitorFields(setup, {
    signUpFields: options.signUpFields ?? texts.filter((name) => name === 'name'),
    userFields: options.userFields,
  });
  const held = ['id', ...texts, ...passwords, ...passwords.map(Passwords.isSetName)];
  const unfit = [setup.identityField, setup.secretField, ...signUpFields, ...userFields].find(
    (name) => !held.includes(name),
  );
  if (unfit !== undefined) {
    throw Options.invalidOption(
      `The schema cannot hold ${unfit}: it takes text fields with GraphQL names.`,
    );
  }
  return { options, setup, typeName, texts, passwords, signUpFields, userFields };
}
