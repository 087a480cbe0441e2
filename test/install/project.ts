import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

// What `npm test` and Vitest put in the environment would point npm and Jest back at this clone.
export const cleanEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_local_prefix|command)|VITEST|NODE_PATH|INIT_CWD)/.test(
        name,
      ),
  ),
);

/** Runs a program and gives its stdout. A failure carries all that it printed. */
export function run(cwd: string, [program, ...args]: string[], env = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: { ...cleanEnvironment, ...env } }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** A package as this workspace has it installed. */
export const installed = (name: string, under = 'test') =>
  fs.realpathSync(join(ROOT, under, 'node_modules', name));

export const binOf = (name: string, file: string, under = 'test') => [
  process.execPath,
  join(installed(name, under), file),
];

/** Temporary folders, and a way to remove them all. */
export function sandbox() {
  const base = fs.mkdtempSync(join(tmpdir(), 'passfield-install-'));

  /** What a fresh clone would hold if all were committed. Gives its folder. */
  async function workingTree() {
    const folder = fs.mkdtempSync(join(base, 'clone-'));
    const list = ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
    const files = (await run(ROOT, list)).split('\0');
    for (const file of files.filter((name) => name && fs.existsSync(join(ROOT, name)))) {
      fs.cpSync(join(ROOT, file), join(folder, file));
    }
    return folder;
  }

  return {
    remove: () => fs.rmSync(base, { recursive: true, force: true }),

    /** `npm pack` in a folder of the workspace. Gives the tarball. */
    async pack(folder: string) {
      const output = await run(join(ROOT, folder), [
        'npm',
        'pack',
        '--silent',
        '--pack-destination',
        base,
      ]);
      return join(base, output.trim().split('\n').at(-1));
    },

    workingTree,

    /** A repository whose one commit is the working tree, so that unsaved work is tested too. */
    async repository() {
      const folder = await workingTree();
      const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com'];
      for (const args of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-m', 'Snapshot']]) {
        await run(folder, [...git, ...args]);
      }
      return `git+file://${folder}`;
    },

    /** An empty folder in which npm has installed `specs`. */
    async project(...specs: string[]) {
      const folder = fs.mkdtempSync(join(base, 'project-'));
      const write = (name, text) => {
        fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
        fs.writeFileSync(join(folder, name), text);
      };
      write('package.json', '{ "private": true }');
      await run(folder, [
        'npm',
        'install',
        '--prefer-offline',
        '--no-audit',
        '--no-fund',
        ...specs,
      ]);
      return {
        folder,
        write,
        has: (name) => fs.existsSync(join(folder, 'node_modules', name)),
        run: (command, env) => run(folder, command, env),
        /** Borrows the workspace's SQLite, which would take minutes to compile again. */
        addSqlite: () =>
          fs.symlinkSync(installed('better-sqlite3'), join(folder, 'node_modules/better-sqlite3')),
      };
    },
  };
}
