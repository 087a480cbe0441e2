import { Passwords } from '@passfield/core/internal';
import { memoize, Names } from '../host/names.js';
import { labelled, type Source } from '../host/sources.js';
import type { Statement as HostStatement } from '../host/statement.js';
import type { Client } from '../host/types.js';
import type { GuardedColumn } from './column.js';

export type Statement = HostStatement<Naming>;

/** What a key of a row means to a Password field. */
export interface Role {
  readonly column: GuardedColumn;
  readonly kind: 'password' | 'confirmation' | 'isSet';
}

export interface Match extends Role {
  readonly source: Source;
}

/** Tells which declared fields a query's names stand for. */
export class Naming extends Names {
  readonly hasRequired: boolean;
  readonly #columns: readonly GuardedColumn[];

  constructor(columns: readonly GuardedColumn[], client: Client, queryContext: unknown) {
    super(client, queryContext);
    this.hasRequired = columns.some(({ policy }) => policy.declared.requirements.isRequired);
    this.#columns = columns;
  }

  /** What a key could mean, in whichever table. Empty for nearly every key: the quick way out. */
  readonly roles: (key: string) => readonly Role[] = memoize((key) => {
    const { name } = this.parse(key);
    return this.#columns.flatMap((column): Role[] => {
      const { path } = column;
      if (this.same(name, path)) return [{ column, kind: 'password' }];
      if (this.same(name, Passwords.isSetName(path))) return [{ column, kind: 'isSet' }];
      const confirmations = column.policy.declared.confirmationNames(path);
      const confirms = confirmations.some((other) => this.same(name, other));
      return confirms ? [{ column, kind: 'confirmation' }] : [];
    });
  });

  readonly #namesakes = memoize((name) =>
    this.#columns.filter(({ table }) => name && this.same(name, this.parse(table).name)),
  );

  /**
   * The Password fields of a table. Only the server knows its search path, so a name without a
   * schema, declared or written, stands for that table in any schema.
   */
  columnsOf({ name, schema }: Source): readonly GuardedColumn[] {
    const namesakes = this.#namesakes(name);
    if (namesakes.length === 0 || (namesakes.length === 1 && !schema)) return namesakes;
    const schemaOf = ({ table }: GuardedColumn) => this.parse(table).qualifier;
    const exact = namesakes.filter((column) => {
      const declared = schemaOf(column);
      return declared && schema ? this.same(declared, schema) : declared === schema;
    });
    const found = exact.length > 0 ? exact : namesakes.filter((one) => !schema || !schemaOf(one));
    return found.filter((one) => found.find(({ path }) => this.same(path, one.path)) === one);
  }
}

/**
 * What a key means among these tables. A qualifier that names none of them does not let the key
 * pass: raw SQL may have made the alias, and otherwise the database's error would quote the value.
 */
export function matchKey(
  statement: Statement,
  sources: readonly Source[],
  key: string,
): Match | undefined {
  const { names } = statement;
  const roles = names.roles(key);
  if (roles.length === 0) return undefined;
  const named = labelled(statement, sources, names.parse(key).qualifier);
  for (const source of named.length > 0 ? named : sources) {
    const role = roles.find(({ column }) => names.columnsOf(source).includes(column));
    if (role) return { ...role, source };
  }
  return undefined;
}
