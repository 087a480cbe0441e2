// libuv sizes its thread pool before an ES module's first line runs, so the only way to give every
// core a thread is a new process. That process only hashes and never sees the database: whenever
// the command is killed, nothing is left that could write.
import { fork, type ChildProcess } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { PassfieldError } from '@passfield/core';
import { Field } from '@passfield/core/internal';

const ROLE = '--hashing-process';

interface Request {
  readonly id: number;
  readonly password: string;
}

interface Reply {
  readonly id: number;
  readonly hash: string;
}

export function isHashingProcess(): boolean {
  return process.argv[2] === ROLE && process.send !== undefined;
}

/** The child's side: answers each request with a hash, for as long as its parent lives. */
export function serveHashes(): void {
  const { hashing } = new Field({ workFactor: Number(process.argv[3]) });
  // process.exit() would wait for the hashes under way, which at a high cost takes hours.
  const die = (): void => void process.kill(process.pid, 'SIGKILL');
  process.on('disconnect', die);
  process.on('message', ({ id, password }: Request) => {
    hashing
      .hash(password.normalize('NFC'), 'batch')
      .then((hash) => process.send?.({ id, hash } satisfies Reply), die);
  });
}

/** Hashes with bcrypt on every core, and with no policy. */
export class HashingProcess {
  readonly cores: number = availableParallelism();
  readonly #child: ChildProcess;
  readonly #waiting = new Map<number, (hash: string | undefined) => void>();
  #nextId = 0;
  #hasEnded = false;

  constructor(workFactor: number) {
    this.#child = fork(process.argv[1] as string, [ROLE, String(workFactor)], {
      // Core's scheduler leaves one thread of the pool free.
      env: { ...process.env, UV_THREADPOOL_SIZE: String(this.cores + 1) },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.#child.on('message', ({ id, hash }: Reply) => {
      this.#waiting.get(id)?.(hash);
      this.#waiting.delete(id);
    });
    const end = (): void => {
      this.#hasEnded = true;
      for (const answer of this.#waiting.values()) answer(undefined);
    };
    this.#child.on('exit', end).on('error', end);
  }

  /** @throws `HASHER_FAILED` once the process has ended. */
  async hash(password: string): Promise<string> {
    const hash = await new Promise<string | undefined>((answer) => {
      if (this.#hasEnded) return answer(undefined);
      const id = this.#nextId++;
      this.#waiting.set(id, answer);
      this.#child.send({ id, password } satisfies Request);
    });
    if (hash !== undefined) return hash;
    throw new PassfieldError(
      'HASHER_FAILED',
      'The process that hashes ended early. Nothing is half written: run the command again.',
    );
  }

  close(): void {
    this.#child.kill('SIGKILL');
  }
}
