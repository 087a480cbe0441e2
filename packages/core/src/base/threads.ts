import type { Limits } from './limits.js';
import { OutOfReach, OwnThread, type CallOnThread } from './own-thread.js';
import { warnOnce } from './report.js';

/** Runs up to `width` inputs as one piece of work on one thread. */
export interface Runner<In = unknown, Out = unknown> {
  readonly width: number;
  /** On a thread of libuv's pool. */
  run(inputs: In[]): Promise<Out[]>;
  /** The same by a blocking call, for the cores that the pool does not reach. */
  runOn?(thread: CallOnThread, inputs: In[]): Promise<Out[]>;
}

/** What `run` gives for work that turned out not to reach our threads, and has not been done. */
export const WAIT_FOR_POOL = Symbol('wait for the pool');
type Outcome = unknown[] | typeof WAIT_FOR_POOL;

const RETRY_START_MS = 60_000;

/**
 * Where hashing runs: on libuv's pool, whose size is fixed when Node starts, and beyond that on
 * worker threads of our own. No job is given to a thread that is still starting, so one that fails
 * to start costs nothing but speed.
 */
export class Threads {
  readonly #spare: number;
  readonly #mostOwn: number;
  readonly #onReady: () => void;
  readonly #own = new Set<OwnThread>();
  readonly #starting = new Set<OwnThread>();
  /** The last to finish is the first to be used, so that the others come to rest and end. */
  #idle: OwnThread[] = [];
  readonly #outOfReach = new WeakSet<Runner>();
  #onPool = 0;
  #noStartBefore = 0;

  constructor({ threads, spare = threads }: Limits, onReady: () => void) {
    this.#spare = spare;
    this.#mostOwn = threads - spare;
    this.#onReady = onReady;
  }

  canLeavePool(runner: Runner): boolean {
    return runner.runOn !== undefined && !this.#outOfReach.has(runner);
  }

  /** How many threads could take this runner's work now. A pool of one is used as a last resort. */
  freeFor(runner: Runner): number {
    const own = this.canLeavePool(runner) ? this.#idle.length : 0;
    return own + Math.max(this.#spare, 1) - this.#onPool;
  }

  /** Needs a free thread. */
  run(runner: Runner, inputs: unknown[]): Promise<Outcome> {
    const leavesPool = this.#onPool >= this.#spare && this.canLeavePool(runner);
    const thread = leavesPool ? this.#idle.pop() : undefined;
    return thread ? this.#runOn(thread, runner, inputs) : this.#runOnPool(runner, inputs);
  }

  /** Starts threads for `groups` of waiting work, of which the cores have `room` for so many. */
  grow(groups: number, room: number): void {
    const owedToPool = Math.max(this.#onPool - this.#spare, 0);
    // At most doubling, so that a burst of cheap hashes is over before it has started dozens.
    const working = this.#onPool + this.#own.size - this.#starting.size;
    const wanted = Math.min(groups, room + owedToPool - this.#idle.length, working);
    while (this.#starting.size < wanted && this.#mayStart()) this.#start();
  }

  async #runOnPool(runner: Runner, inputs: unknown[]): Promise<unknown[]> {
    this.#onPool++;
    try {
      return await runner.run(inputs);
    } finally {
      this.#onPool--;
    }
  }

  async #runOn(thread: OwnThread, runner: Runner, inputs: unknown[]): Promise<Outcome> {
    try {
      return await (runner as Required<Runner>).runOn(thread.call, inputs);
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      this.#outOfReach.add(runner);
      warnOfPool(`A worker thread could not call ${error.message}`);
      return WAIT_FOR_POOL;
    } finally {
      if (this.#own.has(thread)) this.#idle.push(thread);
    }
  }

  #mayStart(): boolean {
    return this.#own.size < this.#mostOwn && Date.now() >= this.#noStartBefore;
  }

  #start(): void {
    try {
      const thread: OwnThread = new OwnThread({
        ready: () => {
          this.#starting.delete(thread);
          this.#idle.push(thread);
          this.#onReady();
        },
        idle: () => {
          if (!this.#idle.includes(thread)) return;
          this.#forget(thread);
          thread.end();
        },
        ended: () => {
          if (this.#starting.delete(thread)) this.#stopStarting();
          this.#forget(thread);
        },
      });
      this.#own.add(thread);
      this.#starting.add(thread);
    } catch {
      this.#stopStarting();
    }
  }

  #forget(thread: OwnThread): void {
    this.#own.delete(thread);
    this.#idle = this.#idle.filter((other) => other !== thread);
  }

  #stopStarting(): void {
    this.#noStartBefore = Date.now() + RETRY_START_MS;
    warnOfPool('A worker thread could not start');
  }
}

function warnOfPool(problem: string): void {
  warnOnce(
    'PASSFIELD_POOL_ONLY',
    `${problem}, so hashing stays on libuv's pool. To use every core, set UV_THREADPOOL_SIZE to the cores plus two.`,
  );
}
