import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { button, typeTwice } from './browser.js';

export const ADMIN = 'admin@example.com';
export const PASSWORD = 'tall green ladder';
export const NEXT_PASSWORD = 'quiet copper kettle';

/** Runs what `npm run demo` runs, until the test ends. */
export function spawnDemo(env = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'packages/example/src/demo/main.ts'], {
    cwd: join(import.meta.dirname, '../../..'),
    env: { ...process.env, PORT: '0', DATABASE_URL: '', ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const exited = once(child, 'close').then(([code]) => code);
  const stop = () => (child.kill(), exited);
  onTestFinished(stop);

  /** Waits for the terminal to show a pattern, and gives its first group. */
  const printed = async (pattern: RegExp) => {
    while (!pattern.test(output)) {
      const next = await Promise.race([once(child.stdout, 'data'), exited]);
      if (!Array.isArray(next)) throw new Error(`The demo ended:\n${output}`);
    }
    return pattern.exec(output)[1];
  };
  return { printed, stop, exited, output: () => output };
}

/** Presses a form's button, and gives the status of the answer once the next page is there. */
export async function press(page: Page, name: string) {
  const answer = page.waitForResponse((response) => response.request().method() === 'POST');
  await Promise.all([page.waitForEvent('load'), button(page, name).click()]);
  return (await answer).status();
}

export async function signIn(page: Page, email: string, password: string) {
  await page.goto('/sign-in');
  await page.getByLabel('Email address').fill(email);
  await page.getByLabel('Password').fill(password);
  return press(page, 'Sign in');
}

export async function signUp(page: Page, email: string, password = PASSWORD, name = '') {
  await page.goto('/sign-up');
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Email address').fill(email);
  await typeTwice(page, password);
  return press(page, 'Create account');
}

export async function isSignedIn(page: Page) {
  return (await page.request.get('/account', { maxRedirects: 0 })).status() === 200;
}

/** The page's notices and errors. */
export const messages = (page: Page) => page.locator('p.message, .pf-violations p').allInnerTexts();
