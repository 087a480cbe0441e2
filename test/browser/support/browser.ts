import { createRequire } from 'node:module';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const axeSource = createRequire(import.meta.url)('axe-core').source;

export const hasBrowser = Boolean(process.env.CHROMIUM_PATH);

/** For assertions on what a page does in its own time. The limit only ends a test that has failed. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** One Chromium for the enclosing suite. Gives a function that opens a page with its own cookies. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM_PATH,
      args: ['--disable-gpu', '--disable-quic'],
    });
  });
  afterAll(() => browser?.close());

  return async (options = {}) => {
    const context = await browser.newContext(options);
    onTestFinished(() => context.close());
    const page = await context.newPage();
    /** Uncaught errors and breaches of the Content-Security-Policy. */
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (/Content.Security.Policy|Trusted/i.test(message.text())) faults.push(message.text());
    });
    return { page, faults };
  };
}

/** Runs axe in light and in dark. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axeSource);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(async () => {
      // Preloading fetches the style sheets, which a strict policy forbids.
      const { violations } = await axe.run({ preload: false, resultTypes: ['violations'] });
      return violations.map(({ id, nodes }) => ({ id, nodes: nodes.map(({ html }) => html) }));
    });
    expect(violations, `${page.url()} in ${colorScheme}`).toEqual([]);
  }
}

/** The checklist as a screen reader has it. */
export const checklist = (page: Page) => page.locator('password-field li').allTextContents();

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export async function typeTwice(page: Page, password: string, confirmation = password) {
  await page.locator('password-field input').first().fill(password);
  await page.locator('password-field input').last().fill(confirmation);
}
