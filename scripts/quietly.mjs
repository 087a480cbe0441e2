import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Runs a step of the set-up with its output in a log. If it fails, this shows the log, or its last
 * `linesShown` lines, keeps it and ends the process.
 */
export function runQuietly(command, cwd, { linesShown = Infinity } = {}) {
  // One for each process, since tests run several set-ups at once.
  const log = join(import.meta.dirname, '..', `setup-${process.pid}.log`);
  const file = openSync(log, 'w');
  const { status, error } = spawnSync(command, {
    cwd,
    shell: true,
    stdio: ['ignore', file, file],
    env: {
      JOBS: 'max',
      ...process.env,
      PASSFIELD_SETTING_UP: '1',
      // `npm start --silent` would otherwise silence the reason for a failure too.
      npm_config_loglevel: 'warn',
    },
  });
  closeSync(file);
  if (status === 0) return rmSync(log);

  const lines = readFileSync(log, 'utf8').trimEnd().split('\n');
  console.error(error?.message ?? lines.slice(-linesShown).join('\n'));
  console.error(`Set-up failed at: ${command}\nThe whole log is in ${log}`);
  process.exit(status ?? 1);
}
