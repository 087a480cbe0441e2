import { PassfieldError, PasswordAuthStrategy } from 'passfield';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { scheduler } from '../../packages/core/src/base/scheduler.js';
import { startDemo } from '../../packages/example/src/demo/server.js';
import {
  button,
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
} from './support/demo.js';

describe.skipIf(!hasBrowser)("the demo's guards", () => {
  const newPage = useBrowser();
  const links = new Map();
  let demo;
  beforeAll(async () => {
    demo = await startDemo({ port: 0, sendResetLink: (email, link) => links.set(email, link) });
  });
  afterAll(() => demo?.stop());
  afterEach(() => void vi.restoreAllMocks());

  const visitor = async (options = {}) =>
    (await newPage({ baseURL: demo.origin, ...options })).page;
  async function administrator() {
    const page = await visitor();
    await signIn(page, ADMIN, demo.adminPassword);
    return page;
  }

  /** Posts as the page's visitor, without the browser's own checks. */
  async function post(page, path, form, headers = {}) {
    const source = await (await page.request.get('/sign-in')).text();
    const _csrf = /name="_csrf" value="(\w+)"/.exec(source)[1];
    return page.request.post(path, { form: { _csrf, ...form }, headers, maxRedirects: 0 });
  }

  test('gives a new session at sign-in, and ends it at sign-out', async () => {
    const [page, copy] = [await visitor(), await visitor()];
    const copyCookies = async () => copy.context().addCookies(await page.context().cookies());
    await page.goto('/sign-in');
    await copyCookies();
    await signIn(page, ADMIN, demo.adminPassword);
    expect(await isSignedIn(copy)).toBe(false);
    expect(await page.context().cookies()).toMatchObject([{ httpOnly: true, sameSite: 'Lax' }]);

    await copyCookies();
    expect(await isSignedIn(copy)).toBe(true);
    await press(page, 'Sign out');
    expect(await isSignedIn(copy)).toBe(false);
  });

  test('ends a sign-in that a change of password overtakes', async () => {
    const [owner, late] = [await visitor(), await visitor()];
    await signUp(owner, 'race@example.com');
    const { validate } = PasswordAuthStrategy.prototype;
    vi.spyOn(PasswordAuthStrategy.prototype, 'validate').mockImplementation(async function (
      ...args
    ) {
      const result = await validate.apply(this, args);
      await post(owner, '/account', {
        currentPassword: PASSWORD,
        newPassword: NEXT_PASSWORD,
        newPassword_compare: NEXT_PASSWORD,
      });
      return result;
    });
    expect(await signIn(late, 'race@example.com', PASSWORD)).toBe(303);
    expect([await isSignedIn(owner), await isSignedIn(late)]).toEqual([true, false]);
  });

  test('refuses every form without its CSRF token', async () => {
    const page = await administrator();
    const paths = 'sign-in sign-up sign-out forgot-password reset-password account admin/users/2';
    for (const path of paths.split(' ')) {
      expect((await post(page, `/${path}`, { _csrf: 'stale' })).status(), path).toBe(403);
    }
    expect((await page.request.post('/signin', { data: {} })).status()).toBe(403);
    await page.locator('[name=_csrf]').evaluate((input) => input.remove());
    await press(page, 'Sign out');
    expect(await page.innerText('h1')).toBe('This form has expired');
    await expectAccessible(page);
  });

  test('keeps visitors and ordinary users out of the admin pages', async () => {
    const page = await visitor();
    const edit = { email: ADMIN, password: PASSWORD, password_compare: PASSWORD };
    const statuses = async () => [
      (await page.request.get('/admin/users', { maxRedirects: 0 })).status(),
      (await page.request.get('/admin/users/1', { maxRedirects: 0 })).status(),
      (await post(page, '/admin/users/1', edit)).status(),
    ];
    expect(await statuses()).toEqual([303, 303, 303]);
    await post(page, '/sign-up', { ...edit, email: 'plain@example.com', id: '1' });
    expect(await statuses()).toEqual([403, 403, 403]);
    expect(await signIn(page, ADMIN, PASSWORD)).toBe(400);
  });

  test('answers all reset requests alike, and links to its own address', async () => {
    const page = await visitor();
    const ask = async (email) => {
      const response = await post(page, '/forgot-password', { email }, { host: 'other.test' });
      await page.goto(response.headers().location);
      return [response.status(), await messages(page)];
    };
    expect(await ask('nobody@example.com')).toEqual(await ask('editor@example.com'));
    await eventually(() => [...links.keys()]).toEqual(['editor@example.com']);
    const link = new URL(links.get('editor@example.com'));
    expect(link.origin).toBe(demo.origin);

    const requests = [];
    page.on('request', (request) => requests.push(request));
    await page.goto(link.href);
    await typeTwice(page, PASSWORD);
    await press(page, 'Reset password');
    const headers = await Promise.all(requests.map((request) => request.allHeaders()));
    expect(headers.length).toBeGreaterThan(3);
    expect(headers.filter(({ referer }) => referer)).toEqual([]);
  });

  test('reports a dead link before the form, and one that dies while it is open', async () => {
    const [page, owner] = [await visitor(), await visitor()];
    const dead = ['That link is invalid, used or expired. Ask for a new one.'];
    for (const query of ['', 'token=', 'token=made-up', 'token=a&token=b']) {
      expect((await page.goto(`/reset-password?${query}`)).status(), query).toBe(400);
      expect(await messages(page)).toEqual(dead);
    }
    await signUp(owner, 'slow@example.com');
    await post(page, '/forgot-password', { email: 'slow@example.com' });
    await eventually(() => links.has('slow@example.com')).toBe(true);
    await page.goto(links.get('slow@example.com'));
    await post(owner, '/account', {
      currentPassword: PASSWORD,
      newPassword: NEXT_PASSWORD,
      newPassword_compare: NEXT_PASSWORD,
    });
    await typeTwice(page, PASSWORD);
    await press(page, 'Reset password');
    expect(await messages(page)).toEqual(dead);
  });

  test('signs a suspended user out, and keeps them out until that is lifted', async () => {
    const [page, admin] = [await visitor(), await administrator()];
    const suspend = async (isSuspended) => {
      await admin.goto('/admin/users');
      await admin.getByRole('link', { name: 'Edit rowdy@example.com' }).click();
      await admin.getByLabel('Suspended').setChecked(isSuspended);
      await press(admin, 'Save user');
    };
    await signUp(page, 'rowdy@example.com');
    await suspend(true);
    expect(await isSignedIn(page)).toBe(false);
    expect(await signIn(page, 'rowdy@example.com', PASSWORD)).toBe(400);
    await suspend(false);
    expect(await signIn(page, 'rowdy@example.com', PASSWORD)).toBe(303);
  });

  test('breaks a long address on a phone only between its parts', async () => {
    await signUp(await visitor(), 'alexandria.montgomery@accounts.example.com');
    const admin = await administrator();
    await admin.setViewportSize({ width: 320, height: 640 });
    const linesOfParts = await admin.getByRole('link', { name: 'Edit alex' }).evaluate((link) =>
      [...link.childNodes]
        .filter((node) => node instanceof Text)
        .map((text) => {
          const range = new Range();
          range.selectNode(text);
          return range.getClientRects().length;
        }),
    );
    expect(linesOfParts).toEqual([1, 1, 1, 1, 1]);
  });

  test("shows a user's text as text", async () => {
    const name = `"><img src=x> & 'more'`;
    const page = await visitor();
    await signUp(page, 'markup@example.com', PASSWORD, name);
    expect(await page.innerText('.lead')).toContain(name);
    const echo = await post(page, '/reset-password', { token: name, password: PASSWORD });
    // The demo's own pages take no markup from a script.
    const blank = await visitor();
    await blank.setContent(await echo.text());
    expect(await blank.inputValue('[name=token]')).toBe(name);

    const admin = await administrator();
    expect(await admin.locator('.name').allInnerTexts()).toContain(name);
    await admin.getByRole('link', { name: 'Edit markup@example.com' }).click();
    expect(await admin.getByLabel('Name').inputValue()).toBe(name);
  });

  test.each([
    ['/sign-up', { email: 'no address' }, 400, 'valid email address'],
    ['/sign-up', { email: 'a@example.com', name: 'x'.repeat(101) }, 400, 'at most 100'],
    ['/sign-up', { email: 'a@example.com', password: PASSWORD }, 400, 'must match'],
    ['/sign-up', { name: 'x'.repeat(20_000) }, 413, 'too large'],
    ['/sign-in', { 'email[a]': ADMIN }, 400, 'incorrect'],
    ['/reset-password', { token: 'x', password: PASSWORD }, 400, 'must match'],
    ['/admin/users/3', { email: ADMIN }, 409, 'Nothing was saved'],
    ['/admin/users/3', { email: 'a@example.com', password_compare: 'x' }, 400, 'must match'],
  ])('refuses bad input to %s (%#)', async (path, form, status, text) => {
    const response = await post(await administrator(), path, form);
    expect(response.status()).toBe(status);
    expect(await response.text()).toContain(text);
  });

  test('says when to come back after too many attempts', async () => {
    const page = await visitor();
    const guess = { email: 'guessed@example.com', password: 'a wrong guess' };
    for (let count = 0; count < 10; count++) await post(page, '/sign-in', guess);
    expect(Number((await post(page, '/sign-in', guess)).headers()['retry-after'])).toBeGreaterThan(
      0,
    );
    expect(await signIn(page, guess.email, guess.password)).toBe(429);
    expect((await messages(page))[0]).toMatch(/^Too many attempts\. Try again in \d+ minutes\.$/);
    await expectAccessible(page);
  });

  test('says so when hashing is busy, and keeps the form', async () => {
    const page = await visitor();
    vi.spyOn(scheduler(), 'admit').mockRejectedValue(new PassfieldError('BUSY', 'Full.'));
    expect(await signUp(page, 'busy@example.com')).toBe(503);
    expect(await messages(page)).toEqual(['The server is busy. Try again in a moment.']);
    expect(await page.getByLabel('Email address').inputValue()).toBe('busy@example.com');
    await expectAccessible(page);
  });

  test('works without JavaScript, where blank inputs keep the password', async () => {
    const page = await visitor({ javaScriptEnabled: false });
    expect(await signUp(page, 'noscript@example.com')).toBe(303);
    await signIn(page, ADMIN, demo.adminPassword);
    await page.getByRole('link', { name: 'Edit noscript@example.com' }).click();
    expect(await press(page, 'Save user')).toBe(303);
    expect(await signIn(page, 'noscript@example.com', PASSWORD)).toBe(303);
  });

  test('an administrator who edits their own password keeps only that login', async () => {
    const [page, elsewhere] = [await administrator(), await administrator()];
    await page.getByRole('link', { name: `Edit ${ADMIN}` }).click();
    await button(page, 'Change Password').click();
    await typeTwice(page, demo.adminPassword);
    await press(page, 'Save user');
    expect([await isSignedIn(page), await isSignedIn(elsewhere)]).toEqual([true, false]);
  });
});
