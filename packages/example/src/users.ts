import type { Fields, Input, Item, List, Where } from 'passfield';

/** A list of users on some database. One declaration, `F`, serves Knex and Mongoose alike. */
export interface Users<F extends Fields> {
  readonly User: List<Item<F>, Input<F>, Where<F>>;
  /** Which database it is, without its credentials. */
  readonly description: string;
  /** The stored value, read around the list, which never shows it. */
  storedPassword(email: string): Promise<unknown>;
  /** Removes the table or collection. */
  drop(): Promise<void>;
  close(): Promise<void>;
}
