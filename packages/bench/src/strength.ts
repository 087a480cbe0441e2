import { monitorEventLoopDelay } from 'node:perf_hooks';
import { passwordField } from 'passfield';
import { loadEstimator } from 'passfield/policy/strength';
import type { Bench } from './fixtures.js';
import { eachRound, median, mustHold, time, type Table } from './measure.js';

// The longest that the estimator reads, with much to match: words, leetspeak, dates and keyboard runs.
const HARDEST = ['p@55w0rd1!', '4@8({[<3691!|70$5+%2', '19871231', 'qwertyasdf', 'ab'].map(
  (piece) => piece.repeat(256).slice(0, 256),
);

async function longestStall(work: () => Promise<unknown>): Promise<number> {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await work();
  delays.disable();
  return delays.max / 1e6;
}

/** How long `minStrength` holds the event loop, beside the estimator called in place. */
export async function* strength(bench: Bench): AsyncGenerator<Table> {
  const field = passwordField({ minStrength: 4, maxLength: 256, notSimilarTo: ['name'] });
  const others = { name: 'Marguerite Example '.repeat(20) };
  const [violation] = await field.check('Password123!', others);
  mustHold(violation?.code === 'TOO_GUESSABLE', 'the estimator passed a weak password');
  const ours = await eachRound(bench.rounds(), () =>
    longestStall(() => Promise.all(HARDEST.map((text) => field.check(text, others)))),
  );

  const estimate = await loadEstimator();
  const inPlace = await eachRound(bench.rounds(), async () => {
    const times: number[] = [];
    for (const text of HARDEST) times.push(await time(() => estimate(text)));
    return Math.max(...times);
  });
  const cells = (each: number[]) =>
    [median(each), Math.max(...each)].map((ms) => `${ms.toFixed(1)} ms`);
  yield {
    rows: [
      ['The event loop is held, by the hardest passwords', 'Median round', 'Worst round'],
      ['`minStrength`', ...cells(ours)],
      ['zxcvbn-ts called in place', ...cells(inPlace)],
    ],
  };
}
