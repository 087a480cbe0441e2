import type { Client, Runnable } from '../internals.js';

type Method = (this: Client & Methods, ...args: unknown[]) => unknown;
type Methods = Record<string, Method>;

/** By the config that an instance's client shares with its transactions. */
const adopters = new WeakMap<object, (client: Client) => boolean>();
/** The configs of unguarded instances that have had a guarded transaction. */
const partlyGuarded = new WeakSet<object>();
const watched = new WeakSet<object>();

/** Every statement passes one of these: the second is for a builder that was made earlier. */
const ENTRANCES = ['queryBuilder', 'runner'] as const;

function adoptOnEntry(unguarded: Methods): void {
  for (const name of ENTRANCES) {
    const original = unguarded[name] as Method;
    unguarded[name] = function (...args) {
      const isAdopted = this.transacting && adopters.get(this.config)?.(this);
      return (isAdopted ? (this[name] as Method) : original).apply(this, args);
    };
  }
}

/** Knex emits `start` for every query but a stream, and only that leads from savepoint to parent. */
function announceStreams(unguarded: Methods): void {
  const original = unguarded.runner as Method;
  unguarded.runner = function (builder) {
    const runner = original.call(this, builder) as { stream(...args: unknown[]): unknown };
    const maybeOurs = this.transacting && partlyGuarded.has(this.config);
    if (maybeOurs && Object.getPrototypeOf(this) === unguarded) {
      const stream = runner.stream.bind(runner);
      runner.stream = (...args) => {
        this.emit('start', builder);
        return stream(...args);
      };
    }
    return runner;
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
  announceStreams(unguarded as unknown as Methods);
  adoptOnEntry(unguarded as unknown as Methods);
}
