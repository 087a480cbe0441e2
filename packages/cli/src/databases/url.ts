// A URL's options decide which table is changed and whether passwords travel encrypted, and the
// SQL drivers skip those that they do not know. So each must be one that we know, or is refused.
import { readFileSync } from 'node:fs';
import type { PassfieldError } from '@passfield/core';
import { Options } from '@passfield/core/internal';

/** The values that an option may have. */
export type Allowed = readonly string[] | RegExp;
export const ANY = /^/;
export const NUMBER = /^\d{1,6}$/;

/** Prisma's limits on a pool, which the command's one connection keeps to. */
export const POOL_OPTIONS: Readonly<Record<string, Allowed>> = {
  connection_limit: ANY,
  pool_timeout: ANY,
  max_connection_lifetime: ANY,
  max_idle_connection_lifetime: ANY,
  statement_cache_size: ANY,
};

/** A URL up to its options, and those, which a driver may parse differently from `URL`. */
export function splitUrl(url: string): { base: string; query: URLSearchParams } {
  const [base = '', ...rest] = url.split('?');
  return { base, query: new URLSearchParams(rest.join('?')) };
}

/** The refusal of an option, which is named only where it cannot be a piece of a password. */
export function unknownOption(url: string, name: string): PassfieldError {
  const { base, query } = splitUrl(url);
  const hasSecret = url.includes('@', base.length) || /password/i.test([...query.keys()].join());
  return Options.invalidOption(
    hasSecret || !/^[\w.-]{1,40}$/.test(name)
      ? 'The URL has an option that the command does not know. Remove it, and percent-encode any of @ : / ? # & % in a password.'
      : `The command cannot obey the URL's option "${name}". Remove it from --url if it does not matter here.`,
  );
}

/** A URL's options by name. @throws `INVALID_OPTION` for any that is not in `known`. */
export function readOptions(
  url: string,
  known: Readonly<Record<string, Allowed>>,
): Partial<Record<string, string>> {
  // What follows a "#" would be dropped.
  if (url.includes('#')) throw new URIError();
  const options: Record<string, string> = {};
  for (const [name, value] of splitUrl(url).query) {
    const allowed = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!allowed) throw unknownOption(url, name);
    if (!(allowed instanceof RegExp ? allowed.test(value) : allowed.includes(value))) {
      const choices = allowed instanceof RegExp ? '' : ` It takes: ${allowed.join(', ')}.`;
      throw Options.invalidOption(`The command cannot obey this value of "${name}".${choices}`);
    }
    if ((options[name] ??= value) !== value) throw contradiction([name]);
  }
  return options;
}

export function contradiction(names: readonly string[]): PassfieldError {
  return Options.invalidOption(`The URL contradicts itself in: ${names.join(', ')}. Keep one.`);
}

/** The value of an option that has several spellings. */
export function oneOf(
  options: Partial<Record<string, string>>,
  spellings: readonly string[],
): string | undefined {
  const given = spellings.filter((name) => options[name] !== undefined);
  const values = new Set(given.map((name) => options[name]));
  if (values.size > 1) throw contradiction(given);
  return [...values][0];
}

/** The certificate or key in the file that an option names. */
export function readPem(path: string | undefined): string | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path, 'utf8');
  } catch {
    throw Options.invalidOption(
      'A certificate or key that the URL names cannot be read. Check its path in --url.',
    );
  }
}
