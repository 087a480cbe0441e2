import { isObject, type Builder, type Client } from '../internals.js';
import type { Registry } from './registry.js';
import { matchKey, writeTargets } from './scope.js';

interface Mutable {
  client: Client;
  readonly _single: { update: Record<string, unknown> };
  update(...args: unknown[]): this;
  transacting(trx: unknown): this;
}

type BuilderClass = new (client: Client) => Mutable;

function isPasswordKey(registry: Registry, builder: Builder, key: string): boolean {
  const { client } = builder;
  const naming = registry.naming(client, builder._queryContext);
  return Boolean(matchKey(naming, writeTargets({ builder, client, naming }, 'update'), key));
}

/** Mends the two calls in which a builder would lose something before the client sees it. */
export function guardedBuilderClass(
  Base: unknown,
  registry: Registry,
  guardTransaction: (client: Client) => Client,
): BuilderClass {
  return class GuardedBuilder extends (Base as BuilderClass) {
    // Knex turns the object in update(column, object) into JSON, which would pass as a password.
    override update(...args: unknown[]): this {
      super.update(...args);
      const [column, value] = args;
      if (typeof column !== 'string' || !isObject(value)) return this;
      if (isPasswordKey(registry, this as never, column)) this._single.update[column] = value;
      return this;
    }

    // Knex swaps in the transaction's client, which another instance may have made.
    override transacting(trx: unknown): this {
      super.transacting(trx);
      this.client = guardTransaction(this.client);
      return this;
    }
  };
}
