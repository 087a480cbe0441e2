import type { Client, Runnable } from '../internals.js';

/** By the config that an instance's client shares with its transactions. */
const adopters = new WeakMap<object, (client: Client) => boolean>();
const watched = new WeakSet<object>();

/** Every statement passes one of these: the second is for a builder that was made earlier. */
const ENTRANCES = ['queryBuilder', 'runner'] as const;

/**
 * A transaction that is already open has a client of the unguarded class, and nothing leads from
 * the instance to it. So that class hands such a client to `adopt`, which says if it changed it.
 * Clients of other instances are left as they are.
 */
export function watchOpenTransactions(
  unguarded: Client,
  client: Client,
  adopt: (client: Client) => boolean,
): void {
  if (client.transacting) {
    // Its siblings share the config and are not ours. A savepoint reports each query here, too late
    // to hash that one, so a password in it is refused.
    client.prependListener('start', ({ client: other }: Runnable) => adopt(other));
    return;
  }
  adopters.set(client.config, adopt);
  if (watched.has(unguarded)) return;
  watched.add(unguarded);
  const methods = unguarded as unknown as Record<string, (...args: unknown[]) => unknown>;
  for (const name of ENTRANCES) {
    const original = methods[name] as (...args: unknown[]) => unknown;
    methods[name] = function (this: Client & typeof methods, ...args) {
      const isAdopted = this.transacting && adopters.get(this.config)?.(this);
      return (isAdopted ? (this[name] as typeof original) : original).apply(this, args);
    };
  }
}
