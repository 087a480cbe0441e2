import { Options } from '@passfield/core/internal';

/**
 * An option that holds one of the old system's secrets. The error never quotes it.
 * @throws `INVALID_OPTION`
 */
export function secretText(name: string, value: unknown): string {
  if (typeof value === 'string' && value !== '') return value;
  throw Options.invalidOption(
    `${name} is empty or no string. If it comes from the environment, is the variable set?`,
  );
}
