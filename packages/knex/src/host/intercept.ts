import type { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { Knex } from 'knex';
import { interceptBatches, isBatch, rehearse, type BatchHook } from './batches.js';
import { watchOpenTransactions } from './open-transactions.js';
import { readWith, type Reader } from './results.js';
import { reroute, type Detour } from './runner.js';
import { delayEnd, lastTurn, pendingOn } from './turns.js';
import {
  isKnex,
  isObject,
  type Builder,
  type Client,
  type ClientClass,
  type Compiler,
} from './types.js';
import type {
  Container,
  Outer,
  Query,
  Runnable,
  Runner,
  Single,
  TransactionConfig,
} from './types.js';

/** Where an instance, its transactions and its clones call out to us. */
export interface Hooks {
  /** A builder becomes SQL. `compile` is Knex's own, over the clauses that it is given. */
  toSql(compiler: Compiler, method: string, compile: (single: Single) => Query): Query;
  /** A statement is about to run. */
  detour(client: Client, builder: Runnable): Detour | undefined;
  /** Its result is about to be read. */
  reader(client: Client, builder: Runnable): Reader | undefined;
  readonly batch: BatchHook;
  /** Whether the object in `update(column, object)` is to stay an object. */
  keepsObject(builder: Builder, column: string): boolean;
  /** A statement failed, and neither a listener nor the caller has seen the error yet. */
  onError(client: Client, error: unknown, query: Query): void;
}

interface Chain extends Builder {
  update(...args: unknown[]): this;
  transacting(trx: unknown): this;
}

// A registered symbol, so that the ESM and CommonJS builds share one set of hooks.
const HOOKS = Symbol.for('passfield.knex.hooks');

export function hooksOf(client: Client): Hooks | undefined {
  return (client as { [HOOKS]?: Hooks })[HOOKS];
}

// The configs of the migrator's own copies of an instance, which their transactions share.
const migrating = new WeakSet<object>();
const isMigrators = (config?: TransactionConfig): boolean =>
  config?.userParams?.isProcessingDisabled !== undefined;

/** The migrator is known by the transaction in which it takes its lock. */
export function isMigrating(client: Client): boolean {
  return migrating.has(client.config);
}

/** A client of another class with the same pool or connection, whose events are the original's. */
function viewOf(client: Client, Class: ClientClass): Client {
  if (client.transacting) pendingOn(client);
  const view = Object.assign(Object.create(Class.prototype) as Client, client);
  Object.assign(view, { _events: Object.create(null), _eventsCount: 0 });
  for (const event of ['start', 'query', 'query-error', 'query-response']) {
    view.on(event, (...args) => client.emit(event, ...args));
  }
  return view;
}

// Subclasses, because Knex makes the clients of transactions and clones from the class: what is
// set on the instance would be lost there.
function hookedClass(client: Client, hooks: Hooks): ClientClass {
  const sample = client.queryBuilder();
  const Base = sample.constructor as new (client: Client) => Chain;
  // A tracer or a client of the user's own may do more to a builder than construct it.
  const isOnlyConstructed = isDeepStrictEqual(sample, new Base(client));
  const borrowed = new WeakMap<Client, Client>();

  class HookedBuilder extends Base {
    override update(...args: unknown[]): this {
      super.update(...args);
      const [column, value] = args;
      const isKept =
        typeof column === 'string' && isObject(value) && hooks.keepsObject(this, column);
      if (isKept && this._single.update) this._single.update[column] = value;
      return this;
    }

    // Another instance's transaction gets our hooks over its connection.
    override transacting(trx: unknown): this {
      const other = super.transacting(trx).client;
      if (isKnex(trx) && trx.isTransaction) delayEnd(trx as Knex.Transaction);
      if (hooksOf(other) === hooks) return this;
      this.client = borrowed.get(other) ?? viewOf(other, Hooked);
      borrowed.set(other, this.client);
      return this;
    }
  }

  function toSQL(this: Compiler, method?: string, timeZone?: string): Query {
    return hooks.toSql(this, method || this.builder._method, (single) => {
      this.single = single;
      return (Object.getPrototypeOf(this) as Compiler).toSQL.call(this, method, timeZone);
    });
  }

  class Hooked extends (client.constructor as ClientClass) {
    get [HOOKS](): Hooks {
      return hooks;
    }

    override queryBuilder(): Knex.QueryBuilder {
      if (isOnlyConstructed) return new HookedBuilder(this) as unknown as Knex.QueryBuilder;
      const builder = super.queryBuilder();
      const isUsual = builder.constructor === Base;
      return isUsual ? Object.setPrototypeOf(builder, HookedBuilder.prototype) : builder;
    }

    override queryCompiler(builder: Builder, bindings?: unknown[]): Compiler {
      const compiler = super.queryCompiler(builder, bindings);
      compiler.toSQL = toSQL;
      return compiler;
    }

    override runner(builder: Runnable): Runner {
      const reader = hooks.reader(this, builder);
      const runner = reroute(super.runner(builder), hooks.detour(this, builder), reader?.prepare);
      return readWith(runner, reader);
    }

    override transaction(body: Container, config?: TransactionConfig, outer?: Outer) {
      if (!this.transacting && isMigrators(config)) migrating.add(this.config);
      // A statement on its detour must not land in a savepoint that was begun after it.
      const turn = lastTurn(this);
      if (turn && outer) outer._lastChild = Promise.all([outer._lastChild, turn]);
      const begin = (ready: Container): unknown =>
        super.transaction((trx) => ready(interceptKnex(hooks, trx, this)), config, outer);
      return isBatch(body) ? rehearse(hooks.batch, body, this).then(begin) : begin(body);
    }

    override emit(event: string | symbol, ...args: unknown[]): boolean {
      if (event === 'query-error') hooks.onError(this, args[0], args[1] as Query);
      return super.emit(event, ...args);
    }

    override _stream(connection: unknown, query: Query, stream: EventEmitter, options: unknown) {
      const emit = stream.emit.bind(stream);
      // Not a listener, which would count as handling the error.
      stream.emit = (event, ...args: unknown[]) => {
        if (event === 'error') hooks.onError(this, args[0], query);
        return emit(event, ...args);
      };
      return super._stream(connection, query, stream, options);
    }
  }
  return Object.defineProperty(Hooked, 'name', { value: client.constructor.name });
}

/** Puts hooks on a client and on all that is made from it. */
export function intercept(client: Client, hooks: Hooks): void {
  const { prototype } = hookedClass(client, hooks);
  const adopt = (one: Client): boolean => !hooksOf(one) && Reflect.setPrototypeOf(one, prototype);
  watchOpenTransactions(Object.getPrototypeOf(client), client, adopt);
  adopt(client);
}

/** Hooks what a client cannot reach: the members of an instance or of a transaction. */
export function interceptKnex<K extends Knex>(hooks: Hooks, knex: K, parent?: Client): K {
  if (knex.isTransaction) delayEnd(knex as Knex as Knex.Transaction, parent);
  return interceptBatches(hooks.batch, knex);
}

/** A view of a client with these hooks, in place of any that it has. */
export function hookedView(client: Client, hooks: Hooks): Client {
  const Class = client.constructor as ClientClass;
  const Bare = hooksOf(client) ? (Object.getPrototypeOf(Class) as ClientClass) : Class;
  // Outside any transaction, or it would be adopted as one that was open.
  const sample = Object.assign(viewOf(client, Bare), { transacting: false });
  return viewOf(client, hookedClass(sample, hooks));
}
