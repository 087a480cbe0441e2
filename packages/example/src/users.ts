import { Types, type Input, type Item, type List, type Where } from 'passfield';

/** One declaration serves Knex and Mongoose alike. */
export const fields = {
  email: { type: Types.Text, isRequired: true, isUnique: true },
  name: { type: Types.Text },
  password: { type: Types.Password, minLength: 10 },
} as const;

export type User = Item<typeof fields>;

/** The list of users on some database. */
export interface Users {
  readonly User: List<User, Input<typeof fields>, Where<typeof fields>>;
  /** Which database it is, without its credentials. */
  readonly description: string;
  /** The stored value, read around the list, which never shows it. */
  storedPassword(email: string): Promise<unknown>;
  /** Removes the table or collection. */
  drop(): Promise<void>;
  close(): Promise<void>;
}
