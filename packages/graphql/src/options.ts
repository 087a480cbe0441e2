import type { AnyItem, PasswordAuthStrategy } from '@passfield/core';
import {
  FrontEnd,
  Options,
  Passwords,
  type AuthSetup,
  type FrontEndOptions,
} from '@passfield/core/internal';
import { isName, scalarsOf } from './fields.js';

type Awaitable<T> = T | PromiseLike<T>;

export interface PasswordSchemaOptions<
  TContext = unknown,
  TItem extends AnyItem = AnyItem,
> extends FrontEndOptions<TContext, TItem> {
  readonly auth: PasswordAuthStrategy<TItem>;
  /** Only `true` allows `configure`, `changePassword` and the list's queries and mutations. */
  isAdmin?(context: TContext): Awaitable<boolean | null | undefined>;
  /** The client's address, for the throttle. Default: that of `context.req`, never a header. */
  ip?(context: TContext): Awaitable<string | null | undefined>;
  /** Starts a login after `signIn`. If it gives `{ token }`, the client gets that token. */
  onSignIn?(context: TContext, item: TItem): unknown;
  /** The name of the list's type, and the stem of its queries and mutations. Default: its key. */
  readonly typeName?: string;
}

/** The options, checked and made ready. */
export interface Settings {
  readonly front: FrontEnd;
  readonly options: PasswordSchemaOptions;
  readonly setup: AuthSetup;
  readonly typeName: string;
  /** The list's fields that the schema holds. */
  readonly scalars: ReadonlyMap<string, string>;
  readonly passwords: readonly string[];
}

export function settingsOf(options: PasswordSchemaOptions): Settings {
  FrontEnd.checkOptions(
    'passwordSchema',
    options,
    ['isAdmin', 'ip', 'onSignIn'],
    ['auth', 'typeName'],
  );
  const front = new FrontEnd(options.auth, options, ['name']);
  const { setup, signUpFields, userFields } = front;
  const { shape } = setup.storage;
  const { typeName = shape.key } = options;
  if (!isName(typeName))
    throw Options.invalidOption(`${typeName} is no GraphQL name: pass a typeName.`);
  const scalars = scalarsOf(shape);
  const passwords = shape.passwords.filter(isName);
  const held = ['id', ...scalars.keys(), ...passwords, ...passwords.map(Passwords.isSetName)];
  const unfit = [setup.identityField, setup.secretField, ...signUpFields, ...userFields].find(
    (name) => !held.includes(name),
  );
  if (unfit !== undefined) {
    throw Options.invalidOption(
      `The schema cannot hold ${unfit}: it takes text, and a list's typed fields, with GraphQL names.`,
    );
  }
  return { front, options, setup, typeName, scalars, passwords };
}
