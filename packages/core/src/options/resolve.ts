import { invalidOption } from '../base/option-checks.js';
import { warnOnce } from '../base/report.js';
import { bcrypt } from '../hashers/bcrypt.js';
import { algorithmOf, type Hasher } from '../hashers/hasher.js';
import type { HashingOptions } from '../hashers/hashing.js';
import type { LeakCheckOptions } from '../policy/leaked.js';
import { RULE_ORDER, type Requirements } from '../policy/requirements.js';
import { MAX_BYTES } from '../policy/text.js';
import { checkForeignKeys } from './foreign-keys.js';
import { PRESETS, type Preset } from './presets.js';
import { readSpellings } from './spellings.js';
import { READERS, type Settings, type Validator } from './values.js';

/** A declaration with its preset and the defaults filled in. */
export interface ResolvedOptions extends HashingOptions {
  readonly requirements: Requirements;
  readonly keepOnEmpty: boolean;
  readonly confirmPath: string | undefined;
  readonly changedAt: string | undefined;
  readonly notSimilarTo: readonly string[];
  readonly validators: readonly Validator[];
  /** Kept while the check is off, since the run-time policy can turn it on. */
  readonly leakCheck: LeakCheckOptions;
}

const DEFAULTS: Omit<Settings, 'workFactor' | 'confirmPath' | 'changedAt' | 'pepper'> = {
  hasher: bcrypt(),
  acceptTruncated: true,
  costLimit: {},
  legacy: [],
  isRequired: false,
  keepOnEmpty: false,
  minLength: 8,
  maxLength: 72,
  rejectCommon: true,
  requireUppercase: 0,
  requireLowercase: 0,
  requireDigit: 0,
  requireSpecial: 0,
  requireLetter: 0,
  specialChars: null,
  asciiOnly: false,
  pattern: null,
  checkLeaked: false,
  minStrength: 0,
  notSimilarTo: [],
  validate: [],
  messages: {},
};

function presetOf(name: unknown): Preset {
  if (name === undefined) return { defaults: {} };
  if (typeof name === 'string' && Object.hasOwn(PRESETS, name)) {
    return PRESETS[name as keyof typeof PRESETS];
  }
  throw invalidOption(`preset must be one of: ${Object.keys(PRESETS).join(', ')}.`);
}

function limitWorkFactor(given: number | undefined): number | undefined {
  if (given === undefined) return undefined;
  const limited = Math.min(Math.max(given, 4), 31);
  if (limited !== given) {
    warnOnce('PASSFIELD_WORK_FACTOR', `workFactor ${given} is outside 4..31; using ${limited}.`);
  }
  return limited;
}

/** A preset's bcrypt cost gives way to a hasher that has a cost of its own. */
function presetWorkFactor(
  { defaults: { workFactor } }: Preset,
  hasher: Hasher,
): number | undefined {
  try {
    return algorithmOf(hasher, workFactor) && workFactor;
  } catch {
    return undefined;
  }
}

function checkSatisfiable(rules: Requirements): void {
  const most = Math.min(rules.maxLength || MAX_BYTES, MAX_BYTES);
  if (most < rules.minLength) {
    throw invalidOption(
      'FieldType.Password: options - maximum password length cannot be less than the minimum length.',
    );
  }
  const letters = Math.max(rules.requireUppercase + rules.requireLowercase, rules.requireLetter);
  if (letters + rules.requireDigit + rules.requireSpecial > most) {
    throw invalidOption(`No password of at most ${most} characters holds all the required ones.`);
  }
}

/**
 * Checks a declaration and fills it in. `overrides` is the run-time policy, which goes on top.
 * @throws `INVALID_OPTION`
 */
export function resolveOptions(
  declaration: Readonly<Record<string, unknown>>,
  overrides: Readonly<Record<string, unknown>> = {},
): ResolvedOptions {
  if (typeof declaration !== 'object' || declaration === null) {
    throw invalidOption('The options of a Password field must be an object.');
  }
  checkForeignKeys(declaration);
  // Unlike any other option, an undefined pepper is refused: it is a variable that was not set.
  if ('pepper' in declaration && declaration.pepper === undefined) READERS.pepper('', 'pepper');
  const preset = presetOf(declaration.preset);
  const declared = readSpellings(declaration, preset.coerce);
  const settings = { ...DEFAULTS, ...preset.defaults, ...declared, ...readSpellings(overrides) };
  const {
    hasher,
    workFactor: _,
    acceptTruncated,
    costLimit,
    legacy,
    pepper,
    ...forWrites
  } = settings;
  const { keepOnEmpty, confirmPath, changedAt, validate, ...policy } = forWrites;
  const { pattern, notSimilarTo, minStrength, ...rules } = policy;
  const order = preset.order?.(Object.keys(declared)) ?? [...RULE_ORDER];
  if (notSimilarTo.length > 0) order.push('TOO_SIMILAR');
  if (minStrength > 0) order.push('TOO_GUESSABLE');
  const requirements: Requirements = Object.freeze({
    ...rules,
    letters: preset.letters ?? 'ascii',
    pattern: pattern?.source ?? null,
    patternFlags: pattern?.flags ?? '',
    checkLeaked: rules.checkLeaked !== false,
    ...(notSimilarTo.length > 0 && { notSimilarTo: Object.freeze(notSimilarTo) }),
    ...(minStrength > 0 && { minStrength }),
    order: Object.freeze(order),
    messages: Object.freeze({ ...preset.defaults.messages, ...declared.messages }),
  });
  checkSatisfiable(requirements);
  const leakCheck = declared.checkLeaked || {};
  return {
    hasher,
    workFactor: limitWorkFactor(declared.workFactor) ?? presetWorkFactor(preset, hasher),
    acceptTruncated,
    costLimit,
    legacy,
    pepper,
    keepOnEmpty,
    confirmPath,
    changedAt,
    notSimilarTo,
    validators: validate,
    requirements,
    leakCheck: { ...leakCheck, timeoutMs: leakCheck.timeoutMs ?? preset.leakTimeoutMs },
  };
}
