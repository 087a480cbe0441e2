import { setImmediate as nextTurn } from 'node:timers/promises';
import { loadPackage, locatePackage } from './packages.js';

type PackageName = Parameters<typeof loadPackage>[0];

/**
 * A function that may run for too long to share the event loop, on a thread of its own. It is
 * given as source, since a bundle has no second file for a thread to start from.
 */
export class SideThread<Question, Answer> {
  readonly #source: string;
  readonly #packages: readonly PackageName[];
  #askThread: ((question: Question) => Promise<Answer>) | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #answerHere: ((question: Question) => Answer) | undefined;

  /** `source` is an expression: a function from `packages`, loaded, to the function that answers. */
  constructor(source: string, packages: readonly PackageName[] = []) {
    this.#source = source;
    this.#packages = packages;
  }

  /** Answers in place where the thread dies or cannot start, as when a bundle holds its packages. */
  async ask(question: Question): Promise<Answer> {
    try {
      return await (this.#askThread ??= this.#start())(question);
    } catch {
      // Other work gets a turn between two answers.
      await (this.#turn = this.#turn.then(() => nextTurn()));
      return this.askSync(question);
    }
  }

  /** For callers that cannot wait: holds this thread. */
  askSync(question: Question): Answer {
    const { runInThisContext } = process.getBuiltinModule('node:vm');
    this.#answerHere ??= runInThisContext(this.#source)(
      ...this.#packages.map((name) => loadPackage(name)),
    );
    return (this.#answerHere as (question: Question) => Answer)(question);
  }

  #start(): (question: Question) => Promise<Answer> {
    const files = JSON.stringify(this.#packages.map(locatePackage));
    const program = `
      const { parentPort } = require('node:worker_threads');
      const answer = (${this.#source})(...${files}.map((file) => require(file)));
      parentPort.on('message', (question) => parentPort.postMessage(answer(question)));`;
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    const worker = new Worker(program, { eval: true, execArgv: [], env: {} });
    const waiting: { resolve(answer: Answer): void; reject(): void }[] = [];
    worker.on('message', (answer: Answer) => {
      waiting.shift()?.resolve(answer);
      if (waiting.length === 0) worker.unref();
    });
    worker.on('error', () => {}); // 'exit' follows
    worker.on('exit', () => {
      this.#askThread = undefined;
      for (const { reject } of waiting.splice(0)) reject();
    });
    return (question) =>
      new Promise((resolve, reject) => {
        worker.postMessage(question);
        waiting.push({ resolve, reject });
        worker.ref();
      });
  }
}
