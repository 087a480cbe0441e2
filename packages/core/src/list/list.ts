import type { PasswordHelpers } from '../field/field.js';
import type { FieldType } from '../field/types.js';
import type { PasswordInput } from '../field/wrappers.js';
import type { PasswordOptions } from '../options/options.js';

export interface PasswordDeclaration extends PasswordOptions {
  readonly type: FieldType<'Password'>;
}

export interface TextDeclaration {
  readonly type: FieldType<'Text'>;
  readonly isRequired?: boolean;
  readonly isUnique?: boolean;
}

/** The `fields` of `createList`. */
export type Fields = Readonly<Record<string, PasswordDeclaration | TextDeclaration>>;

export type Id = string | number;

type PathsOf<F, Name extends string> = {
  [Path in keyof F & string]: F[Path] extends { type: FieldType<Name> } ? Path : never;
}[keyof F & string];

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** An item of a list with these fields. It holds no hash. */
export type Item<F, TId extends Id = Id> = Flat<
  { id: TId } & {
    [Path in PathsOf<F, 'Text'>]: F[Path] extends { isRequired: true } ? string : string | null;
  } & { [Path in PathsOf<F, 'Password'> as `${Path}_is_set`]: boolean } & {
    readonly _: { readonly [Path in PathsOf<F, 'Password'>]: PasswordHelpers };
  }
>;

/** What `findOne` and `findMany` take. */
export type Where<F> = Flat<
  { id?: Id } & { [Path in PathsOf<F, 'Text'>]?: string | null } & {
    [Path in PathsOf<F, 'Password'> as `${Path}_is_set`]?: boolean;
  }
>;

/** What `create` and `update` take. An item can be written back as it is. */
export type Input<F> = Flat<
  Where<F> & {
    [Path in PathsOf<F, 'Password'> as Path | `${Path}_compare` | `${Path}_confirm`]?:
      PasswordInput | undefined;
  }
>;

/** An item of any list. */
export interface AnyItem {
  readonly id: Id;
}

/** A table or collection with Password fields. Small on purpose: it is no second ORM. */
export interface List<
  TItem extends AnyItem = AnyItem,
  TInput extends object = object,
  TWhere extends object = object,
> {
  readonly key: string;
  create(data: TInput): Promise<TItem>;
  /** Validates every row before it hashes or writes any. */
  createMany(rows: readonly TInput[]): Promise<TItem[]>;
  /** Takes a form's data, confirmation included. Null if there is no such item. */
  update(id: Id, data: TInput): Promise<TItem | null>;
  findOne(where: TWhere): Promise<TItem | null>;
  /** In order of id. */
  findMany(where?: TWhere, options?: { readonly limit?: number }): Promise<TItem[]>;
}
