import { figure } from './terminal.js';

interface Output {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

function duration(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes} min ${seconds % 60} s`;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Rows done and the time left: one line kept up to date on a terminal, a line now and then in a log. */
export class Progress {
  readonly #total: number;
  readonly #output: Output;
  readonly #activity: string;
  readonly #start = performance.now();
  #done = 0;
  #dueAt: number;

  constructor(total: number, output: Output, activity = 'Hashing') {
    this.#activity = activity;
    this.#total = total;
    this.#output = output;
    // The first rows carry the cost of starting, and would give a wild estimate.
    this.#dueAt = this.#start + 1000;
    this.#show('estimating the time left');
  }

  advance(): void {
    this.#done++;
    const now = performance.now();
    if (now < this.#dueAt || this.#done >= this.#total) return;
    this.#dueAt = now + (this.#output.isTTY ? 250 : 10_000);
    const left = ((now - this.#start) / this.#done) * (this.#total - this.#done);
    this.#show(`about ${duration(left)} left`);
  }

  end(): void {
    this.#show(`took ${duration(performance.now() - this.#start)}`);
    if (this.#output.isTTY) this.#output.write('\n');
  }

  #show(time: string): void {
    // A live application can add rows after they were counted.
    const total = Math.max(this.#total, this.#done);
    const percent = Math.floor((100 * this.#done) / total);
    const line = `${this.#activity}: ${figure(this.#done)} of ${figure(total)} (${percent}%), ${time}`;
    this.#output.write(this.#output.isTTY ? `\r${line}\x1b[K` : `${line}\n`);
  }
}
