import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Options } from '@passfield/core/internal';
import { quoted } from './names.js';
import { NUMBER, POOL_OPTIONS, readOptions, splitUrl, type Allowed } from './url.js';

const BUSY_TIMEOUT_MS = 30_000;

// SQLite's own and Prisma's. One connection has no cache to share, and no mode creates a file.
const FILE_OPTIONS: Record<string, Allowed> = {
  ...POOL_OPTIONS,
  mode: ['ro', 'rw', 'rwc'],
  cache: ['shared', 'private'],
  socket_timeout: NUMBER,
};

export interface SqliteSettings {
  readonly path: string;
  /** How long to wait for a lock, in milliseconds. */
  readonly timeout: number;
}

function pathOfFileUrl(url: string): string {
  const path = splitUrl(url).base.slice('file:'.length);
  // URL would take a relative path to start at the root.
  if (!path.startsWith('/')) return decodeURIComponent(path);
  if (/^\/\/(?!\/|localhost\/)/.test(path)) {
    throw Options.invalidOption('A file: URL names no host. Write file:app.db or file:///app.db.');
  }
  return fileURLToPath(`file:${path}`);
}

function existingFile(given: string, advice: string): string {
  // Absolute, so that ":memory:" and "file:" are file names like any other.
  const path = resolve(given);
  if (path !== path.trim()) {
    // The driver would trim it, and open another file.
    throw Options.invalidOption(
      'The SQLite path ends in white space. Remove it, or rename the file.',
    );
  }
  try {
    if (statSync(path).isFile()) return path;
  } catch {
    // Missing or out of reach: the advice is the same.
  }
  throw Options.invalidOption(
    `There is no SQLite file at ${quoted(path)}. Check the path in --url${advice}.`,
  );
}

/** After `sqlite:` comes a path as it is. `file:` starts a real URL, with escapes and options. */
export function sqliteSettings(url: string, write: boolean): SqliteSettings {
  if (!/^file:/i.test(url)) {
    const advice = url.includes('?') ? ': only a file: URL takes options' : '';
    return {
      path: existingFile(url.replace(/^\w+:(\/\/)?/, ''), advice),
      timeout: BUSY_TIMEOUT_MS,
    };
  }
  const { mode, socket_timeout: seconds } = readOptions(url, FILE_OPTIONS);
  if (mode === 'ro' && write) {
    throw Options.invalidOption('The URL has mode=ro, which forbids --write. Remove one of them.');
  }
  const advice = ": a relative one starts at this folder, where Prisma's may start at prisma/";
  return {
    path: existingFile(pathOfFileUrl(url), advice),
    timeout: seconds ? Number(seconds) * 1000 : BUSY_TIMEOUT_MS,
  };
}
