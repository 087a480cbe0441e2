import { availableParallelism } from 'node:os';
import { PassfieldError } from './errors.js';

/** `single` is one person waiting: a sign-in or one write. It goes ahead of `batch`. */
export type Priority = 'single' | 'batch';

/** Runs up to `width` inputs as one piece of work on one pool thread. */
export interface Runner<In, Out> {
  readonly width: number;
  run(inputs: In[]): Promise<Out[]>;
}

interface Job {
  readonly runner: Runner<unknown, unknown>;
  readonly input: unknown;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

export interface SchedulerLimits {
  /** Pool threads that may hash at once. */
  readonly threads: number;
  /** Cores that there are to keep busy. */
  readonly cores: number;
  /** Single requests that may be under way before the next fails with `BUSY`. */
  readonly requests: number;
}

// How far behind the head of a queue we look for jobs to share its thread.
const LOOKAHEAD = 64;
const GATHER_MS = 2;

/** Bounds and orders the hashing in a process. */
export class Scheduler {
  readonly #limits: SchedulerLimits;
  readonly #queues: Record<Priority, Job[]> = { single: [], batch: [] };
  readonly #running: Record<Priority, number> = { single: 0, batch: 0 };
  #requests = 0;
  /** Waiting or running. */
  #singleJobs = 0;
  #dispatchIsDue = false;
  #gatheringEndIsDue = false;

  constructor(limits: SchedulerLimits) {
    this.#limits = limits;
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
    }
  }

  /** Queues one input. Waiting inputs of one runner share a thread, up to its width. */
  submit<In, Out>(runner: Runner<In, Out>, input: In, priority: Priority): Promise<Out> {
    return new Promise<Out>((resolve, reject) => {
      this.#queues[priority].push({ runner, input, resolve, reject });
      if (priority === 'single') this.#singleJobs++;
      if (this.#dispatchIsDue) return;
      // Jobs submitted in the same turn are all seen before any starts.
      this.#dispatchIsDue = true;
      queueMicrotask(() => {
        this.#dispatchIsDue = false;
        this.#dispatch();
      });
    });
  }

  // Sign-ins may fill the cores. A batch takes those that they leave idle, or one spare thread.
  #freeThreads(priority: Priority): number {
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
      while (queue.length > 0 && this.#freeThreads(priority) > 0) {
        if (priority === 'single' && mayGather && this.#isGathering()) return;
        void this.#run(takeGroup(queue, this.#freeThreads(priority)), priority);
      }
    }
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

  async #run(group: [Job, ...Job[]], priority: Priority): Promise<void> {
    this.#running[priority]++;
    try {
      const outputs = await group[0].runner.run(group.map((job) => job.input));
      group.forEach((job, index) => job.resolve(outputs[index]));
    } catch (error) {
      for (const job of group) job.reject(error);
    }
    this.#running[priority]--;
    if (priority === 'single') this.#singleJobs -= group.length;
    // These jobs have waited already.
    this.#dispatch(false);
  }
}

function takeGroup(queue: Job[], freeThreads: number): [Job, ...Job[]] {
  const { runner } = queue[0] as Job;
  // A narrow group takes nearly as long as a full one, so the queue is cut into as few as will keep
  // the free threads busy, and into even ones.
  const groups = Math.max(Math.ceil(queue.length / runner.width), freeThreads);
  const size = Math.ceil(queue.length / groups);
  const group: [Job, ...Job[]] = [queue.shift() as Job];
  for (let index = 0; group.length < size && index < Math.min(queue.length, LOOKAHEAD);) {
    if (queue[index]?.runner === runner) group.push(...queue.splice(index, 1));
    else index++;
  }
  return group;
}

function limitsOfProcess(): SchedulerLimits {
  const positive = (text: string | undefined, fallback: number): number => {
    const number = Number.parseInt(text ?? '', 10);
    return number > 0 ? number : fallback;
  };
  // libuv shares its pool with fs and dns.lookup: one thread stays free for them.
  const pool = Math.min(positive(process.env.UV_THREADPOOL_SIZE, 4), 1024);
  return {
    threads: Math.max(pool - 1, 1),
    cores: availableParallelism(),
    requests: positive(process.env.PASSFIELD_MAX_QUEUE, 1000),
  };
}

const SHARED = Symbol.for('passfield.scheduler.1');

/** The one scheduler of this process, shared by every build and copy of the package. */
export function scheduler(): Scheduler {
  return ((globalThis as { [SHARED]?: Scheduler })[SHARED] ??= new Scheduler(limitsOfProcess()));
}
