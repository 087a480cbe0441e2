import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PassfieldError } from '@passfield/core';

function resolveFrom(file: string | undefined, name: string): string | undefined {
  try {
    return file && createRequire(file).resolve(name);
  } catch {
    return undefined;
  }
}

/** Looks in the project in the working directory, then beside this command. */
function locate(entry: string, carrier?: string): string | undefined {
  return [join(process.cwd(), 'package.json'), import.meta.url]
    .flatMap((from) => (carrier ? [from, resolveFrom(from, carrier)] : [from]))
    .map((from) => resolveFrom(from, entry))
    .find(Boolean);
}

/** Loads a package that the command can do without. */
export function loadIfInstalled<Exports>(name: string): Exports | undefined {
  const file = locate(name);
  return file === undefined ? undefined : (createRequire(import.meta.url)(file) as Exports);
}

/**
 * Loads a database driver.
 * @param carrier A package that depends on the driver, and under pnpm is the only way to it.
 * @throws `MISSING_PEER`
 */
export function loadDriver<Driver>(entry: string, carrier?: string): Driver {
  const name = entry.split('/')[0] as string;
  const file = locate(entry, carrier);
  if (!file) {
    throw new PassfieldError(
      'MISSING_PEER',
      `The ${name} driver is not installed. Run this from your project's folder, or: npm install ${name}`,
    );
  }
  try {
    return createRequire(import.meta.url)(file) as Driver;
  } catch {
    throw brokenDriver(name);
  }
}

export function brokenDriver(name: string): PassfieldError {
  return new PassfieldError(
    'MISSING_PEER',
    `The ${name} driver is installed but does not load. Install it again with this version of Node, or: npm rebuild ${name}`,
  );
}
