import { loadAddon, type Addon } from './addon.js';
import { createEngine } from './engine.js';
import { selfTest } from './self-test.js';
import type { BcryptEngine } from './types.js';

export type { BcryptEngine, BcryptJob } from './types.js';

let outcome: { readonly engine: BcryptEngine | undefined } | undefined;

/**
 * The native bcrypt engine, which computes several hashes at once in one thread.
 *
 * The first call loads the addon and tests it. If either step fails, it emits one process warning
 * (`PASSFIELD_LANES_MISSING` or `PASSFIELD_LANES_SELF_TEST`) and every call returns `undefined`,
 * which leaves the hasher on `bcrypt`.
 *
 * @example
 * import { lanes } from '@passfield/lanes';
 * import { hashers, passwordField } from 'passfield';
 *
 * const field = passwordField({ hasher: hashers.bcrypt({ engine: lanes() }) });
 */
export function lanes(): BcryptEngine | undefined {
  outcome ??= { engine: loadEngine() };
  return outcome.engine;
}

function loadEngine(): BcryptEngine | undefined {
  let addon: Addon;
  try {
    addon = loadAddon();
  } catch (error) {
    return fallBack('PASSFIELD_LANES_MISSING', 'could not load its addon', error);
  }
  try {
    selfTest(addon);
  } catch (error) {
    return fallBack('PASSFIELD_LANES_SELF_TEST', 'failed its self-test', error);
  }
  return createEngine(addon);
}

function fallBack(code: string, problem: string, cause: unknown): undefined {
  process.emitWarning(
    `@passfield/lanes ${problem}, so bcrypt is used instead. ` +
      'To compile it again, run: npm rebuild @passfield/lanes',
    { code, detail: cause instanceof Error ? cause.message : String(cause) },
  );
  return undefined;
}
