import { Passwords } from '@passfield/core/internal';
import type { Client } from '../internals.js';
import { dialectOf, type Dialect } from '../sql/dialect.js';
import { fold, parseIdentifier, unquote, type Identifier } from '../sql/identifiers.js';
import type { GuardedColumn } from './column.js';

/** What a key of a row means to a Password field. */
export interface Role {
  readonly column: GuardedColumn;
  readonly kind: 'password' | 'confirmation' | 'isSet';
}

// Keys can come from request bodies, so what is remembered of them is bounded.
const MEMO_SIZE = 2000;

function memoize<T>(compute: (text: string) => T): (text: string) => T {
  const memo = new Map<string, T>();
  return (text) => {
    let value = memo.get(text);
    if (value === undefined) {
      if (memo.size >= MEMO_SIZE) memo.clear();
      memo.set(text, (value = compute(text)));
    }
    return value;
  };
}

/** Tells which declared names a query's names stand for, under one `wrapIdentifier`. */
export class Naming {
  readonly dialect: Dialect;
  readonly hasRequired: boolean;
  readonly #columns: readonly GuardedColumn[];
  readonly #wrap: (name: string) => string;

  constructor(columns: readonly GuardedColumn[], client: Client, queryContext: unknown) {
    this.dialect = dialectOf(client);
    this.hasRequired = columns.some(({ policy }) => policy.declared.requirements.isRequired);
    this.#columns = columns;
    // The migrator switches the mapper off and on in the client's config, so keep this one.
    const config = { wrapIdentifier: client.config.wrapIdentifier };
    const fixed = Object.assign(Object.create(Object.getPrototypeOf(client)) as Client, { config });
    this.#wrap = (name) => fixed.wrapIdentifier(name, queryContext);
  }

  /** The name that the database gets. */
  physical(name: string): string {
    return unquote(this.#wrap(name), this.dialect);
  }

  readonly #spellings = memoize((name) =>
    [name, this.physical(name)].map((spelling) => fold(spelling, this.dialect)),
  );

  /** Whether two unqualified names are one, as written or as mapped. */
  same(a: string, b: string): boolean {
    if (a === b) return true;
    const spellings = this.#spellings(b);
    return this.#spellings(a).some((spelling) => spellings.includes(spelling));
  }

  readonly parse: (text: string) => Identifier = memoize(parseIdentifier);

  /** What a key could mean, in whichever table. Empty for nearly every key: the quick way out. */
  readonly roles: (key: string) => readonly Role[] = memoize((key) => {
    const { name } = parseIdentifier(key);
    return this.#columns.flatMap((column): Role[] => {
      const { path } = column;
      if (this.same(name, path)) return [{ column, kind: 'password' }];
      if (this.same(name, Passwords.isSetName(path))) return [{ column, kind: 'isSet' }];
      const confirms = Passwords.confirmationNames(path).some((other) => this.same(name, other));
      return confirms ? [{ column, kind: 'confirmation' }] : [];
    });
  });

  readonly #namesakes = memoize((name) =>
    this.#columns.filter(({ table }) => this.same(name, this.parse(table).name)),
  );

  /**
   * The Password fields of a table. Only the server knows its search path, so a name without a
   * schema, declared or written, stands for that table in any schema.
   */
  columnsOf(name: string, schema: string | undefined): readonly GuardedColumn[] {
    const namesakes = this.#namesakes(name);
    if (namesakes.length === 0) return namesakes;
    const schemaOf = ({ table }: GuardedColumn) => this.parse(table).qualifier;
    const exact = namesakes.filter((column) => {
      const declared = schemaOf(column);
      return declared && schema ? this.same(declared, schema) : declared === schema;
    });
    const found = exact.length > 0 ? exact : namesakes.filter((one) => !schema || !schemaOf(one));
    return found.filter((one) => found.find(({ path }) => this.same(path, one.path)) === one);
  }
}
