/** One password to hash. */
export interface BcryptJob {
  /** 0 to 72 bytes of any value, without a terminator. */
  readonly key: Uint8Array;
  /** The first 29 characters of the hash: `$2b$`, a two-digit cost, `$` and the salt. */
  readonly setting: string;
}

/** Calls a synchronous function of a module on a worker thread. */
export type CallOnThread = (call: {
  readonly module: string;
  readonly method: string;
  readonly args: readonly unknown[];
}) => Promise<unknown>;

/** What `hashers.bcrypt({ engine })` takes. It has no queue: passfield groups the jobs. */
export interface BcryptEngine {
  /** The most jobs that one call takes. */
  readonly lanes: number;
  /**
   * Hashes 1 to `lanes` jobs of one cost on one thread of libuv's pool, and resolves to their
   * 60-character hashes in order. Other input is rejected with the code `LANES_INVALID_JOB`.
   */
  hash(jobs: readonly BcryptJob[]): Promise<string[]>;
  /** The same on a worker thread, which passfield lends when the pool is full. */
  hashOn?(thread: CallOnThread, jobs: readonly BcryptJob[]): Promise<string[]>;
}
