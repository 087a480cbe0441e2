import { hashSync } from 'bcryptjs';
import knex from 'knex';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DATABASES, isAvailable, knexConfig, scratchDatabase } from '../support/databases.js';
import {
  button,
  checklist,
  eventually,
  expectAccessible,
  hasBrowser,
  typeTwice,
  useBrowser,
} from './support/browser.js';
import {
  ADMIN,
  isSignedIn,
  messages,
  NEXT_PASSWORD,
  PASSWORD,
  press,
  signIn,
  signUp,
  spawnDemo,
} from './support/demo.js';

const EMAIL = 'user@example.com';
const REFUSALS = [
  'Password must be at least 15 characters long.',
  'Common and frequently-used passwords are not allowed.',
  expect.stringContaining('guess'),
];

/** Lets a password that the element would hold back reach the server. */
const skipValidation = (page) =>
  page.locator('.card form').evaluate((form) => (form.noValidate = true));

describe.skipIf(!hasBrowser)('npm run demo', () => {
  const newPage = useBrowser();

  async function start(env = {}) {
    const demo = spawnDemo(env);
    const baseURL = await demo.printed(/(http:\/\/127\.0\.0\.1:\d+),/);
    return { ...demo, baseURL, adminPassword: await demo.printed(/Password: +(\S+)\n/) };
  }

  /** Signs up, changes, resets and edits. `inspect` sees every page and state on the way. */
  async function journey(demo, inspect) {
    const { baseURL } = demo;
    const { page, faults } = await newPage({ baseURL });
    const { page: elsewhere } = await newPage({ baseURL });
    const expectPage = async (on, ...expected) => {
      expect(await messages(on)).toEqual(expected);
      await inspect(on);
    };

    await page.goto('/');
    await expectPage(page);
    await page.getByRole('link', { name: 'Sign up' }).click();
    await eventually(() => checklist(page)).toContain('At least 15 characters (not met)');
    await expectPage(page);
    await page.getByLabel('Email address').fill(EMAIL);
    await typeTwice(page, 'basketball');
    await page.getByRole('meter').waitFor();
    await skipValidation(page);
    expect(await press(page, 'Create account')).toBe(400);
    await expectPage(page, ...REFUSALS);
    await signUp(page, 'User@Example.com');
    await expectPage(page, 'Your account is ready.');
    expect(await signUp(elsewhere, EMAIL)).toBe(409);
    await expectPage(elsewhere, 'That email address is already registered.');

    await signIn(elsewhere, EMAIL, PASSWORD);
    const change = async (current) => {
      await page.getByLabel('Current password').fill(current);
      await typeTwice(page, NEXT_PASSWORD);
      await press(page, 'Change password');
    };
    await change('not the password');
    await expectPage(page, 'Your current password is incorrect.');
    expect(await isSignedIn(elsewhere)).toBe(true);
    await change(PASSWORD);
    expect([await isSignedIn(page), await isSignedIn(elsewhere)]).toEqual([true, false]);
    await signIn(elsewhere, EMAIL, PASSWORD);
    await expectPage(elsewhere, 'The email address or password is incorrect.');

    await elsewhere.goto('/forgot-password');
    await expectPage(elsewhere);
    await elsewhere.getByLabel('Email address').fill(EMAIL);
    await press(elsewhere, 'Send reset link');
    const link = await demo.printed(/Reset link for user@example.com: (\S+)\n/);
    const reset = async (password) => {
      await typeTwice(elsewhere, password);
      await skipValidation(elsewhere);
      await press(elsewhere, 'Reset password');
    };
    await elsewhere.goto(link);
    await expectPage(elsewhere);
    await reset('basketball');
    await expectPage(elsewhere, ...REFUSALS);
    await reset(PASSWORD);
    await expectPage(elsewhere, 'Your password is reset. Sign in with the new one.');
    expect(await isSignedIn(page)).toBe(false);
    expect((await elsewhere.goto(link)).status()).toBe(400);
    expect(await elsewhere.locator('password-field').count()).toBe(0);
    await expectPage(elsewhere, 'That link is invalid, used or expired. Ask for a new one.');
    await signIn(elsewhere, EMAIL, PASSWORD);

    const edit = async (email) => {
      await page.getByRole('link', { name: `Edit ${email}` }).click();
      await button(page, 'Change Password').waitFor();
    };
    await signIn(page, ADMIN, demo.adminPassword);
    await expectPage(page);
    expect(await page.locator('.badge').allInnerTexts()).toEqual(['Set', 'Set', 'Not set', 'Set']);
    await edit(EMAIL);
    await expectPage(page);
    await page.getByLabel('Name').fill('Renamed');
    await press(page, 'Save user');
    await expectPage(page, `Saved ${EMAIL}.`);
    expect(await isSignedIn(elsewhere)).toBe(true);
    expect(await signIn(elsewhere, EMAIL, PASSWORD)).toBe(303);

    await edit(EMAIL);
    await button(page, 'Change Password').click();
    await typeTwice(page, 'short', 'other');
    await expectPage(page);
    await typeTwice(page, 'basketball');
    await skipValidation(page);
    await press(page, 'Save user');
    await expectPage(page, ...REFUSALS);
    await typeTwice(page, NEXT_PASSWORD);
    await press(page, 'Save user');
    expect(await isSignedIn(elsewhere)).toBe(false);
    expect(await signIn(elsewhere, EMAIL, NEXT_PASSWORD)).toBe(303);

    await edit('invited@example.com');
    expect(await page.innerText('.pf-status')).toBe('Not set');
    await expectPage(page);
    expect((await page.goto('/admin/users/nobody')).status()).toBe(404);
    await expectPage(page);
    expect((await elsewhere.goto('/admin/users')).status()).toBe(403);
    await expectPage(elsewhere);
    await press(page, 'Sign out');
    expect(await isSignedIn(page)).toBe(false);

    expect(faults).toEqual([]);
    expect(demo.output()).not.toMatch(/ladder|kettle|basketball|\$2b\$/);
    expect(await demo.stop()).toBe(0);
  }

  test('works by default, with no axe violations and no sideways scroll on a phone', async () => {
    await journey(await start(), async (page) => {
      await expectAccessible(page);
      const desktop = page.viewportSize();
      await page.setViewportSize({ width: 320, height: 640 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      await page.setViewportSize(desktop);
    });
  }, 300_000);

  for (const database of DATABASES.filter((name) => name !== 'sqlite')) {
    test.skipIf(!isAvailable(database))(`works on ${database}`, async () => {
      const { url, drop } = await scratchDatabase(database);
      onTestFinished(drop);
      await journey(await start({ DATABASE_URL: url }), async (page) => {
        expect(await page.content()).not.toMatch(/ladder|kettle|basketball|\$2b\$/);
      });
    });
  }

  test("keeps its users over a restart, but not the administrator's password", async () => {
    const { url, drop } = await scratchDatabase('sqlite');
    onTestFinished(drop);
    const first = await start({ DATABASE_URL: url });
    await signUp((await newPage({ baseURL: first.baseURL })).page, EMAIL);

    const clash = spawnDemo({ DATABASE_URL: url, PORT: new URL(first.baseURL).port });
    expect(await clash.exited).toBe(1);
    expect(clash.output()).toContain('The port is in use.');
    await first.stop();

    const second = await start({ DATABASE_URL: url });
    const { page } = await newPage({ baseURL: second.baseURL });
    expect(await signIn(page, EMAIL, PASSWORD)).toBe(303);
    expect(await signIn(page, ADMIN, first.adminPassword)).toBe(400);
    expect(await signIn(page, ADMIN, second.adminPassword)).toBe(303);
  });

  test('takes over a table from before it had changedAt', async () => {
    const { url, drop } = await scratchDatabase('sqlite');
    onTestFinished(drop);
    const db = knex(knexConfig(url));
    await db.schema.createTable('passfield_demo_users', (t) => {
      t.increments('id');
      for (const name of ['email', 'name', 'password']) t.string(name);
    });
    await db('passfield_demo_users').insert({ email: EMAIL, password: hashSync(PASSWORD, 4) });
    await db.destroy();

    const { page } = await newPage({ baseURL: (await start({ DATABASE_URL: url })).baseURL });
    await signIn(page, EMAIL, PASSWORD);
    expect(await isSignedIn(page)).toBe(true);
  });

  test.each([
    [{ PORT: 'eighty' }, 'PORT must be a whole number'],
    [{ DATABASE_URL: 'nonsense' }, 'DATABASE_URL must start with'],
  ])('refuses %j', async (env, message) => {
    const demo = spawnDemo(env);
    expect(await demo.exited).toBe(1);
    expect(demo.output()).toContain(message);
  });
});
