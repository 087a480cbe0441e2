import type { Fields, IdInput, Input, Item, List, PasswordHelpers, Where } from '@passfield/core';
import type { HydratedDocument, Model } from 'mongoose';
import type { PasswordInputs, PasswordMembers } from '../schema/model-types.js';

type None = Record<never, never>;

type PathsOf<TItem> = TItem extends { readonly _: infer Helpers }
  ? { [Key in keyof Helpers]: Helpers[Key] extends PasswordHelpers ? Key : never }[keyof Helpers] &
      string
  : never;

type ModelOver<Raw, Path extends string> = Model<
  Raw,
  None,
  None,
  None,
  HydratedDocument<Raw, PasswordMembers<Path> & { id: string }>
>;

/** A document holds a date or a number as an item does, though a list takes text for them too. */
type Raw<F> = {
  [Key in keyof Input<F> as Exclude<Key, 'id'>]: Key extends keyof F & keyof Item<F>
    ? Item<F>[Key] | null
    : Input<F>[Key];
};

/** What `createList` gives: a `List`, and the Mongoose model under it. */
export type MongooseList<F> = List<Item<F, string>, Input<F>, Where<F>> & {
  readonly model: ModelOver<Raw<F>, PathsOf<Item<F>>>;
};

export interface MongooseAdapter {
  /** Declares a model named `key`, and gives its list. */
  createList<const F extends Fields>(
    key: string,
    options: { readonly fields: F; readonly collection?: string },
  ): MongooseList<F>;
}

/** Any Mongoose model, by the members that tell its types. */
export interface AnyModel {
  new (): object;
  readonly modelName: string;
  castObject(values: never): object;
}

type Plain<M extends AnyModel> = Omit<
  ReturnType<M['castObject']>,
  '_id' | 'id' | keyof PasswordInputs<PathsOf<InstanceType<M>>>
>;

/** What `listOf` gives. */
export type ListOf<M extends AnyModel, Path extends string = PathsOf<InstanceType<M>>> = List<
  { id: string } & Plain<M> & Pick<PasswordMembers<Path>, '_' | `${Path}_is_set`>,
  { id?: IdInput } & Partial<Plain<M>> & PasswordInputs<Path>,
  { id?: IdInput } & Partial<Plain<M>> & { [Key in `${Path}_is_set`]?: boolean }
> & { readonly model: M };
