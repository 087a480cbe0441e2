// What the lines of the table of writes are made from.
export const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((name) => `${name}@example.com`);

export interface Write {
  /** The first cell of its line in the docs. */
  readonly name: string;
  /** `hashed`, `kept`, `cleared`, or the code that it is refused with. */
  readonly result: string;
  /** The rows that get the password. Every other row must keep what it had. */
  readonly sets: readonly string[];
  readonly run: (context) => unknown;
  readonly only?: readonly string[];
  readonly needsKnex3?: boolean;
  /** The call has no place for a confirmation. */
  readonly isBare?: boolean;
}

export const write =
  (result, sets) =>
  (name, run, more = {}) => ({ name, result, sets, run, ...more });
export const hashes = (name, sets, run, more?) => write('hashed', sets)(name, run, more);
export const keeps = write('kept', []);
export const clears = write('cleared', [A]);
export const unhashable = write('UNHASHABLE_WRITE', []);
export const erases = write('WOULD_ERASE_HASH', []);
export const filters = write('PASSWORD_FILTER', []);

export const postgres = { only: ['postgres'] };
export const mariadb = { only: ['mariadb'] };
export const upsert = { ...mariadb, needsKnex3: true };
export const isBare = { isBare: true };

export const userA = (db) => db('users').where({ email: A });
export const merging = (db, rows) => db('users').insert(rows).onConflict('email');
export const streamable = (db, builder) =>
  db.client.dialect === 'mysql' ? builder : builder.returning('id');
export const rename = (given, name) => ({
  [name]: given.password,
  password_compare: given.password_compare,
});
