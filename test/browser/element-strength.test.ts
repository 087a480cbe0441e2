import { passwordField } from 'passfield';
import { describe, expect, test } from 'vitest';
import {
  checklist,
  eventually,
  expectAccessible,
  hasBrowser,
  typeTwice,
} from './support/browser.js';
import { field, requirementsOf, useElementSite } from './support/element-site.js';

const server = passwordField({ minStrength: 3, rejectCommon: false });
const { requirements } = server;
const GOOD = 'tall green ladder';
const WEAK = 'Password123!';

const advice = (page) => page.locator('.pf-advice p').allInnerTexts();
const score = (page) => page.getByRole('meter', { name: 'Strength' }).getAttribute('aria-valuenow');

describe.skipIf(!hasBrowser)('the strength meter, by script tag and import map', () => {
  const open = useElementSite({ hasImportMap: true });

  test('loads the estimator only when a field with minStrength is used', async () => {
    const { page, faults } = await open(
      field({ name: 'plain', requirements: requirementsOf() }) + field({ requirements }),
    );
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.reload();
    await page.fill('input[name=plain]', GOOD);
    await page.waitForLoadState('networkidle');
    expect(requests.join()).not.toContain('zxcvbn');

    await page.focus('[name=password]');
    expect(await score(page)).toBe('0');
    expect(requests.join()).toContain('zxcvbn');
    expect(await page.getByRole('meter').count()).toBe(1);
    expect(faults).toEqual([]);
  });

  test("gives the server's verdict and advice, and is accessible", async () => {
    const { page, isValid } = await open(field({ requirements }));
    for (const text of [GOOD, 'aaaaaaaaaaaa', 'x7#kQ-vm2 Lp', 'qwertyuiop12', WEAK]) {
      await typeTwice(page, text);
      const [violation] = await server.check(text);
      expect(Number(await score(page)) >= 3, text).toBe(!violation);
      expect(await isValid(), text).toBe(!violation);
      expect(await advice(page), text).toEqual(violation?.hints ?? []);
    }
    expect(await advice(page)).not.toEqual([]);
    await expectAccessible(page);
    await typeTwice(page, GOOD);
    expect(await page.getByRole('meter').getAttribute('aria-valuetext')).toBe('Strong');
    await expectAccessible(page);
  });

  test('announces a new score and new advice, in the words of the page', async () => {
    const [{ hints }] = await server.check('aaaaaaaaaaaa');
    const texts = { veryWeak: 'Sehr schwach', [hints[0]]: 'Keine Wiederholungen.' };
    const { page, password } = await open(field({ requirements, texts }));
    await password.focus();
    await score(page);
    await password.fill('aaaaaaaaaaaa');
    await eventually(() => page.getByRole('status').textContent()).toContain(
      'Strength: Sehr schwach. Keine Wiederholungen.',
    );
  });

  test("counts the form's other values as known to a guesser", async () => {
    const requirements = requirementsOf({ minStrength: 3, notSimilarTo: ['name'] });
    const { page } = await open(`${field({ requirements })}<input name="name">`);
    await typeTwice(page, 'zorvathquilmex');
    expect(await score(page)).toBe('4');
    await page.fill('[name=name]', 'Zorvathquilmex');
    expect(await score(page)).toBe('0');
  });
});

describe.skipIf(!hasBrowser)('without the estimator', () => {
  const open = useElementSite();

  test('leaves minStrength to the server, and shows its advice', async () => {
    const { page, element, isValid, faults } = await open(field({ requirements }));
    const told = page.waitForEvent('console', (line) => line.text().includes('no strength meter'));
    await typeTwice(page, WEAK);
    await told;
    expect(await checklist(page)).toContain('Hard to guess (checked when you submit)');
    expect(await page.getByRole('meter').count()).toBe(0);
    expect(await isValid()).toBe(true);

    const violations = await server.check(WEAK);
    await element.evaluate((node, violations) => (node.violations = violations), violations);
    expect(await advice(page)).toEqual(violations[0].hints);
    expect(faults).toEqual([]);
  });

  const similar = requirementsOf({ notSimilarTo: ['email', 'name'] });
  const line = (status) => `Not like your other details (${status})`;

  test.each([
    ['password', 'email', 'name'],
    ['user[password]', 'user[email]', 'user[name]'],
    ['user.password', 'user.email', 'name'],
  ])('compares %s with %s and %s, as either is edited', async (name, email, fullName) => {
    const { page, isValid } = await open(
      `${field({ name, requirements: similar })}<input name="${email}">
      <input type="hidden" name="${fullName}" value="Marguerite Okonkwo">`,
    );
    await typeTwice(page, 'okonkwo1984');
    expect(await checklist(page)).toContain(line('not met'));
    await typeTwice(page, 'bluewhale77');
    expect(await checklist(page)).toContain(line('met'));
    await page.fill(`[name="${email}"]`, 'blue.whale@example.com');
    expect(await checklist(page)).toContain(line('not met'));
    expect(await isValid()).toBe(false);
  });

  test('never ticks similarity while the form lacks one of the values', async () => {
    const { page } = await open(
      `${field({ requirements: similar })}<input name="email" value="bluewhale@example.com">`,
    );
    await typeTwice(page, GOOD);
    expect(await checklist(page)).toContain(line('checked when you submit'));
    await typeTwice(page, 'bluewhale77');
    expect(await checklist(page)).toContain(line('not met'));
  });
});
