// Each test runs a real process against a scratch copy of the package, holding the files that it
// publishes and its source bundled into dist/.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import bcrypt from 'bcrypt';
import { build } from 'tsup';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import manifest from '../package.json';

const ADDON = join('build', 'Release', 'lanes.node');
const root = join(import.meta.dirname, '..');
const setting = '$2b$04$aLoneSaltForTheseTest.';
const expected = bcrypt.hashSync('secret', setting);
const hashing = `lanes().hash([{ key: Buffer.from('secret'), setting: '${setting}' }])`;

let scratch: string;
let copy: string;

beforeAll(async () => {
  scratch = fs.mkdtempSync(join(tmpdir(), 'lanes-'));
  await build({
    entry: { index: join(root, 'src', 'index.ts') },
    outDir: join(scratch, 'dist'),
    format: ['esm', 'cjs'],
    outExtension: ({ format }) => ({ js: format === 'esm' ? '.js' : '.cjs' }),
    shims: true,
    silent: true,
    config: false,
  });
});

beforeEach(() => {
  copy = fs.mkdtempSync(join(scratch, 'copy-'));
  for (const path of ['package.json', ...manifest.files]) {
    fs.cpSync(join(path === 'dist' ? scratch : root, path), join(copy, path), { recursive: true });
  }
});

afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

function spawn(command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: copy,
    encoding: 'utf8',
    timeout: 100_000,
  });
  return { status, stdout: stdout.trim(), stderr };
}

const npmRun = (script: string) => spawn('npm', 'run', '--silent', script);

function run(code: string, extension: 'mjs' | 'cjs' = 'mjs') {
  const load =
    extension === 'mjs'
      ? "import { lanes } from '@passfield/lanes';"
      : "const { lanes } = require('@passfield/lanes');";
  fs.writeFileSync(join(copy, `main.${extension}`), `${load}\n${code}`);
  return spawn(process.execPath, `main.${extension}`);
}

function edit(path: string, from: string, to: string) {
  fs.writeFileSync(join(copy, path), fs.readFileSync(join(copy, path), 'utf8').replace(from, to));
}

function expectFallback(code: string) {
  const { status, stdout, stderr } = run('console.log(lanes(), lanes())');
  expect({ status, stdout }).toEqual({ status: 0, stdout: 'undefined undefined' });
  expect(stderr.match(/\[\w+\] Warning/g)).toEqual([`[${code}] Warning`]);
}

describe('with a working addon', () => {
  const quietly = (stdout: string) => ({ status: 0, stdout, stderr: '' });

  beforeEach(() => fs.cpSync(join(root, ADDON), join(copy, ADDON)));

  it.each(['mjs', 'cjs'] as const)('an .%s program gets its hash, then exits', (extension) => {
    expect(run(`${hashing}.then(([hash]) => console.log(hash))`, extension)).toEqual(
      quietly(expected),
    );
  });

  it('every call gives the same engine', () => {
    expect(run('console.log(lanes().lanes, lanes() === lanes())')).toEqual(quietly('5 true'));
  });

  it('worker threads hash beside the main thread', () => {
    const result = run(`
      import { isMainThread, Worker } from 'node:worker_threads';
      if (isMainThread) for (const _ of [1, 2]) new Worker(import.meta.filename);
      console.log(...(await ${hashing}));`);
    expect(result).toEqual(quietly([expected, expected, expected].join('\n')));
  });

  it('a worker can be terminated with hashes under way', () => {
    const result = run(`
      import { once } from 'node:events';
      import { isMainThread, parentPort, Worker } from 'node:worker_threads';
      if (isMainThread) {
        const worker = new Worker(import.meta.filename);
        await once(worker, 'message');
        await worker.terminate();
        console.log(...(await ${hashing}));
      } else {
        for (let call = 0; call < 8; call++) ${hashing.replace('$04$', () => '$09$')};
        parentPort.postMessage('hashing');
      }`);
    expect(result).toEqual(quietly(expected));
  });
});

describe('lanes() gives undefined and warns once', () => {
  it('when the addon is missing', () => {
    expectFallback('PASSFIELD_LANES_MISSING');
  });

  it('when the addon is no library for this platform', () => {
    fs.cpSync(join(root, 'binding.gyp'), join(copy, ADDON));
    expectFallback('PASSFIELD_LANES_MISSING');
  });

  it('when the addon computes wrong hashes', () => {
    edit('native/pi-words.h', '0x3ac372e6', '0x3ac372e7');
    expect(npmRun('install').status).toBe(0);
    expectFallback('PASSFIELD_LANES_SELF_TEST');
  });
});

describe('compiling', () => {
  it('happens on install, and again only when a source changes', () => {
    const builtAt = () => fs.statSync(join(copy, ADDON)).mtimeMs;
    expect(npmRun('install')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(run(`console.log(...(await ${hashing}))`).stdout).toBe(expected);
    const first = builtAt();

    expect(npmRun('build:native')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(builtAt()).toBe(first);

    edit('native/wipe.h', '#endif', '#endif /* changed */');
    expect(npmRun('build:native').status).toBe(0);
    expect(builtAt()).not.toBe(first);
  });

  it('fails build:native on an error, but not the install', () => {
    edit('native/wipe.h', '#endif', '#error broken on purpose\n#endif');
    const stderr = expect.stringContaining('broken on purpose');
    expect(npmRun('build:native')).toMatchObject({ status: 1, stderr });
    expect(npmRun('install')).toMatchObject({ status: 0, stderr });
    expectFallback('PASSFIELD_LANES_MISSING');
  });
});
