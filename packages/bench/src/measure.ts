export type Task = () => PromiseLike<unknown> | unknown;

/** One line of the report: a ratio from each round, and the bound that their median should keep. */
export interface Result {
  readonly name: string;
  readonly ratios: readonly number[];
  readonly target: { readonly atMost: number } | { readonly atLeast: number };
  readonly note?: string;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}

export async function time(task: Task): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

export function repeat(times: number, task: Task): Task {
  return async () => {
    for (let count = 0; count < times; count++) await task();
  };
}

/**
 * Each task's milliseconds in each round. Within a round the tasks take `turns` turns, each time
 * starting with a different one, so that drift in the machine falls on all alike.
 */
export async function interleave<Name extends string>(
  tasks: Record<Name, Task>,
  rounds: number,
  turns = 1,
): Promise<Record<Name, number[]>> {
  const names = Object.keys(tasks) as Name[];
  const times = Object.fromEntries(names.map((name) => [name, Array(rounds).fill(0)]));
  for (let turn = 0; turn < rounds * turns; turn++) {
    const shift = turn % names.length;
    for (const name of [...names.slice(shift), ...names.slice(0, shift)]) {
      (times[name] as number[])[Math.floor(turn / turns)]! += await time(tasks[name]);
    }
  }
  return times as Record<Name, number[]>;
}

export function divide(tops: readonly number[], bottoms: readonly number[]): number[] {
  return tops.map((top, round) => top / (bottoms[round] as number));
}

/** The name and the times of the peer with the least median. */
export function fastest(peers: Record<string, number[]>): [string, number[]] {
  return Object.entries(peers).sort(([, a], [, b]) => median(a) - median(b))[0] as [
    string,
    number[],
  ];
}

/** Our time over the bare one's, after a round that warms both up. */
export async function overhead(
  name: string,
  atMost: number,
  tasks: { ours: Task; bare: Task },
  { rounds, turns }: { rounds: number; turns: number },
): Promise<Result> {
  await interleave(tasks, 1, turns);
  const { ours, bare } = await interleave(tasks, rounds, turns);
  return { name, ratios: divide(ours, bare), target: { atMost } };
}

/** A fast wrong answer must not pass for a result. */
export function mustHold(condition: unknown, what: string): void {
  if (!condition) throw new Error(`The benchmark went wrong: ${what}.`);
}
