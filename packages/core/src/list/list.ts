import type { PasswordHelpers } from '../field/field.js';
import type { FieldType } from '../field/types.js';
import type { PasswordInput } from '../field/wrappers.js';
import type { PasswordOptions } from '../options/options.js';
import type { Id, IdInput } from './ids.js';

export type { Id, IdInput };

export interface PasswordDeclaration extends PasswordOptions {
  readonly type: FieldType<'Password'>;
}

/** What an item holds in a field of each type. */
interface Values {
  Text: string;
  Checkbox: boolean;
  Integer: number;
  DateTime: Date;
}

/** A date may be given in ISO 8601, and a number in digits. */
interface GivenValues extends Omit<Values, 'Integer' | 'DateTime'> {
  Integer: number | `${number}`;
  DateTime: Date | string;
}

export interface PlainDeclaration {
  readonly type: FieldType<keyof Values>;
  readonly isRequired?: boolean;
  readonly isUnique?: boolean;
}

/** The `fields` of `createList`. */
export type Fields = Readonly<Record<string, PasswordDeclaration | PlainDeclaration>>;

type PathsOf<F, Name extends string> = {
  [Path in keyof F & string]: F[Path] extends { type: FieldType<Name> } ? Path : never;
}[keyof F & string];

type ValueOf<Declaration, Table> = Declaration extends { type: FieldType<infer Name> }
  ? Table[Name & keyof Table]
  : never;

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** An item of a list with these fields. It holds no hash. */
export type Item<F, TId extends Id = Id> = Flat<
  { id: TId } & {
    [Path in PathsOf<F, keyof Values>]:
      ValueOf<F[Path], Values> | (F[Path] extends { isRequired: true } ? never : null);
  } & { [Path in PathsOf<F, 'Password'> as `${Path}_is_set`]: boolean } & {
    readonly _: { readonly [Path in PathsOf<F, 'Password'>]: PasswordHelpers };
  }
>;

/** What `findOne` and `findMany` take. */
export type Where<F> = Flat<
  { id?: IdInput } & {
    [Path in PathsOf<F, keyof Values>]?: ValueOf<F[Path], GivenValues> | null;
  } & {
    [Path in PathsOf<F, 'Password'> as `${Path}_is_set`]?: boolean;
  }
>;

/** What `create` and `update` take. An item can be written back as it is. */
export type Input<F> = Flat<
  Where<F> & {
    [Path in PathsOf<F, 'Password'> as Path | `${Path}_compare` | `${Path}_confirm`]?:
      PasswordInput | undefined;
  } & {
    [
      Path in keyof F as F[Path] extends { confirmPath: infer Name extends string } ? Name : never
    ]?: PasswordInput | undefined;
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
  update(id: IdInput, data: TInput): Promise<TItem | null>;
  findOne(where: TWhere): Promise<TItem | null>;
  /** In order of id. */
  findMany(where?: TWhere, options?: { readonly limit?: number }): Promise<TItem[]>;
}
