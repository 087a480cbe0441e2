import { Catalogue } from '../host/catalogue.js';
import { statementOf } from '../host/statement.js';
import type { Builder, Client } from '../host/types.js';
import { GuardedColumn } from './column.js';
import type { Declared } from './declaration.js';
import { Naming, type Statement } from './naming.js';

/** All that is declared on one Knex instance. */
export class Registry {
  readonly catalogue: Catalogue = new Catalogue();
  /** The latest declaration comes first, and wins. */
  columns: readonly GuardedColumn[] = [];
  #cached: { readonly mapper: unknown; readonly naming: Naming } | undefined;

  declare(declared: Declared): void {
    const { table, passwords } = declared;
    this.columns = [
      ...Array.from(passwords, ([path, field]) => new GuardedColumn(declared, path, field)),
      ...this.columns.filter((column) => column.table !== table || !passwords.has(column.path)),
    ];
    this.#cached = undefined;
    this.catalogue.forget();
  }

  column(table: string, path: string): GuardedColumn {
    const found = this.columns.find((column) => column.table === table && column.path === path);
    if (!found) throw new TypeError(`${table}.${path} is no Password field.`);
    return found;
  }

  readonly naming = (client: Client, queryContext?: unknown): Naming => {
    const mapper = client.config.wrapIdentifier;
    // A mapper may answer differently in each context.
    if (mapper && queryContext !== undefined) return new Naming(this.columns, client, queryContext);
    if (!this.#cached || this.#cached.mapper !== mapper) {
      this.#cached = { mapper, naming: new Naming(this.columns, client, undefined) };
    }
    return this.#cached.naming;
  };

  statement(builder: Builder, client: Client = builder.client, method?: string): Statement {
    return statementOf(builder, client, this.naming, method);
  }
}
