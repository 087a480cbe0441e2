import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { isAvailable, scratchDatabase } from '../support/databases.js';
import { examplesIn, PAGES, readmeExample, textOf, withRequire } from './markdown.js';
import { binOf, ROOT, run, sandbox } from './project.js';

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const SCOPED = [
  'core',
  'mongoose',
  'knex',
  'express',
  'graphql',
  'legacy',
  'element',
  'cli',
  'lanes',
];
const TYPES = ['@types/node@20'];
const JEST_OPTIONS = "mongoose.version >= '9' ? { runtimeAdapters: { os: require('os') } } : {}";
const box = sandbox();
const tarballs = {};

beforeAll(async () => {
  tarballs.root = await box.pack('.');
  for (const name of SCOPED) tarballs[name] = await box.pack(`packages/${name}`);
});
afterAll(box.remove);

/** Runs the README's example for an ORM by import, by require, and under Jest's default loader. */
async function expectReadmeToRun(project, orm, scoped = false) {
  const code = readmeExample(orm).replaceAll("'passfield/", scoped ? "'@passfield/" : '$&');
  // Each console.log in the example is followed by what it prints.
  const expected = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map((match) => match[1]);
  expect(expected).toEqual(expect.arrayContaining(['true', 'false']));
  const main = `async function main() {\n${withRequire(code)}\n}`;
  project.write('example.mjs', code);
  project.write('example.cjs', `${main}\nmain();`);
  // MongoDB's 7.10 driver loads `os` by import(), which Jest's default loader lacks.
  const forJest = main.replace(/(mongoose\.connect\(.*)\);/, `$1, ${JEST_OPTIONS});`);
  project.write(
    'example.test.js',
    `${forJest}
    test('the example', async () => {
      console.log = (value) => process.stdout.write(value + '\\n');
      await main();
    }, 120000);`,
  );
  const node = [process.execPath, '--no-experimental-require-module'];
  for (const command of [
    [...node, 'example.mjs'],
    [...node, 'example.cjs'],
    binOf('jest', 'bin/jest.js'),
  ]) {
    const scratch = orm === 'mongoose' ? await scratchDatabase('mongodb') : undefined;
    if (scratch) onTestFinished(scratch.drop);
    const output = await project.run(command, { MONGODB_URL: scratch?.url });
    expect(output.trim().split('\n')).toEqual(expected);
  }
}

function typeCheck(project, files, options = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'nodenext',
    ...options,
  };
  for (const [name, code] of Object.entries(files)) project.write(name, code);
  project.write('tsconfig.json', JSON.stringify({ compilerOptions, files: Object.keys(files) }));
  return project.run(binOf('typescript', 'bin/tsc', '.'));
}

/** An adapter's type fixtures, each as an ES module and, in a function, as CommonJS. */
function typeFixtures(orm, scoped = false) {
  const folder = join(ROOT, 'test', orm, 'types');
  return Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name.endsWith('.ts'))
      .map((name) => [
        name.replace(/ts$/, 'mts'),
        readFileSync(join(folder, name), 'utf8').replaceAll(
          "'passfield/",
          scoped ? "'@passfield/" : '$&',
        ),
      ]),
  );
}

const commonJsFixture = (orm, scoped = false) => ({
  'readme.cts': readmeExample(orm)
    .replaceAll("'passfield/", scoped ? "'@passfield/" : '$&')
    .replace(
      /\n\n(.*)/s,
      '\nexport async function main() {\n$1\n// @ts-expect-error\nuser._.pasword;\n}',
    ),
});

describe.each([
  ['the root tarball', false],
  ['the scoped tarballs', true],
])('%s', (_, scoped) => {
  const ours = (orm) => (scoped ? [tarballs.core, tarballs[orm]] : [tarballs.root]);

  it('serves a Knex user, without Mongoose', async () => {
    const project = await box.project(...ours('knex'), scoped ? 'knex@2.5' : 'knex@3', ...TYPES);
    project.addSqlite();
    expect([project.has('knex'), project.has('mongoose'), project.has('express')]).toEqual([
      true,
      false,
      false,
    ]);
    await expectReadmeToRun(project, 'knex', scoped);
    const files = { ...typeFixtures('knex', scoped), ...commonJsFixture('knex', scoped) };
    // Knex 2.5's own declarations fail TypeScript 5.9's check, and are not callable under nodenext.
    const options = scoped ? { skipLibCheck: true, module: 'preserve' } : {};
    expect(await typeCheck(project, files, options)).toBe('');
  });

  it.skipIf(!isAvailable('mongodb')).each([8, 9])(
    'serves a Mongoose %i user, without Knex',
    async (major) => {
      const project = await box.project(...ours('mongoose'), `mongoose@${major}`, ...TYPES);
      expect([project.has('mongoose'), project.has('knex')]).toEqual([true, false]);
      await expectReadmeToRun(project, 'mongoose', scoped);
      const files = { ...typeFixtures('mongoose', scoped), ...commonJsFixture('mongoose', scoped) };
      expect(await typeCheck(project, files)).toBe('');
    },
  );
});

