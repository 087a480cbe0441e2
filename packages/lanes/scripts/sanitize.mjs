// Runs the whole addon inside Node under AddressSanitizer and UBSan, then checks that an optimised
// build wipes its stack. Needs Linux, gcc and Node's headers. The addon in build/ is left alone.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const nodePrefix = process.env.npm_config_nodedir ?? join(process.execPath, '..', '..');
const scratch = mkdtempSync(join(tmpdir(), 'lanes-sanitize-'));

const STRICT = ['-std=c11', '-Wall', '-Wextra', '-Wpedantic', '-Wconversion', '-Werror'];

function run(command, args, env) {
  execFileSync(command, args, { cwd: root, stdio: 'inherit', env: { ...process.env, ...env } });
}

function runSanitized(...defines) {
  const addon = join(scratch, 'lanes.node');
  run('gcc', [
    ...STRICT,
    ...defines,
    ...['-O1', '-g', '-fno-omit-frame-pointer', '-shared', '-fPIC'],
    '-fsanitize=address,undefined,bounds-strict,float-cast-overflow',
    '-fno-sanitize-recover=all',
    ...['-isystem', join(nodePrefix, 'include', 'node')],
    ...['native/addon.c', 'native/bcrypt.c', '-o', addon],
  ]);
  // Node itself is not instrumented, so the runtime has to be loaded ahead of it.
  const runtime = execFileSync('gcc', ['-print-file-name=libasan.so'], { encoding: 'utf8' });
  run(process.execPath, ['--import', 'tsx', 'test/exercise-addon.ts', addon], {
    LD_PRELOAD: runtime.trim(),
    ASAN_OPTIONS: 'detect_stack_use_after_return=1',
    LSAN_OPTIONS: 'suppressions=test/known-leaks.supp:print_suppressions=0',
    UBSAN_OPTIONS: 'print_stacktrace=1',
  });
}

// Link-time optimisation gives the compiler its best chance to drop a wipe.
function checkWiping() {
  const program = join(scratch, 'stack-residue');
  run('gcc', [
    ...STRICT,
    ...['-O3', '-fno-tree-vectorize', '-flto', '-pthread'],
    ...['test/stack-residue.c', 'native/bcrypt.c', '-o', program],
  ]);
  run(program, []);
}

try {
  runSanitized();
  // What other processors run, which this one may never choose.
  runSanitized('-DLANES_PORTABLE');
  checkWiping();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
