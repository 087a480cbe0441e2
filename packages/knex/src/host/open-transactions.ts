import type { Client, Runnable, Runner } from './types.js';

/** By the config that an instance's client shares with its transactions. */
const adopters = new WeakMap<object, (client: Client) => boolean>();
/** The configs of unguarded instances that have had a guarded transaction. */
const partlyGuarded = new WeakSet<object>();
const watched = new WeakSet<object>();

function adoptIfOurs(client: Client): boolean | undefined {
  return client.transacting && adopters.get(client.config)?.(client);
}

/** Knex emits `start` for every query but a stream, and only that leads from savepoint to parent. */
function announceStream(runner: Runner): void {
  const stream = runner.stream.bind(runner);
  runner.stream = (...args) => {
    runner.client.emit('start', runner.builder);
    return stream(...args);
  };
}

/** Every statement passes one of these two: `runner` is for a builder that was made earlier. */
function wrapEntrances(unguarded: Client): void {
  const { queryBuilder, runner } = unguarded;
  unguarded.queryBuilder = function () {
    return adoptIfOurs(this) ? this.queryBuilder() : queryBuilder.call(this);
  };
  unguarded.runner = function (builder) {
    if (adoptIfOurs(this)) return this.runner(builder);
    const made = runner.call(this, builder);
    const maybeOurs = this.transacting && partlyGuarded.has(this.config);
    if (maybeOurs && Object.getPrototypeOf(this) === unguarded) announceStream(made);
    return made;
  };
}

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
    partlyGuarded.add(client.config);
  } else {
    adopters.set(client.config, adopt);
  }
  if (watched.has(unguarded)) return;
  watched.add(unguarded);
  wrapEntrances(unguarded);
}
