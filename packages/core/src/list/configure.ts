import { PassfieldError } from '../base/errors.js';
import { checkKeys } from '../base/option-checks.js';
import type { Field } from '../field/field.js';
import { decodePolicy, encodePolicy } from './live-policy.js';
import type { Storage } from './storage.js';

/** The keys that can change at run time, and the type of each. They are Contember's. */
const KEYS: Readonly<Record<string, string>> = {
  minLength: 'number',
  requireUppercase: 'number',
  requireLowercase: 'number',
  requireDigit: 'number',
  requireSpecial: 'number',
  pattern: 'string',
  checkBlacklist: 'boolean',
  checkHibp: 'boolean',
};

const MAX_PATTERN_LENGTH = 1000;
// A swap is lost only to another that was won, so this many saves can run at once.
const ATTEMPTS = 32;

function readChanges(given: unknown): Record<string, unknown> {
  checkKeys('The password policy', given, Object.keys(KEYS));
  const changes = Object.entries(given as object).filter(
    ([key, value]) => value != null || (key === 'pattern' && value === null),
  );
  for (const [key, value] of changes) {
    if (value !== null && typeof value !== KEYS[key])
      throw new Error(`${key} must be a ${KEYS[key]}.`);
    if (key === 'minLength' && value < 1) throw new Error('minLength must be at least 1.');
    if (key === 'pattern' && value?.length > MAX_PATTERN_LENGTH) {
      throw new Error(`pattern must be at most ${MAX_PATTERN_LENGTH} characters long.`);
    }
  }
  return Object.fromEntries(changes);
}

function asConfigError<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new PassfieldError('INVALID_CONFIG', (error as Error).message);
  }
}

/**
 * Changes a field's policy in the database, and at once in this process. An omitted or null key
 * keeps its value, but `pattern: null` clears the pattern.
 * @throws `INVALID_CONFIG`, having changed nothing.
 */
export async function configurePolicy(
  storage: Storage,
  path: string,
  given: unknown,
): Promise<Field> {
  const changes = asConfigError(() => readChanges(given));
  const policy = storage.policy(path);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const stored = await storage.loadPolicy(path);
    const overrides = { ...decodePolicy(stored), ...changes };
    asConfigError(() => policy.declared.withOverrides(overrides));
    const next = { revision: (stored?.revision ?? 0) + 1, json: encodePolicy(overrides) };
    if (await storage.savePolicy(path, next)) return policy.accept(next);
  }
  throw new PassfieldError('CONFLICT', 'The policy kept changing meanwhile. Try again.');
}
