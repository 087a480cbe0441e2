import { describe, expect, test } from 'vitest';
import { button, eventually, expectAccessible, hasBrowser, typeTwice } from './support/browser.js';
import { field, requirementsOf, useElementSite } from './support/element-site.js';

const requirements = requirementsOf({ requireDigit: true });
const styleOf = (locator, property) =>
  locator.evaluate((node, name) => getComputedStyle(node)[name], property);

describe.skipIf(!hasBrowser)('how <password-field> looks and sounds', () => {
  const open = useElementSite();

  test('has no axe violations in any state', async () => {
    const { page, faults } = await open(
      field({ state: 'set', requirements }) +
        field({ name: 'a', state: 'not-set' }) +
        field({ name: 'b', state: 'set', disabled: '' }),
    );
    await expectAccessible(page);
    await button(page, 'Change Password').first().click();
    await expectAccessible(page);
    await typeTwice(page, 'no digits here', 'other');
    await button(page, 'Show Password').click();
    await expectAccessible(page);
    expect(faults).toEqual([]);

    const refused = await open(field({ violations: ['Too common.'], 'requirements-url': '/none' }));
    await refused.page.getByText('could not be loaded').waitFor();
    await expectAccessible(refused.page);
  });

  test('describes the password input by the violations and the rules', async () => {
    const { password } = await open(field({ requirements, violations: ['Too common.'] }));
    const description = await password.evaluate((input) =>
      input.ariaDescribedByElements.map((node) => node.textContent).join(' '),
    );
    expect(description).toMatch(/^Too common\. At least 8 characters \(not met\)/);
  });

  test('announces only the rules that changed, and the reveal', async () => {
    const { page, password } = await open(field({ requirements }));
    const announced = () => page.getByRole('status').textContent();
    await password.fill('abc');
    await eventually(announced).toBe('At most 72 characters: met.');
    await password.fill('abc1');
    await eventually(announced).toBe('At least 1 digit: met.');
    await button(page, 'Show Password').click();
    expect(await announced()).toBe('The password is visible.');
  });

  test('marks an input as wrong only once it is left', async () => {
    const { page, password } = await open(field({ requirements }));
    await password.pressSequentially('abc');
    expect(await password.getAttribute('aria-invalid')).toBe('false');
    await page.keyboard.press('Tab');
    expect(await password.getAttribute('aria-invalid')).toBe('true');
    expect(await page.locator('.pf-failed').count()).toBe(2);
  });

  test("follows the page's colour scheme, not the system's", async () => {
    const { page, password } = await open(field(), { colorScheme: 'dark' });
    expect(await styleOf(password, 'backgroundColor')).toBe('rgb(20, 23, 31)');
    await page.evaluate(() => (document.documentElement.style.colorScheme = 'light'));
    expect(await styleOf(password, 'backgroundColor')).toBe('rgb(255, 255, 255)');
  });

  test('takes every CSS variable from an ancestor', async () => {
    const { page, password } = await open(field({ requirements }));
    await typeTwice(page, 'no digits here');
    const colour = (index) => `rgb(${index}, 0, 0)`;
    const uses = [
      ['accent', colour(1), 'input:focus', 'outlineColor'],
      ['background', colour(2), 'input', 'backgroundColor'],
      ['border', colour(3), '.pf-reveal', 'borderColor'],
      ['text', colour(4), 'input', 'color'],
      ['muted', colour(5), '[data-code=BLACKLISTED]', 'color'],
      ['success', colour(6), '.pf-met', 'color'],
      ['error', colour(7), '.pf-failed', 'color'],
      ['radius', '3px', 'input', 'borderRadius'],
      ['gap', '5px', 'ul', 'marginTop'],
    ];
    await password.focus();
    await page.evaluate((uses) => {
      for (const [name, value] of uses)
        document.body.style.setProperty(`--passfield-${name}`, value);
    }, uses);
    for (const [name, value, selector, property] of uses) {
      expect(await styleOf(page.locator(selector).first(), property), name).toBe(value);
    }
  });

  test('is styled inside a shadow root', async () => {
    const { page, password } = await open('<div></div>');
    await page.evaluate(() => {
      const root = document.querySelector('div').attachShadow({ mode: 'open' });
      root.append(document.createElement('password-field'));
    });
    expect(await styleOf(password, 'borderRadius')).toBe('8px');
  });
});
