export type Task = () => PromiseLike<unknown> | unknown;

/** One line of the report: a ratio from each round, and the bound that their median should keep. */
export interface Result {
  readonly name: string;
  readonly beside: string;
  readonly ratios: readonly number[];
  readonly target: { readonly atMost: number } | { readonly atLeast: number };
}

/** Findings that are no ratio. The first row is the header. */
export interface Table {
  readonly rows: readonly (readonly string[])[];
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

export async function eachRound(rounds: number, measure: () => Promise<number>): Promise<number[]> {
  const values: number[] = [];
  while (values.length < rounds) values.push(await measure());
  return values;
}

/** The peer that is quickest at a short trial, so that the rounds need not wait for the others. */
export async function fastest<Peer>(
  peers: Record<string, Peer>,
  trial: (peer: Peer) => unknown,
): Promise<[string, Peer]> {
  const tasks = Object.entries(peers).map(([name, peer]) => [name, () => trial(peer)] as const);
  const times = await interleave(Object.fromEntries(tasks), 3);
  const least = (name: string): number => Math.min(...(times[name] as number[]));
  return Object.entries(peers).sort(([a], [b]) => least(a) - least(b))[0] as [string, Peer];
}

const WARM_UP_MS = 500;
const ROUND_MS = 400;

/** Our time over the bare one's. Warming both up also shows how many turns fill a round. */
export async function overhead(
  row: { name: string; beside: string; atMost: number },
  tasks: { ours: Task; bare: Task },
  rounds: number,
): Promise<Result> {
  let warmUps = 0;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; warmUps++) {
    await interleave(tasks, 1);
  }
  // An even number, so that each goes first equally often.
  const turns = 2 * Math.ceil((warmUps * ROUND_MS) / WARM_UP_MS / 2);
  const { ours, bare } = await interleave(tasks, rounds, turns);
  const { atMost, ...labels } = row;
  return { ...labels, ratios: divide(ours, bare), target: { atMost } };
}

/** A fast wrong answer must not pass for a result. */
export function mustHold(condition: unknown, what: string): void {
  if (!condition) throw new Error(`The benchmark went wrong: ${what}.`);
}
