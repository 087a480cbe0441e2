import { PassfieldError } from './errors.js';

export function invalidOption(message: string): PassfieldError {
  return new PassfieldError('INVALID_OPTION', message);
}

export function wholeNumber(name: string, value: unknown, least: number, most: number): number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) {
    return value as number;
  }
  throw invalidOption(`${name} must be a whole number from ${least} to ${most}.`);
}

/** Refuses options that are no object, or that hold a key outside `known`. */
export function checkKeys(name: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalidOption(`${name} takes an object with any of: ${known.join(', ')}.`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw invalidOption(`${name} has no option "${unknown}". It takes: ${known.join(', ')}.`);
  }
}
