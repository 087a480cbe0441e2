import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { defineConfig } from 'vitest/config';

const root = import.meta.dirname;
const fromTests = createRequire(join(root, 'test', 'package.json'));

// Tests import the packages by their public names, and get the source.
const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8'))
  .compilerOptions as { paths: Record<string, [string]> };
const sources = Object.entries(paths).map(([name, [file]]) => [name, join(root, file)]);

/** Aliases under which the source and the tests share one copy of each peer, at a chosen major. */
function aliases(peers: Record<string, string>) {
  const files = Object.entries({ graphql: 'graphql', ...peers }).map(([name, installed]) => [
    name,
    join(dirname(fromTests.resolve(installed)), name === 'knex' ? 'knex.js' : 'index.js'),
  ]);
  return [...sources, ...files].map(([name, file]) => ({
    find: new RegExp(`^${name}$`),
    replacement: file as string,
  }));
}

const settings = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // The tests call what Mongoose has deprecated, since applications still do.
  execArgv: ['--disable-warning=MONGOOSE'],
};

const current = (include: string[]) => ({
  resolve: { alias: aliases({ mongoose: 'mongoose', knex: 'knex', express: 'express' }) },
  test: { name: 'current', include, ...settings },
});

/** Suites again, with another server or driver: see test/support/databases.ts. */
const variant = (name: string) => {
  const { resolve, test } = current(['test/{behaviour,knex}/*.test.ts']);
  return { resolve, test: { ...test, name, env: { SQL_VARIANT: name } } };
};

const EVERYTHING = [
  current(['packages/*/src/**/*.test.ts', 'test/**/*.test.ts']),
  {
    resolve: { alias: aliases({ mongoose: 'mongoose8', knex: 'knex2', express: 'express4' }) },
    test: {
      name: 'older',
      include: ['test/{behaviour,mongoose,knex,express}/**/*.test.ts'],
      ...settings,
    },
  },
  ...['pgbouncer', 'mysql8', 'mariadb-client'].map(variant),
  // The oldest release of each major that the peer range admits.
  ...['mongoose8-floor', 'mongoose9-floor'].map((name) => ({
    resolve: { alias: aliases({ mongoose: name, knex: 'knex', express: 'express' }) },
    test: { name, include: ['test/mongoose/**/*.test.ts'], ...settings },
  })),
];

/** `npm run test:quick`: the rules, every kind of write and signing in, on SQLite and MongoDB. */
const QUICK = [
  current([
    'packages/core/src/{field,options,policy}/*.test.ts',
    'test/behaviour/{field,list,sign-in,accounts}.test.ts',
    'test/{knex,mongoose}/writes.test.ts',
    'test/mongoose/{documents,output}.test.ts',
    'test/express/routes.test.ts',
    'test/graphql/mutations.test.ts',
    'test/install/docs.test.ts',
  ]),
];

export default defineConfig(({ mode }) => ({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    provide: { isQuick: mode === 'quick' },
    // Most tests wait on a database, so two cores can carry two workers.
    maxWorkers: '100%',
    // Failures in full, with what they logged, and the closing count.
    reporters: ['minimal'],
    projects: mode === 'quick' ? QUICK : EVERYTHING,
  },
}));
