import type { IdInput } from '@passfield/core/internal';
import type { Knex } from 'knex';
import type { Declared } from '../schema/declaration.js';
import type { Registry } from '../schema/registry.js';
import type { Client, Data } from '../host/types.js';
import type { ColumnFacts } from '../host/catalogue.js';
import { dialectOf, givesBigInts, type Dialect } from '../host/dialect.js';
import { idToWrite, whereId } from './where-id.js';

/** A list's table, on an instance or in one of its transactions. */
export class Table {
  readonly dialect: Dialect;
  /** The id and the declared fields. */
  readonly columns: string[];

  /** `root` is the instance that the list was declared on, and `knex` runs the queries. */
  constructor(
    readonly declared: Declared,
    readonly registry: Registry,
    readonly root: Knex,
    readonly knex: Knex = root,
  ) {
    const { shape, idField } = declared;
    this.dialect = dialectOf(this.client);
    this.columns = [...new Set([idField, ...shape.plain.keys(), ...shape.passwords])];
  }

  get client(): Client {
    return this.knex.client as Client;
  }

  /** `columns`, with an id that no number can hold as text, unless the driver sees to that. */
  get exactColumns(): string[] {
    if (this.dialect !== 'sqlite' || givesBigInts(this.client)) return this.columns;
    const [id, ...others] = this.columns;
    const limit = Number.MAX_SAFE_INTEGER;
    const isWide = `typeof(:id:) = 'integer' and :id: not between -${limit} and ${limit}`;
    const sql = `case when ${isWide} then cast(:id: as text) else :id: end as :id:`;
    // Knex's types leave out that a list of columns may hold SQL.
    return [this.root.raw(sql, { id }) as unknown as string, ...others];
  }

  /** On SQLite the bare name would mean that text. */
  get idToSortBy(): string {
    const { table, idField } = this.declared;
    return this.dialect === 'sqlite' ? `${table}.${idField}` : idField;
  }

  /** Where our own tables are made. On MySQL, that would commit the caller's transaction. */
  get tableMaker(): Client {
    return this.dialect === 'mysql' ? (this.root.client as Client) : this.client;
  }

  in(trx: Knex): Table {
    return new Table(this.declared, this.registry, this.root, trx);
  }

  query(): Knex.QueryBuilder<Data, Data[]> {
    const builder = this.root<Data, Data[]>(this.declared.table);
    // With this, the mysql drivers give as text what they would round. mariadb's never rounds.
    if (/^mysql/.test(this.client.driverName)) builder.options({ supportBigNumbers: true });
    return this.knex === this.root ? builder : builder.transacting(this.knex as Knex.Transaction);
  }

  /** Undefined on SQLite. */
  facts(column: string = this.declared.idField): Promise<ColumnFacts | undefined> | undefined {
    if (this.dialect === 'sqlite') return undefined;
    const { client, registry, declared } = this;
    const naming = registry.naming(client);
    const { name, qualifier } = naming.parse(declared.table);
    const table = naming.physicalTable(name, qualifier);
    return registry.catalogue.column({ client }, table, naming.physical(column));
  }

  /** A query for one row; undefined if no row can have this id. */
  queryById(
    id: IdInput,
    facts: ColumnFacts | undefined,
  ): Knex.QueryBuilder<Data, Data[]> | undefined {
    return whereId(this.query(), this.declared.idField, id, this.dialect, facts);
  }

  /** A list's data under the table's own column names. */
  toColumns({ id, ...data }: Data, facts: ColumnFacts | undefined): Data {
    return id === undefined
      ? data
      : { [this.declared.idField]: idToWrite(id as IdInput, facts), ...data };
  }
}
