import { dialectOf, type Dialect } from './dialect.js';
import { fold, parseIdentifier, unquote, type Identifier, type TableName } from './identifiers.js';
import type { Client } from './types.js';

// Keys can come from request bodies, so what is remembered of them is bounded.
const MEMO_SIZE = 2000;

export function memoize<T>(compute: (text: string) => T): (text: string) => T {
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

/** Reads names as the database will, under one `wrapIdentifier`. */
export class Names {
  readonly dialect: Dialect;
  readonly parse: (text: string) => Identifier = memoize(parseIdentifier);
  /** The name that the database gets. */
  readonly physical: (name: string) => string;
  readonly #spellings = memoize((name) =>
    [name, this.physical(name)].map((spelling) => fold(spelling, this.dialect)),
  );

  constructor(client: Client, queryContext: unknown) {
    this.dialect = dialectOf(client);
    // The migrator switches the mapper off and on in the client's config, so keep this one.
    const config = { wrapIdentifier: client.config.wrapIdentifier };
    const fixed = Object.assign(Object.create(Object.getPrototypeOf(client)) as Client, { config });
    this.physical = (name) => unquote(fixed.wrapIdentifier(name, queryContext), this.dialect);
  }

  /** Whether two unqualified names are one, as written or as mapped. */
  same(a: string, b: string): boolean {
    return a === b || this.#spellings(a).some((spelling) => this.#spellings(b).includes(spelling));
  }

  physicalTable(name: string, schema: string | undefined): TableName {
    return { name: this.physical(name), schema: schema && this.physical(schema) };
  }
}
