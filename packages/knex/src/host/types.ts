// The shapes that Knex's own types leave out. They are the same in 2.5 and 3.
import type { EventEmitter } from 'node:events';
import type { Knex } from 'knex';

export type Data = Record<string, unknown>;

/** A builder's clauses that occur once. */
export interface Single {
  readonly table?: unknown;
  readonly schema?: string;
  readonly as?: string;
  readonly insert?: unknown;
  readonly upsert?: unknown;
  readonly update?: Data;
  readonly counter?: Data;
  readonly merge?: { readonly updates?: unknown } | undefined;
  readonly updateFrom?: unknown;
  readonly using?: unknown;
  readonly returning?: unknown;
  readonly columnInfo?: string;
}

/** A `where`, `having`, `join`, `with` or other clause, or a condition of a join. */
export interface Clause {
  readonly grouping?: string;
  readonly type?: string;
  readonly column?: unknown;
  readonly value?: unknown;
  readonly alias?: string;
  readonly asColumn?: boolean;
  readonly distinctOn?: boolean;
  readonly recursive?: boolean;
  readonly table?: unknown;
  readonly schema?: string;
  readonly clauses?: readonly Clause[];
}

export interface Query {
  readonly sql: string;
  readonly bindings?: unknown[];
  readonly method?: string;
}

/** What a runner takes: a query builder, a raw query or a schema builder. */
export interface Runnable extends EventEmitter {
  client: Client;
  readonly _connection?: object;
  readonly _debug?: boolean;
  readonly _queryContext?: unknown;
  toSQL(): Query;
}

export interface Builder extends Runnable {
  readonly _method: string;
  readonly _single: Single;
  readonly _statements: readonly Clause[];
  readonly _options?: readonly (Data | undefined)[];
}

export interface Raw extends Runnable {
  readonly sql: unknown;
  readonly bindings?: unknown;
}

export interface Compiler {
  readonly client: Client;
  readonly builder: Builder;
  single: Single;
  toSQL(method?: string, timeZone?: string): Query;
}

export type StreamParams = { readonly stream: EventEmitter; readonly options: unknown };

export interface Runner {
  client: Client;
  readonly connection: unknown;
  builder: Runnable;
  query(query: Query): Promise<unknown>;
  stream(...args: unknown[]): unknown;
  ensureConnection(use: (runner: Runner, to?: StreamParams) => unknown, to?: StreamParams): unknown;
}

export interface TableBuilder {
  client: Client;
  readonly _tableName: string;
  readonly _schemaName?: string;
  readonly _queryContext?: unknown;
  check(condition: string, bindings: unknown[], name: string): unknown;
}

/** One of the statements that a table builder compiles to. They run in order. */
export interface SchemaQuery {
  sql: string;
  readonly bindings?: unknown[];
  /** Gets the statement's result. */
  output?(rows: unknown[]): unknown;
  /** On SQLite, gives the statements that run in its place. */
  readonly statementsProducer?: (...args: unknown[]) => Promise<{ sql: string[] }>;
}

export type TransactionConfig = { readonly userParams?: Data };
export type Outer = { _lastChild: unknown };
export type Container = (trx: Knex.Transaction) => unknown;

export interface Client extends EventEmitter {
  readonly config: Knex.Config;
  readonly dialect: string;
  readonly driverName: string;
  readonly transacting?: boolean;
  readonly logger: { debug(message: unknown): void };
  queryBuilder(): Knex.QueryBuilder;
  queryCompiler(builder: Builder, bindings?: unknown[]): Compiler;
  tableCompiler(builder: TableBuilder): { toSQL(): SchemaQuery[] };
  runner(builder: Runnable): Runner;
  transaction(container: Container, config?: TransactionConfig, outer?: Outer): unknown;
  raw(sql: string, bindings?: readonly unknown[]): Raw;
  wrapIdentifier(name: string, queryContext?: unknown): string;
  positionBindings(sql: string): string;
  acquireConnection(): Promise<unknown>;
  releaseConnection(connection: unknown): Promise<unknown>;
  stream(connection: unknown, query: Query, stream: EventEmitter, options: unknown): unknown;
  processResponse(response: unknown): unknown;
  postProcessResponse(result: unknown, queryContext: unknown): unknown;
  _query(connection: unknown, query: Query): Promise<unknown>;
  _stream(connection: unknown, query: Query, stream: EventEmitter, options: unknown): unknown;
  _escapeBinding(value: unknown): string;
}

export type ClientClass = new (config: Knex.Config) => Client;

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

export function isKnex(value: unknown): value is Knex {
  return typeof value === 'function' && typeof (value as Knex).client?.runner === 'function';
}

export function isRaw(value: unknown): value is Raw {
  return isObject(value) && value.isRawInstance === true && typeof value.toSQL === 'function';
}

export function isBuilder(value: unknown): value is Builder {
  return isObject(value) && value._single !== undefined && typeof value.toSQL === 'function';
}

/** Whether Knex turns a value into SQL, where it would bind any other. */
export function isExpression(value: unknown): boolean {
  return typeof value === 'function' || isRaw(value) || isBuilder(value);
}

export function toArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}
