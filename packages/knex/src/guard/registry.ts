import type { Declared } from '../declaration.js';
import type { Client } from '../internals.js';
import { Catalogue } from '../sql/catalogue.js';
import { GuardedColumn } from './column.js';
import { Naming } from './naming.js';

/** All that is declared on one Knex instance. */
export class Registry {
  readonly catalogue: Catalogue = new Catalogue();
  /** The latest declaration comes first, and wins. */
  #columns: readonly GuardedColumn[] = [];
  #cached: { readonly mapper: unknown; readonly naming: Naming } | undefined;

  get columns(): readonly GuardedColumn[] {
    return this.#columns;
  }

  declare(declared: Declared): void {
    const { table, passwords } = declared;
    this.#columns = [
      ...Array.from(passwords, ([path, field]) => new GuardedColumn(declared, path, field)),
      ...this.#columns.filter((column) => column.table !== table || !passwords.has(column.path)),
    ];
    this.#cached = undefined;
    this.catalogue.forget();
  }

  column(table: string, path: string): GuardedColumn {
    const found = this.#columns.find((column) => column.table === table && column.path === path);
    if (!found) throw new TypeError(`${table}.${path} is no Password field.`);
    return found;
  }

  naming(client: Client, queryContext?: unknown): Naming {
    const mapper = client.config.wrapIdentifier;
    // A mapper may answer differently in each context.
    if (mapper && queryContext !== undefined)
      return new Naming(this.#columns, client, queryContext);
    if (!this.#cached || this.#cached.mapper !== mapper) {
      this.#cached = { mapper, naming: new Naming(this.#columns, client, undefined) };
    }
    return this.#cached.naming;
  }
}
