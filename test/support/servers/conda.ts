import { execFile } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CACHE, findProgram } from './process.js';

const run = promisify(execFile);

/** A program that Debian does not package, from conda-forge. Undefined without micromamba. */
export async function fromCondaForge(release: string, name: string): Promise<string | undefined> {
  // An environment records its own path, so it is made in place.
  const prefix = join(CACHE, release.replace('=', '-'));
  const program = join(prefix, 'bin', name);
  if (existsSync(program)) return program;
  if (!findProgram('micromamba')) return undefined;
  try {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    const options = { timeout: 600_000 };
    await run('micromamba', ['create', '-y', '-q', '-p', prefix, ...channel, release], options);
    return program;
  } catch (error) {
    rmSync(prefix, { recursive: true, force: true });
    console.error(`${release} could not be installed.`, error);
    return undefined;
  }
}
