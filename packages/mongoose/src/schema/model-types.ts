// Mongoose infers a document's type from its schema, and cannot learn of a new field type. So for
// a schema that holds a password, and no other, an overload of `model()` rewrites what it inferred.
import type { FieldType, PasswordHelpers, PasswordInput } from '@passfield/core';
import type {
  HydratedDocument,
  InferSchemaType,
  Model,
  ObtainSchemaGeneric,
  Types,
} from 'mongoose';

/**
 * `Types.Password`. Mongoose reads its keys as a nested definition; these make the result a type
 * that a string, `hashed()` and `passphrase()` can be assigned to, in a schema's own hooks too.
 */
export type PasswordFieldType = FieldType<'Password'> & {
  readonly length: number;
  readonly [Symbol.toStringTag]: string;
};

type IsAny<T> = 0 extends 1 & T ? true : false;

type IsPassword<T> =
  IsAny<T> extends true
    ? false
    : 'fieldType' extends keyof NonNullable<T>
      ? keyof NonNullable<T> extends keyof PasswordFieldType
        ? unknown extends NonNullable<T>['fieldType' & keyof NonNullable<T>]
          ? IsAny<NonNullable<T>['fieldType' & keyof NonNullable<T>]> extends true
            ? false
            : true
          : false
        : false
      : false;

type Opaque = Date | Uint8Array | { _bsontype: string } | ((...args: never[]) => unknown);

/** `true` is among its members if there is a password in `T`, at most six levels down. */
type Holds<T, Depth extends unknown[] = []> =
  IsAny<T> extends true
    ? false
    : Depth['length'] extends 6
      ? false
      : T extends Opaque
        ? false
        : T extends Types.DocumentArray<infer Element>
          ? Holds<Element, Depth>
          : T extends Map<string, infer Value>
            ? Holds<Value, [...Depth, 0]>
            : T extends readonly unknown[]
              ? false
              : T extends object
                ? IsPassword<T> extends true
                  ? true
                  : { [Key in keyof T]-?: Holds<T[Key], [...Depth, 0]> }[keyof T]
                : false;

type PasswordKeys<T> = {
  [Key in keyof T & string]: IsPassword<T[Key]> extends true ? Key : never;
}[keyof T & string];

/** The keys with a password somewhere below them. */
type HolderKeys<T> = Exclude<
  { [Key in keyof T]-?: true extends Holds<T[Key]> ? Key : never }[keyof T],
  PasswordKeys<T>
>;

/** What a write or a filter may say about these Password fields. */
export type PasswordInputs<Path extends string> = {
  [Key in Path | `${Path}_compare` | `${Path}_confirm`]?: PasswordInput | undefined;
} & { [Key in `${Path}_is_set`]?: boolean };

/** What Password fields add to a document: for a model whose types you write by hand. */
export type PasswordMembers<Path extends string> = {
  [Key in `${Path}_compare` | `${Path}_confirm`]?: PasswordInput | undefined;
} & { readonly [Key in `${Path}_is_set`]: boolean } & {
  readonly _: { readonly [Key in Path]: PasswordHelpers };
};

type RawValue<T> =
  T extends Types.DocumentArray<infer Element>
    ? Types.DocumentArray<Raw<Element>>
    : T extends Map<string, infer Value>
      ? Map<string, RawValue<Value>>
      : T extends object
        ? Raw<T>
        : T;

type Raw<T> = Omit<T, PasswordKeys<T> | HolderKeys<T>> &
  PasswordInputs<PasswordKeys<T>> & { [Key in keyof Pick<T, HolderKeys<T>>]: RawValue<T[Key]> };

type Helpers<T> = { readonly [Key in PasswordKeys<T>]: PasswordHelpers } & {
  readonly [
    Key in HolderKeys<T> as NonNullable<T[Key]> extends Iterable<unknown> ? never : Key
  ]: Helpers<NonNullable<T[Key]>>;
};

// The inferred type does not tell a subdocument from a nested path, so both get these members.
type HydratedValue<T> =
  T extends Types.DocumentArray<infer Element>
    ? Types.DocumentArray<Raw<Element>, Types.Subdocument & Raw<Element> & Members<Element>>
    : T extends Map<string, infer Value>
      ? Map<string, HydratedValue<Value>>
      : T extends object
        ? Raw<T> & Partial<Members<T>>
        : T;

type Members<T> = { [Key in keyof Pick<T, HolderKeys<T>>]: HydratedValue<T[Key]> } & {
  readonly [Key in `${PasswordKeys<T>}_is_set`]: boolean;
} & { readonly _: Helpers<T> };

type Generic<
  TSchema,
  Name extends 'TQueryHelpers' | 'TInstanceMethods' | 'TVirtuals' | 'TStaticMethods',
> = ObtainSchemaGeneric<TSchema, Name>;

/** The model for a schema that holds a password. */
export type PasswordModel<TSchema, Inferred = InferSchemaType<TSchema>> = Model<
  Raw<Inferred>,
  Generic<TSchema, 'TQueryHelpers'>,
  Generic<TSchema, 'TInstanceMethods'>,
  Generic<TSchema, 'TVirtuals'>,
  HydratedDocument<
    Raw<Inferred>,
    Generic<TSchema, 'TVirtuals'> & Generic<TSchema, 'TInstanceMethods'> & Members<Inferred>,
    Generic<TSchema, 'TQueryHelpers'>,
    Generic<TSchema, 'TVirtuals'>
  >,
  TSchema
> &
  Generic<TSchema, 'TStaticMethods'>;

/** A name's type in the overloads below: `never`, which rules them out, without a password. */
type NameFor<TSchema> = true extends Holds<InferSchemaType<TSchema>> ? string : never;

declare module 'mongoose' {
  function model<TSchema extends Schema>(
    name: NameFor<TSchema>,
    schema: TSchema,
    collection?: string,
    options?: CompileModelOptions,
  ): PasswordModel<TSchema>;

  interface Connection {
    model<TSchema extends Schema>(
      name: NameFor<TSchema>,
      schema: TSchema,
      collection?: string,
      options?: CompileModelOptions,
    ): PasswordModel<TSchema>;
  }
}
