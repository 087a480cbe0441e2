// The packed product in real applications. Each takes the same journey over HTTP.
import { cpSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import bcrypt from 'bcryptjs';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { examplesIn } from '../install/markdown.js';
import { binOf, sandbox } from '../install/project.js';
import { isAvailable, scratchDatabase } from '../support/databases.js';
import { withMongo } from '../support/servers/mongodb.js';
import { freePort, launch } from '../support/servers/process.js';

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const PACKAGES = `
  mongoose@9 @types/node@20 reflect-metadata@0.2 rxjs@7 @typegoose/typegoose@13 fastify@5
  @nestjs/common@11 @nestjs/core@11 @nestjs/mongoose@11 @nestjs/platform-express@11
  express@5 express-session@1 passport@0.7 passport-local@1 @types/passport@1 @types/passport-local@1
  ts-patch-mongoose@4 mongoose-delete@1 mongoose-paginate-v2@1 mongoose-aggregate-paginate-v2@1
  mongoose-autopopulate@1 mongoose-lean-virtuals@2 next@16 react@19 react-dom@19`;

const [FIRST, SECOND] = ['plum tractor violin', 'seven quiet lamps'];
const email = 'user@example.com';
const box = sandbox();
let project;

function compile(files) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  return project.run(binOf('typescript', 'bin/tsc', '.'));
}

/** Starts an application. Gives a client that keeps its cookie and every reply. */
async function start(args, databaseUrl) {
  const PORT = String(await freePort());
  const url = `http://127.0.0.1:${PORT}`;
  const env = { MONGODB_URL: databaseUrl, PORT, NEXT_TELEMETRY_DISABLED: '1' };
  const options = { cwd: mkdtempSync(join(project.folder, 'run-')), env };
  const ready = () => fetch(`${url}/no/such/page`);
  onTestFinished((await launch({ program: process.execPath, args, options, url, ready })).stop);
  const replies = [];
  let cookie = '';
  async function send(path, form?) {
    const headers = { 'content-type': 'application/json', cookie };
    const init = form && { method: 'POST', body: JSON.stringify(form) };
    const response = await fetch(`${url}/${path}`, { headers, ...init });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    replies.push(await response.text());
    return response.status;
  }
  return { send, replies };
}

const dump = (url) =>
  withMongo(url, async (client) => {
    const collections = await client.db().collections();
    const read = async (each) => [each.collectionName, await each.find().toArray()];
    return Object.fromEntries(await Promise.all(collections.map(read)));
  });

/** Signs up, signs in, changes the password and edits the profile. Gives what is then stored. */
async function expectJourney(...args) {
  const scratch = await scratchDatabase('mongodb');
  onTestFinished(scratch.drop);
  const { send, replies } = await start(args, scratch.url);
  const confirmed = (password) => ({ email, password, passwordConfirm: password });
  const steps = [
    ['sign-up', confirmed('zq9x'), 400],
    ['sign-up', { ...confirmed(FIRST), passwordConfirm: SECOND }, 400],
    ['sign-up', { ...confirmed(FIRST), name: 'Before' }, 200],
    ['sign-in', { email, password: SECOND }, 401],
    ['sign-in', { email, password: FIRST }, 200],
    ['change', confirmed(SECOND), 200],
    ['profile', { email, name: 'After' }, 200],
    ['sign-in', { email, password: FIRST }, 401],
    ['sign-in', { email, password: SECOND }, 200],
    ['users', undefined, 200],
  ];
  for (const [path, form, status] of steps) {
    expect(await send(path, form), `${path}: ${replies.at(-1)}`).toBe(status);
  }
  const secrets = new RegExp(`${FIRST}|${SECOND}|zq9x|\\$2b\\$`);
  expect(replies.at(-1)).toContain('After');
  expect(replies.join('\n')).not.toMatch(secrets);

  const { users, ...elsewhere } = await dump(scratch.url);
  const [{ password: hash, ...user }] = users;
  expect([users.length, user.name, bcrypt.compareSync(SECOND, hash)]).toEqual([1, 'After', true]);
  expect(JSON.stringify([user, elsewhere])).not.toMatch(secrets);
  return elsewhere;
}

describe.skipIf(!isAvailable('mongodb'))('on Mongoose', () => {
  const file = (name) => join(project.folder, name);

  beforeAll(async () => {
    // Typegoose names one minor release of Mongoose as its peer.
    project = await box.project(
      '--legacy-peer-deps',
      await box.pack('.'),
      ...PACKAGES.trim().split(/\s+/),
    );
    cpSync(join(import.meta.dirname, 'mongoose'), project.folder, { recursive: true });
    expect(await compile(['nest.ts', 'typegoose.ts'])).toBe('');
  });
  afterAll(box.remove);

  it('serves NestJS', () => expectJourney(file('nest.js')));
  it('serves Typegoose and Fastify', () => expectJourney(file('typegoose.js')));
  it('serves Passport', () => expectJourney(file('passport.mjs')));

  it('serves an application with audit, soft-delete, paging and population plugins', async () => {
    const { history, posts } = await expectJourney(file('plugins.mjs'));
    expect(JSON.stringify(history)).toContain('After');
    expect(posts[0].snapshot.email).toBe(email);
  });

  it('serves Next.js', async () => {
    const next = file('node_modules/next/dist/bin/next');
    await project.run([process.execPath, next, 'build', 'next'], {
      NEXT_TELEMETRY_DISABLED: '1',
      NODE_ENV: 'production',
    });
    await expectJourney(next, 'start', file('next'), '--hostname', '127.0.0.1');
  });

  it('type-checks and runs the recipes', async () => {
    const examples = examplesIn('docs/recipes.md');
    const files = examples.map((_, index) => `recipes/${index}.ts`);
    examples.forEach((code, index) => project.write(files[index], code));
    project.write('recipes/package.json', '{ "type": "module" }');
    expect(await compile(files)).toBe('');

    const { url, drop } = await scratchDatabase('mongodb');
    onTestFinished(drop);
    const compiled = files.map((name) => name.replace(/ts$/, 'js'));
    await project.run([process.execPath, 'recipes/run.js', FIRST, ...compiled], {
      MONGODB_URL: url,
    });
    const { users, archives } = await dump(url);
    expect(bcrypt.compareSync(FIRST, archives[0].password)).toBe(true);
    expect(archives).toEqual(users);
  });
});
