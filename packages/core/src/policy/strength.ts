// `passfield/policy/strength`: the estimator for a browser. The server's twin is estimator.ts.
import type { Strength } from './rules.js';

/** How hard a password is to guess, for somebody who knows `userInputs`. */
export type EstimateStrength = (password: string, userInputs?: readonly string[]) => Strength;

// Literal names directly inside `try`: a bundler then follows the peers that are installed, and
// leaves the failure to run time where they are not.
async function importPeers() {
  try {
    const { ZxcvbnFactory } = await import('@zxcvbn-ts/core');
    const common = await import('@zxcvbn-ts/language-common');
    const english = await import('@zxcvbn-ts/language-en');
    return { ZxcvbnFactory, common, english };
  } catch (cause) {
    const message =
      'The estimator did not load. It needs @zxcvbn-ts/core, @zxcvbn-ts/language-common and @zxcvbn-ts/language-en.';
    throw Object.assign(new Error(message, { cause }), { code: 'MISSING_PEER' });
  }
}

/**
 * Loads zxcvbn-ts and its dictionaries, which are large. Keep the result.
 *
 * @example
 * checkPassword(text, requirements, { estimateStrength: await loadEstimator() });
 */
export async function loadEstimator(): Promise<EstimateStrength> {
  const { ZxcvbnFactory, common, english } = await importPeers();
  const zxcvbn = new ZxcvbnFactory({
    dictionary: { ...common.dictionary, ...english.dictionary },
    graphs: common.adjacencyGraphs,
    translations: english.translations,
  });
  return (password, userInputs = []) => {
    const { score, feedback } = zxcvbn.check(password, [...userInputs]);
    return { score, hints: [feedback.warning ?? [], feedback.suggestions].flat() };
  };
}
