import { PassfieldError } from './errors.js';
import { limitsOf, type Limits } from './limits.js';
import { Threads, WAIT_FOR_POOL, type Runner } from './threads.js';

/** `single` is one person waiting: a sign-in or one write. It goes ahead of `batch`. */
export type Priority = 'single' | 'batch';

interface Job {
  readonly runner: Runner;
  readonly input: unknown;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

// How far behind the head of a queue we look for jobs to share its thread.
const LOOKAHEAD = 64;
const GATHER_MS = 2;

/** Bounds and orders the hashing in a process. */
export class Scheduler {
  readonly #limits: Limits;
  readonly #threads: Threads;
  readonly #queues: Record<Priority, Job[]> = { single: [], batch: [] };
  readonly #running: Record<Priority, number> = { single: 0, batch: 0 };
  #requests = 0;
  /** Waiting or running. */
  #singleJobs = 0;
  #dispatchIsDue = false;
  #gatheringEndIsDue = false;

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#threads = new Threads(limits, () => this.#dispatch(false));
  }

  /**
   * Counts a single request in, or refuses it before it has cost anything. Admission is per
   * request, not per hash, so that one needing several hashes is never cut off halfway.
   */
  async admit<T>(request: () => Promise<T>): Promise<T> {
    if (this.#requests >= this.#limits.requests) {
      throw new PassfieldError('BUSY', 'Too many passwords are being checked. Try again shortly.');
    }
    this.#requests++;
    try {
      return await request();
    } finally {
      this.#requests--;
      // A group may have been waiting for this request.
      if (this.#gatheringEndIsDue) this.#dispatch();
    }
  }

  /** Queues one input. Waiting inputs of one runner share a thread, up to its width. */
  submit<In, Out>(runner: Runner<In, Out>, input: In, priority: Priority): Promise<Out> {
    return new Promise<Out>((resolve, reject) => {
      this.#queues[priority].push({ runner, input, resolve, reject });
      if (priority === 'single') this.#singleJobs++;
      if (this.#dispatchIsDue) return;
      // Jobs submitted in the same turn are all seen before any starts. Fake timers hold back
      // queueMicrotask, but not a promise.
      this.#dispatchIsDue = true;
      void Promise.resolve().then(() => {
        this.#dispatchIsDue = false;
        this.#dispatch();
      });
    });
  }

  // Sign-ins may fill the cores. A batch takes those that they leave idle, or one spare thread.
  #room(priority: Priority): number {
    const { threads, cores } = this.#limits;
    const { single, batch } = this.#running;
    // A core idles between one hash's end and the next one's start, about 2% of the time. With
    // nobody else about, one more thread fills that; groups would hold it too long for a sign-in.
    const filler = this.#requests === 0 && this.#queues.batch[0]?.runner.width === 1 ? 1 : 0;
    const share =
      priority === 'single' ? cores - single : Math.max(cores + filler - single, 1) - batch;
    return Math.min(share, threads - single - batch);
  }

  #dispatch(mayGather = true): void {
    for (const priority of ['single', 'batch'] as const) {
      const queue = this.#queues[priority];
      while (this.#room(priority) > 0) {
        const runner = this.#nextRunner(queue);
        if (!runner) break;
        if (priority === 'single' && mayGather && this.#isGathering()) return;
        const free = Math.min(this.#room(priority), this.#threads.freeFor(runner));
        void this.#run(runner, takeGroup(queue, runner, free), priority);
      }
      this.#askForThreads(priority);
    }
  }

  // Work that only the pool can do does not hold up what another thread could.
  #nextRunner(queue: readonly Job[]): Runner | undefined {
    return queue.slice(0, LOOKAHEAD).find((job) => this.#threads.freeFor(job.runner) > 0)?.runner;
  }

  #askForThreads(priority: Priority): void {
    const waiting = this.#queues[priority].slice(0, LOOKAHEAD);
    const movable = waiting.filter((job) => this.#threads.canLeavePool(job.runner));
    if (!movable[0]) return;
    this.#threads.grow(Math.ceil(movable.length / movable[0].runner.width), this.#room(priority));
  }

  /**
   * In a burst, the first sign-ins back from the database would each take a thread alone while the
   * rest queue. So a part-filled group waits a moment, but only for requests known to be under way.
   */
  #isGathering(): boolean {
    const queue = this.#queues.single;
    const hasRoom = queue.length < (queue[0]?.runner.width ?? 0);
    if (!hasRoom || this.#requests <= this.#singleJobs) return false;
    if (this.#gatheringEndIsDue) return true;
    this.#gatheringEndIsDue = true;
    setTimeout(() => {
      this.#gatheringEndIsDue = false;
      this.#dispatch(false);
    }, GATHER_MS);
    return true;
  }

  async #run(runner: Runner, group: Job[], priority: Priority): Promise<void> {
    this.#running[priority]++;
    let finished = group.length;
    try {
      const inputs = group.map((job) => job.input);
      const outputs = await this.#threads.run(runner, inputs);
      if (outputs === WAIT_FOR_POOL) {
        this.#queues[priority].unshift(...group);
        finished = 0;
      } else {
        group.forEach((job, index) => job.resolve(outputs[index]));
      }
    } catch (error) {
      for (const job of group) job.reject(error);
    }
    this.#running[priority]--;
    if (priority === 'single') this.#singleJobs -= finished;
    // These jobs have waited already.
    this.#dispatch(false);
  }
}

function takeGroup(queue: Job[], runner: Runner, freeThreads: number): Job[] {
  // A narrow group takes nearly as long as a full one, so the queue is cut into as few as will keep
  // the free threads busy, and into even ones.
  const groups = Math.max(Math.ceil(queue.length / runner.width), freeThreads);
  const size = Math.ceil(queue.length / groups);
  const group: Job[] = [];
  for (let index = 0; group.length < size && index < Math.min(queue.length, LOOKAHEAD);) {
    if (queue[index]?.runner === runner) group.push(...queue.splice(index, 1));
    else index++;
  }
  return group;
}

const SHARED = Symbol.for('passfield.scheduler.1');

/** The one scheduler of this process, shared by every build and copy of the package. */
export function scheduler(): Scheduler {
  return ((globalThis as { [SHARED]?: Scheduler })[SHARED] ??= new Scheduler(limitsOf()));
}
