// `minStrength` on the server: zxcvbn-ts, an optional peer. The browser's twin is strength.ts.
import { gate } from '../base/concurrency.js';
import { loadPackage, locatePackage } from '../base/packages.js';
import type { Priority } from '../base/scheduler.js';
import { SideThread } from '../base/side-thread.js';
import type { Strength } from './rules.js';

const PEERS = ['@zxcvbn-ts/core', '@zxcvbn-ts/language-common', '@zxcvbn-ts/language-en'] as const;

/** An estimate takes a few milliseconds up to here, and tens of them for the longest texts. */
const LONGEST_IN_PLACE = 32;

interface Question {
  readonly password: string;
  readonly userInputs: readonly string[];
}

const estimator = new SideThread<Question, Strength>(
  `(core, common, english) => {
    const zxcvbn = new core.ZxcvbnFactory({
      dictionary: { ...common.dictionary, ...english.dictionary },
      graphs: common.adjacencyGraphs,
      translations: english.translations,
    });
    return ({ password, userInputs }) => {
      const { score, feedback } = zxcvbn.check(password, userInputs);
      return { score, hints: [feedback.warning ?? [], feedback.suggestions].flat() };
    };
  }`,
  PEERS,
);

/**
 * Finds the peers without loading them, unless only a bundle has them.
 * @throws `MISSING_PEER`
 */
export function findEstimator(): void {
  for (const name of PEERS) {
    try {
      locatePackage(name);
    } catch {
      loadPackage(name, `minStrength needs its optional peers: npm install ${PEERS.join(' ')}`);
    }
  }
}

// The thread answers in order of arrival, so a batch keeps only a few rows ahead of a sign-up.
const batchTurn = gate(4);

export function estimate(question: Question, priority: Priority): Promise<Strength> {
  const ask = (): Promise<Strength> => estimator.ask(question);
  return priority === 'batch' ? batchTurn(ask) : ask();
}

/** Undefined for a text that would hold this thread too long. The write itself still checks it. */
export function estimateSync(question: Question): Strength | undefined {
  return question.password.length <= LONGEST_IN_PLACE ? estimator.askSync(question) : undefined;
}
