import { Concurrency, Field } from '@passfield/core/internal';

export interface Recommendation {
  readonly workFactor: number;
  /** One hash on an otherwise idle core. */
  readonly hashMs: number;
  /** False where even the lowest safe work factor takes longer than the target. */
  readonly meetsTarget: boolean;
}

export interface CalibrateReport extends Recommendation {
  readonly targetMs: number;
  readonly cores: number;
  /** For one process. */
  readonly signInsPerSecond: number;
  /** The same figure, since a process hashes on every core. */
  readonly signInsPerSecondOnAllCores: number;
}

const LOWEST = 10;
const HIGHEST = 31;
const PASSWORD = 'a password to measure with';

// Each step of the work factor doubles the work, so one measurement gives them all.
const scaled = (msAtLowest: number, workFactor: number): number =>
  msAtLowest * 2 ** (workFactor - LOWEST);

const rounded = (number: number): number => Number(number.toPrecision(3));

/** The highest work factor whose hash takes no longer than the target, and never under 10. */
export function recommend(msAtLowest: number, targetMs: number): Recommendation {
  const steps = Math.floor(Math.log2(targetMs / msAtLowest));
  const workFactor = Math.min(LOWEST + Math.max(steps, 0), HIGHEST);
  return { workFactor, hashMs: rounded(scaled(msAtLowest, workFactor)), meetsTarget: steps >= 0 };
}

type Hash = () => Promise<string>;

/** The time per hash with `width` under way: the best of a few rounds, since noise only adds. */
async function msPerHash(hash: Hash, width: number, count: number): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < 4; round++) {
    const start = performance.now();
    await Concurrency.mapLimited(Array.from({ length: count }), width, hash);
    times.push((performance.now() - start) / count);
  }
  return Math.min(...times);
}

export async function calibrate(targetMs: number): Promise<CalibrateReport> {
  const { hashing } = new Field({ workFactor: LOWEST });
  const here: Hash = () => hashing.hash(PASSWORD, 'single');
  const recommendation = recommend(await msPerHash(here, 1, 1), targetMs);

  const cores = Concurrency.hashingCores();
  const ms = await msPerHash(here, 2 * cores, 3 * cores);
  const signInsPerSecond = rounded(1000 / scaled(ms, recommendation.workFactor));
  return {
    targetMs,
    ...recommendation,
    cores,
    signInsPerSecond,
    signInsPerSecondOnAllCores: signInsPerSecond,
  };
}
