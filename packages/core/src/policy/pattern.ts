import { warnOnce } from '../base/report.js';
import { SideThread } from '../base/side-thread.js';

/** A pattern that runs out of time on every try counts as not matched. */
const TRY_LIMIT_MS = 50;
/** The limit is wall-clock, so a pause of the process, as under a CPU quota, can use up one try. */
const TRIES = 2;
/** The most backtracking steps, about a millisecond's worth, that we risk on the main thread. */
const INLINE_STEPS = 1_000_000;

interface Question {
  readonly source: string;
  readonly flags: string;
  readonly text: string;
}

/**
 * An upper bound on the steps of a match, by the text's length. Without a repeated group or a
 * back-reference, the start and each quantifier can be tried at every length, and each `|` doubles
 * the ways. Anything else has no bound that is cheap to find.
 */
function stepBound(source: string, flags: string): (length: number) => number {
  const bare = source.replace(/\\[pP]\{[\w=]+\}|\\[^1-9k]|\[(?:\\.|[^\\\]])*\]/gs, 'x');
  if (flags.includes('v') || /\\|\)[*+?{]/.test(bare)) return () => Infinity;
  const quantifiers = bare.replaceAll('(?', '(').match(/[*+?{]/g)?.length ?? 0;
  const ways = 2 ** (bare.split('|').length - 1) * source.length;
  const repeats = Math.max(1, ...(bare.match(/(?<=\{)\d+/g) ?? []).map(Number));
  return (length) => (length + 1) ** (quantifiers + 1) * ways * repeats;
}

// vm's time limit is the only way to stop a running match. It blocks its thread, hence a worker.
const matcher = new SideThread<Question, boolean | null>(`() => {
  const vm = process.getBuiltinModule('node:vm');
  const context = vm.createContext();
  const script = new vm.Script('new RegExp(source, flags).test(text)');
  return (question) => {
    let answer = null;
    for (let tries = 0; answer === null && tries < ${TRIES}; tries++) {
      try {
        answer = script.runInContext(Object.assign(context, question), { timeout: ${TRY_LIMIT_MS} });
      } catch {}
    }
    context.text = '';
    return answer;
  };
}`);

/** A policy's pattern, matched so that a catastrophic one cannot stall the process. */
export class Pattern {
  readonly #regExp: RegExp;
  readonly #steps: (length: number) => number;

  /** `flags` holds neither `g` nor `y`, which make a RegExp remember its last match. */
  constructor(source: string, flags: string) {
    this.#regExp = new RegExp(source, flags);
    this.#steps = stepBound(source, flags);
  }

  async test(text: string): Promise<boolean> {
    if (this.#steps(text.length) <= INLINE_STEPS) return this.#regExp.test(text);
    return (await matcher.ask(this.#question(text))) ?? this.#gaveUp();
  }

  /** For callers that cannot wait: may hold this thread for all of its tries. */
  testSync(text: string): boolean {
    if (this.#steps(text.length) <= INLINE_STEPS) return this.#regExp.test(text);
    return matcher.askSync(this.#question(text)) ?? this.#gaveUp();
  }

  #question(text: string): Question {
    return { source: this.#regExp.source, flags: this.#regExp.flags, text };
  }

  #gaveUp(): false {
    warnOnce(
      'PASSFIELD_SLOW_PATTERN',
      `The password pattern ${this.#regExp} gave no answer in ${TRIES * TRY_LIMIT_MS} ms, so a password was rejected. Simplify it.`,
    );
    return false;
  }
}
