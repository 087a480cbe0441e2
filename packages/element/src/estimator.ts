import { loadEstimator, type EstimateStrength } from '@passfield/core/policy/strength';

/** zxcvbn for all the fields of a page. Its dictionaries are large, so it loads only on demand. */
class Estimator {
  estimate: EstimateStrength | undefined;
  hasFailed = false;
  #loading: Promise<void> | undefined;

  load(): Promise<void> {
    return (this.#loading ??= loadEstimator().then(
      (estimate) => void (this.estimate = rememberingLast(estimate)),
      (error: Error) => {
        this.hasFailed = true;
        // No fault: the packages are optional, and the server checks the rule anyway.
        console.info(`<password-field> shows no strength meter. ${error.message}`, error.cause);
      },
    ));
  }
}

/** A field is drawn at every key in its form, and a long password takes a frame or two to score. */
function rememberingLast(estimate: EstimateStrength): EstimateStrength {
  let last: { key: string; strength: ReturnType<EstimateStrength> } | undefined;
  return (...question) => {
    const key = JSON.stringify(question);
    if (last?.key !== key) last = { key, strength: estimate(...question) };
    return last.strength;
  };
}

export const estimator = new Estimator();