it('installs from a git URL with plain npm', async () => {
  const project = await box.project(await box.repository(), 'knex@3', 'mongoose@9');
  project.addSqlite();
  await expectReadmeToRun(project, 'knex');
  if (isAvailable('mongodb')) await expectReadmeToRun(project, 'mongoose');
  expect(await project.run(['node_modules/.bin/passfield', '--help'])).toContain('audit');
});

it.each(['root', ...SCOPED])('%s passes publint and @arethetypeswrong/cli', async (name) => {
  const publint = await run(ROOT, [
    'test/node_modules/.bin/publint',
    'run',
    tarballs[name],
    '--strict',
  ]);
  expect(publint).toContain('All good');
  // The command has nothing to import, and so no types.
  if (name === 'cli') return;
  expect(await run(ROOT, ['test/node_modules/.bin/attw', tarballs[name]])).toContain(
    'No problems found',
  );
});

describe.each([
  ['passfield/element', ['root']],
  ['@passfield/element', ['core', 'element']],
])('%s', (entry, packages) => {
  const install = (...more) => box.project(...packages.map((name) => tarballs[name]), ...more);
  const main = `import '${entry}';`;
  const bundle = async ({ folder }) => {
    const stdin = { contents: main, resolveDir: folder };
    const options = { bundle: true, splitting: true, format: 'esm', outdir: '.', write: false };
    return (await build({ stdin, ...options })).outputFiles.map(({ contents }) => contents.length);
  };

  it('bundles and type-checks without the estimator or React', async () => {
    const project = await install();
    expect(await bundle(project)).toHaveLength(1);
    expect(await typeCheck(project, { 'main.mts': main })).toBe('');
  });

  it('leaves the estimator to chunks of its own, and has JSX types', async () => {
    const estimator = ['core', 'language-common', 'language-en'].map(
      (name) => `@zxcvbn-ts/${name}@4`,
    );
    const project = await install(...estimator, '@types/react@19');
    const [first, ...chunks] = await bundle(project);
    expect(first).toBeLessThan(60_000);
    expect(Math.max(...chunks)).toBeGreaterThan(500_000);

    const sources = {
      'docs.tsx': /```tsx\n(.*?)```/s.exec(textOf('docs/element.md'))[1],
      'props.tsx': readFileSync(join(ROOT, 'test/browser/types/props.tsx'), 'utf8'),
    };
    for (const name in sources)
      sources[name] = sources[name].replaceAll('passfield/element', entry);
    expect(await typeCheck(project, sources, { jsx: 'react-jsx' })).toBe('');
  });
});

