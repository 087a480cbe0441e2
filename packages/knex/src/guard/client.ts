import type { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { Knex } from 'knex';
import type { Builder, Client, ClientClass, Compiler, Container } from '../internals.js';
import type { Query, Runnable, Runner } from '../internals.js';
import { dialectOf } from '../sql/dialect.js';
import { guardBatchInsert } from './batch-insert.js';
import { guardedBuilderClass } from './builder.js';
import { guardedToSql } from './compile.js';
import { watchOpenTransactions } from './open-transactions.js';
import { Registry } from './registry.js';
import { guardRunner } from './run.js';
import { scrub } from './scrub.js';
import { lastTurn } from './turns.js';

// A registered symbol, so that the ESM and CommonJS builds share one guard.
const REGISTRY = Symbol.for('passfield.knex.registry');

function registryOf(client: Client): Registry | undefined {
  return (client as { [REGISTRY]?: Registry })[REGISTRY];
}

// A subclass, because Knex makes the clients of transactions and clones from the class: what is
// set on the instance would be lost there.
function guardedClientClass(client: Client, registry: Registry): ClientClass {
  const toSQL = guardedToSql(registry);
  const borrowed = new WeakMap<Client, Client>();

  /** Our guard over the connection of a transaction that is not ours. */
  function guardTransaction(other: Client): Client {
    if (registryOf(other) === registry) return other;
    const view = borrowed.get(other) ?? Object.assign(Object.create(Guarded.prototype), other);
    borrowed.set(other, view);
    return view;
  }
  const sample = client.queryBuilder();
  const Base = sample.constructor as new (client: Client) => Knex.QueryBuilder;
  const GuardedBuilder = guardedBuilderClass(Base, registry, guardTransaction);
  // A tracer or a client of the user's own may do more to a builder than construct it.
  const isOnlyConstructed = isDeepStrictEqual(sample, new Base(client));

  class Guarded extends (client.constructor as ClientClass) {
    get [REGISTRY](): Registry {
      return registry;
    }

    override queryBuilder(): Knex.QueryBuilder {
      if (isOnlyConstructed) return new GuardedBuilder(this) as unknown as Knex.QueryBuilder;
      const builder = super.queryBuilder();
      const isUsual = builder.constructor === Base;
      return isUsual ? Object.setPrototypeOf(builder, GuardedBuilder.prototype) : builder;
    }

    override queryCompiler(builder: Builder, bindings?: unknown[]): Compiler {
      const compiler = super.queryCompiler(builder, bindings);
      compiler.toSQL = toSQL;
      return compiler;
    }

    override runner(builder: Runnable): Runner {
      return guardRunner(registry, super.runner(builder));
    }

    override transaction(container: Container, config?: unknown, outer?: { _lastChild: unknown }) {
      // A write that is still hashing must not land in a savepoint that was begun after it.
      const turn = lastTurn(this);
      if (turn && outer) outer._lastChild = Promise.all([outer._lastChild, turn]);
      return super.transaction((trx) => container(guardBatchInsert(registry, trx)), config, outer);
    }

    // Knex announces a failed query here, before any listener or caller has seen the error.
    override emit(event: string | symbol, ...args: unknown[]): boolean {
      if (event === 'query-error') scrub(registry, this, args[0], args[1] as Query);
      return super.emit(event, ...args);
    }

    override _stream(connection: unknown, query: Query, stream: EventEmitter, options: unknown) {
      const emit = stream.emit.bind(stream);
      // Not a listener, which would count as handling the error.
      stream.emit = (event, ...args: unknown[]) => {
        if (event === 'error') scrub(registry, this, args[0], query);
        return emit(event, ...args);
      };
      return super._stream(connection, query, stream, options);
    }
  }
  return Object.defineProperty(Guarded, 'name', { value: client.constructor.name });
}

/** Guards a client and all that is made from it, once. Gives the place to declare fields. */
export function guardClient(client: Client): Registry {
  const existing = registryOf(client);
  if (existing) return existing;
  dialectOf(client);
  const registry = new Registry();
  const { prototype } = guardedClientClass(client, registry);
  watchOpenTransactions(Object.getPrototypeOf(client), client, (other) => {
    if (registryOf(other)) return false;
    Object.setPrototypeOf(other, prototype);
    return true;
  });
  Object.setPrototypeOf(client, prototype);
  return registry;
}
