// Builds dist/ for the packages in the given folders, or in this one. npm runs it before packing,
// and when it installs the root from a git URL.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const root = join(import.meta.dirname, '..');
const sourceOf = (name, file = 'index') => join(root, 'packages', name, 'src', `${file}.ts`);

// It stays CommonJS in both formats, beside the chunks that import it.
const LATE_REQUIRE = 'late-require.cjs';

const STALE_LOCK_MS = 20_000;

const policyEntries = {
  policy: sourceOf('core', 'policy/index'),
  'policy/common': sourceOf('core', 'policy/common'),
  'policy/strength': sourceOf('core', 'policy/strength'),
};

/** A package's entries: for servers, for the browser, for either, and its command. */
function entriesOf(name) {
  const element = sourceOf('element');
  const bin = { bin: sourceOf('cli', 'bin') };
  const validateAuth = { 'validate-auth': sourceOf('express', 'validate-auth') };
  switch (name) {
    case 'passfield': {
      const parts = ['mongoose', 'knex', 'express', 'graphql', 'legacy'].map((part) => [
        part,
        sourceOf(part),
      ]);
      const server = { index: sourceOf('core'), ...Object.fromEntries(parts), ...validateAuth };
      return { server, policy: policyEntries, browser: { element }, bin };
    }
    case 'core':
      return {
        server: { index: sourceOf(name), internal: sourceOf(name, 'internal') },
        policy: policyEntries,
      };
    case 'express':
      return { server: { index: sourceOf(name), ...validateAuth } };
    case 'element':
      return { browser: { index: element } };
    case 'cli':
      return { bin };
    default:
      return { server: { index: sourceOf(name) } };
  }
}

/** Changes whenever anything that goes into a build does. */
function fingerprint() {
  const sources = fs.readdirSync(join(root, 'packages')).flatMap((name) => {
    const folder = join(root, 'packages', name, 'src');
    const files = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }) : [];
    return files
      .filter((file) => /(?<!\.test)\.(ts|cjs)$/.test(file))
      .map((file) => join(folder, file));
  });
  const settings = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json', 'scripts/build.mjs'];
  const hash = createHash('sha256');
  for (const file of [...sources.sort(), ...settings.map((name) => join(root, name))]) {
    hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

async function buildPackage(folder) {
  const manifest = JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));
  const name = manifest.name.replace('@passfield/', '');
  const outDir = join(folder, 'dist');
  const stampFile = join(root, 'node_modules', `.passfield-built-${name}`);
  const stamp = fingerprint();
  const isBuilt = fs.existsSync(outDir) && fs.existsSync(stampFile);
  if (isBuilt && fs.readFileSync(stampFile, 'utf8') === stamp) return;

  // A scoped package leaves core to be installed beside it, and takes core's types from its build.
  const needsCore = manifest.dependencies?.['@passfield/core'] !== undefined;
  if (needsCore) await buildPackage(join(root, 'packages', 'core'));

  process.chdir(folder);
  fs.rmSync(stampFile, { force: true });
  fs.rmSync(outDir, { recursive: true, force: true });
  const { build } = await import('tsup');
  const bundled = join(root, 'tsconfig.base.json');
  const common = {
    config: false,
    silent: true,
    outDir,
    target: 'node20',
    format: ['esm', 'cjs'],
    removeNodeProtocol: false,
    external: [`./${LATE_REQUIRE}`],
    esbuildOptions(options, { format }) {
      // esbuild remembers the working directory of its first build.
      options.absWorkingDir = folder;
      if (format !== 'cjs') return;
      // tsup's own stand-in reads __filename on load, which throws inside an ESM bundle. Core asks
      // late-require.cjs instead, and lanes is never bundled.
      options.define['import.meta.url'] = name === 'lanes' ? '__filename' : 'undefined';
    },
    tsconfig: needsCore ? join(root, 'tsconfig.scoped.json') : bundled,
  };
  const local = (entries) =>
    Object.fromEntries(Object.entries(entries).map(([key, file]) => [key, relative(folder, file)]));
  const { server, policy, browser, bin } = entriesOf(name);
  // Shared chunks give all entries of one format the same copy of core. With treeshake, Rollup
  // writes the CommonJS ones.
  const shared = { splitting: true, treeshake: true };
  if (server) await build({ ...common, ...shared, entry: local(server), dts: true });
  if (server?.['validate-auth']) {
    // Its CommonJS module is the function itself, which tsup declares as a default export.
    const types = join(outDir, 'validate-auth.d.cts');
    const entry = name === 'express' ? 'index' : 'express';
    fs.writeFileSync(
      types,
      `import { validateAuth } from './${entry}.cjs';\nexport = validateAuth;\n`,
    );
  }
  // Apart from the others, since sharing would cut core into more chunks, and each slows an import.
  if (policy) await build({ ...common, entry: local(policy), splitting: false, dts: true });
  if (bin) await build({ ...common, entry: local(bin), format: ['esm'] });
  if (browser) {
    // One file, which a page can load with a script tag. It imports only the estimator, on demand.
    const whole = {
      tsconfig: bundled,
      noExternal: [/^(?!@zxcvbn-ts\/)/],
      external: [/^@zxcvbn-ts\//],
      splitting: false,
      target: 'es2022',
    };
    await build({ ...common, ...whole, entry: local(browser), platform: 'browser', dts: true });
  }
  if (name === 'passfield' || name === 'core') {
    fs.copyFileSync(join(root, 'packages/core/src/base', LATE_REQUIRE), join(outDir, LATE_REQUIRE));
  }
  if (folder !== root) fs.copyFileSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
  fs.writeFileSync(stampFile, stamp);
}

/** Several test files pack at once, and a build begins by removing dist/. */
async function waitForOtherBuilds() {
  const lock = join(root, 'node_modules', '.passfield-building');
  while (!fs.mkdirSync(lock, { recursive: true })) {
    // A build that was killed has left its lock behind.
    const since = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - since > STALE_LOCK_MS) fs.rmSync(lock, { recursive: true, force: true });
    await sleep(200);
  }
  setInterval(() => fs.utimesSync(lock, new Date(), new Date()), 1000).unref();
  process.on('exit', () => fs.rmSync(lock, { recursive: true, force: true }));
}

// Installing the workspace runs the root's `prepare` too, but nothing there needs a build.
if (!process.env.PASSFIELD_SETTING_UP) {
  if (!fs.existsSync(join(root, 'node_modules', 'tsup'))) {
    execFileSync(process.execPath, [join(root, 'scripts', 'setup.mjs')], { stdio: 'inherit' });
  }
  await waitForOtherBuilds();
  const folders = process.argv.length > 2 ? process.argv.slice(2) : ['.'];
  for (const folder of folders.map((name) => resolve(name))) await buildPackage(folder);
}
