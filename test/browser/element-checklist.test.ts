import fc from 'fast-check';
import { passwordField } from 'passfield';
import { describe, expect, test } from 'vitest';
import { button, checklist, eventually, hasBrowser, typeTwice } from './support/browser.js';
import { field, requirementsOf, useElementSite } from './support/element-site.js';

const MARKUP = '<img src=x onerror=alert(1)> & "more"';

describe.skipIf(!hasBrowser)('the checklist and the violations', () => {
  const open = useElementSite();

  test('follows the typing, and never passes what only the server can judge', async () => {
    const requirements = requirementsOf({ requireDigit: 2, checkLeaked: true });
    const { page } = await open(field({ requirements }));
    const lines = (short, long, digits, match) => [
      `At least 8 characters (${short})`,
      `At most 72 characters (${long})`,
      `At least 2 digits (${digits})`,
      'Not a common password (checked when you submit)',
      'Not in a known data breach (checked when you submit)',
      `Both entries match (${match})`,
    ];
    expect(await checklist(page)).toEqual(lines('not met', 'not met', 'not met', 'not met'));
    await typeTwice(page, 'password1', 'pass');
    expect(await checklist(page)).toEqual(lines('met', 'met', 'not met', 'not met'));
    await typeTwice(page, 'password12');
    expect(await checklist(page)).toEqual(lines('met', 'met', 'met', 'met'));
  });

  test("agrees with the server's verdict", async () => {
    const server = passwordField({
      minLength: 4,
      maxLength: 9,
      requireUppercase: 1,
      requireSpecial: 2,
      pattern: /^\D/,
      rejectCommon: false,
    });
    const { page, password } = await open(field({ requirements: server.requirements }));
    const unit = fc.constantFrom('a', 'Z', '7', '!', ' ', 'É', 'e\u0301', '😀');
    const texts = fc.sample(fc.string({ unit, minLength: 1, maxLength: 12 }), {
      seed: 5,
      numRuns: 25,
    });
    for (const text of texts) {
      await password.fill(text);
      const unmet = await page
        .locator('li:not(.pf-met)')
        .evaluateAll((lines) => lines.map((line) => line.dataset.code));
      const codes = (await server.check(text)).map(({ code }) => code);
      expect(unmet, text).toEqual([...codes, 'MISMATCH']);
    }
  });

  test('passes no rule for a text that is too long to be judged', async () => {
    const requirements = requirementsOf({ maxLength: false, requireDigit: true });
    const { page, isValid } = await open(field({ requirements }));
    await typeTwice(page, 'x'.repeat(5000));
    expect(await checklist(page)).toContain('At least 1 digit (not met)');
    expect(await isValid()).toBe(false);
  });

  test('leaves to the server a pattern that the browser cannot read', async () => {
    const requirements = { ...requirementsOf(), pattern: '(?~new)' };
    const { page, isValid } = await open(field({ requirements }));
    await typeTwice(page, 'tall green ladder');
    expect(await checklist(page)).toContain(
      'Matches the required pattern (checked when you submit)',
    );
    expect(await isValid()).toBe(true);
  });

  test('loads the requirements from a URL, and ignores an answer that is overtaken', async () => {
    const { page, element, faults } = await open(field({ 'requirements-url': '/requirements/11' }));
    await eventually(() => checklist(page)).toContain('At least 11 characters (not met)');

    const held = new Promise((resolve) => page.route('**/requirements/12', resolve));
    await element.evaluate((node) => {
      node.setAttribute('requirements-url', '/requirements/12');
      node.setAttribute('requirements-url', '/requirements/13');
    });
    await eventually(() => checklist(page)).toContain('At least 13 characters (not met)');
    const finished = page.waitForEvent('requestfinished', (request) =>
      request.url().endsWith('12'),
    );
    await (await held).continue();
    await finished;
    await typeTwice(page, 'twelve chars');
    expect(await checklist(page)).toContain('At least 13 characters (not met)');
    expect(faults).toEqual([]);
  });

  test.each(['/missing', '/other-json', '/element.js'])(
    'says so, and still submits, when %s gives no requirements',
    async (url) => {
      const { page, submit, faults } = await open(field({ 'requirements-url': url }));
      await page.getByText('The password rules could not be loaded').waitFor();
      await typeTwice(page, 'short');
      expect(await submit()).toEqual({ password: 'short', password_compare: 'short' });
      expect(faults).toEqual(['<password-field>: requirements-url gave no requirements.']);
    },
  );

  test("opens on the server's violations, and drops them at the next edit", async () => {
    const violations = await passwordField().check('password');
    const { page, password } = await open(
      field({ violations, state: 'set', requirements: requirementsOf() }),
    );
    expect(await page.getByRole('alert').innerText()).toBe(violations[0].message);
    expect(await password.getAttribute('aria-invalid')).toBe('true');
    expect(await checklist(page)).toContain('Not a common password (not met)');

    await password.fill('t');
    expect(await page.locator('[role=alert]').innerText()).toBe('');
    expect(await checklist(page)).toContain('Not a common password (checked when you submit)');
  });

  test('Cancel drops the violations', async () => {
    const { page, element } = await open(field({ state: 'set', violations: ['No.'] }));
    await button(page, 'Cancel').click();
    expect(await element.evaluate((node) => node.violations)).toEqual([]);
    expect(await page.locator('input').count()).toBe(0);
  });

  test('shows every text as text', async () => {
    const requirements = requirementsOf({ messages: { TOO_SHORT: MARKUP } });
    const texts = { TOO_SHORT: MARKUP, confirm: MARKUP };
    const { page, element, password } = await open(field({ label: MARKUP, requirements, texts }));
    await password.fill('short');
    await element.evaluate((node, message) => (node.violations = [message, { message }]), MARKUP);
    expect(await page.locator('label, [role=alert] p').allInnerTexts()).toEqual(
      Array(4).fill(MARKUP),
    );
    expect(await checklist(page)).toContain(`${MARKUP} (not met)`);
    expect(await password.evaluate((input) => input.validationMessage)).toBe(MARKUP);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('reports bad attributes, and stays usable', async () => {
    const { page, faults } = await open(field({ requirements: '{', state: 'true', texts: [] }));
    await button(page, 'Change Password').click();
    expect(faults).toEqual([
      '<password-field>: the requirements attribute must be JSON.',
      '<password-field>: state must be "set" or "not-set".',
      '<password-field>: texts must be an object of strings.',
    ]);
  });

  test('throws on a bad property, and keeps the old value', async () => {
    const { page, element } = await open(field({ requirements: requirementsOf() }));
    const codes = await element.evaluate((node) =>
      Object.entries({ requirements: { minLength: 3 }, violations: [7], texts: { set: 1 } }).map(
        ([name, value]) => {
          try {
            node[name] = value;
          } catch (error) {
            return error.code;
          }
        },
      ),
    );
    expect(codes).toEqual(Array(3).fill('INVALID_OPTION'));
    expect(await checklist(page)).toContain('At least 8 characters (not met)');
  });
});