describe('with every peer', () => {
  let project;
  beforeAll(async () => {
    const peers = ['knex@3', 'mongoose@9', 'express@5', 'graphql@16', '@node-rs/argon2@2'];
    const usedInDocs = [
      '@types/express@5',
      'express-session@1',
      '@types/express-session@1',
      'graphql-yoga@5',
      'ioredis@5',
      'jose@6',
      'objection@3',
    ];
    project = await box.project(...Object.values(tarballs), ...peers, ...usedInDocs, ...TYPES);
    project.addSqlite();
  });
  const evaluate = async (code) => {
    project.write(
      'check.mjs',
      `import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);\n${code}`,
    );
    return JSON.parse(await project.run([process.execPath, 'check.mjs']));
  };

  it('exports exactly the public API, by import and by require', async () => {
    const shared = ['Types', 'hashed', 'hashers', 'passphrase', 'violationsOf'];
    const api = {
      '': [...shared, 'PassfieldError', 'PasswordAuthStrategy', 'passwordField'],
      knex: [...shared, 'knexAdapter', 'passwordColumn', 'unguarded', 'withLists'],
      mongoose: [...shared, 'Password', 'listOf', 'mongooseAdapter', 'passwordJsonSchema'],
      express: ['authRouter', 'bodyErrorHandler', 'validateAuth'],
      graphql: ['passwordSchema'],
      legacy: ['legacy'],
      element: [],
      policy: ['checkPassword', 'listRules'],
      'policy/common': ['commonPasswords'],
      'policy/strength': ['loadEstimator'],
    };
    const expected = { '@passfield/lanes': ['lanes'] };
    for (const [entry, names] of Object.entries(api)) {
      const scoped = /^($|policy)/.test(entry) ? join('core', entry) : entry;
      expected[join('passfield', entry)] = expected[`@passfield/${scoped}`] = names.sort();
    }
    const found = await evaluate(`
      const [imported, required] = [{}, {}];
      for (const entry of ${JSON.stringify(Object.keys(expected))}) {
        imported[entry] = Object.keys(await import(entry)).sort();
        required[entry] = Object.keys(require(entry)).sort();
      }
      console.log(JSON.stringify([imported, required]));`);
    expect(found).toEqual([expected, expected]);
  });

  it('gives validate-auth as a function, by import and by require', async () => {
    for (const entry of ['passfield/validate-auth', '@passfield/express/validate-auth']) {
      const found = await evaluate(`
        import imported from '${entry}';
        const check = (make) => make({ password: { minLength: 9 } }).validPassword;
        const checks = [imported, require('${entry}')].map(check);
        console.log(JSON.stringify(checks.flatMap((isValid) => ['Kite-417', 'Kite-4178'].map(isValid))));`);
      expect(found).toEqual([false, true, false, true]);
    }
    const use = 'export const isValid: boolean = validateAuth().validPassword("");';
    const files = {
      'required.cts': `import validateAuth = require('passfield/validate-auth');\n${use}`,
      'imported.mts': `import validateAuth from 'passfield/validate-auth';\n${use}`,
    };
    expect(await typeCheck(project, files, { skipLibCheck: true })).toBe('');
  });

  it('knows the types, wrappers, hashers, lists and errors of another build', async () => {
    const found = await evaluate(`
      import * as esm from 'passfield';
      import { knexAdapter, passwordColumn, Types } from 'passfield/knex';
      import { lanes } from '@passfield/lanes';
      const cjs = require('@passfield/core');
      const db = require('knex')({ client: 'better-sqlite3', connection: ':memory:', useNullAsDefault: true });
      await db.schema.createTable('User', (t) => [t.increments(), t.string('email'), passwordColumn(t, 'password')]);
      const hasher = cjs.hashers.bcrypt({ engine: lanes() });
      const fields = { email: { type: cjs.Types.Text }, password: { type: cjs.Types.Password, workFactor: 5, hasher } };
      const list = knexAdapter(db).createList('User', { fields });
      const hash = await cjs.passwordField({ hasher: cjs.hashers.argon2id() }).hash('plum tractor violin');
      const plain = await esm.passwordField({ workFactor: 4 }).hash('plum tractor violin');
      await list.create({ email: 'a', password: cjs.hashed(plain) });
      const error = await list.create({ password: 'zq9x' }).catch((error) => error);
      const { success } = await new cjs.PasswordAuthStrategy({ list }).validate({ email: 'a', password: 'plum tractor violin' });
      console.log(JSON.stringify({
        sameType: cjs.Types.Password === Types.Password && esm.Types.Password === Types.Password,
        lanes: lanes().lanes > 1,
        argon2: await esm.passwordField().compare('plum tractor violin', hash),
        error: [error instanceof cjs.PassfieldError, cjs.violationsOf(error)[0].code],
        signIn: [success, (await db('User').first()).password.slice(0, 7)],
      }));
      await db.destroy();`);
    expect(found).toEqual({
      sameType: true,
      lanes: true,
      argon2: true,
      error: [true, 'TOO_SHORT'],
      signIn: [true, '$2b$05$'],
    });
  });

  it('bundles passfield/policy for a browser in under 4 KB gzipped', async () => {
    const stdin = { contents: "export * from 'passfield/policy'", resolveDir: project.folder };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
      write: false,
    });
    expect(outputFiles[0].text).toContain('TOO_SHORT');
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(4000);
  });

  it('type-checks every example in the docs', async () => {
    // The recipes need their stacks, and are checked in test/stacks.
    const pages = PAGES.filter((page) => page !== 'docs/recipes.md');
    const examples = pages.flatMap((page) =>
      examplesIn(page).map((code, index) => [
        `docs/${page.replace(/\W/g, '-')}-${index + 1}.ts`,
        `${code}\nexport {};`,
      ]),
    );
    project.write('docs/package.json', '{ "type": "module" }');
    const users = readFileSync(join(import.meta.dirname, 'users.ts'), 'utf8');
    const files = { ...Object.fromEntries(examples), 'docs/users.ts': users };
    expect(await typeCheck(project, files, { skipLibCheck: true })).toBe('');
  });
});
