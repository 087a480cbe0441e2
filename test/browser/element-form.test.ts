import { describe, expect, test } from 'vitest';
import { button, checklist, hasBrowser, typeTwice } from './support/browser.js';
import { field, requirementsOf, useElementSite } from './support/element-site.js';

const requirements = requirementsOf();
const GOOD = 'tall green ladder';

describe.skipIf(!hasBrowser)('<password-field> in a form', () => {
  const open = useElementSite();

  test('submits a new password and its confirmation, untrimmed', async () => {
    const { page, submit, faults } = await open(field({ name: 'secret', requirements }));
    expect(await button(page, 'Cancel').count()).toBe(0);
    await typeTwice(page, ` ${GOOD} é😀 `);
    expect(await submit()).toEqual({ secret: ` ${GOOD} é😀 `, secret_compare: ` ${GOOD} é😀 ` });
    expect(faults).toEqual([]);
  });

  test.each([
    ['set', 'Set'],
    ['not-set', 'Not set'],
  ])('state="%s" says so and submits nothing', async (state, text) => {
    const { page, submit } = await open(field({ state, requirements }));
    expect(await page.locator('.pf-status').innerText()).toBe(text);
    expect(await page.locator('input').count()).toBe(0);
    expect(await submit()).toEqual({});
  });

  test('can be changed and submitted by keyboard alone', async () => {
    const { page } = await open(field({ state: 'set', requirements }));
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.keyboard.type(GOOD);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await page.keyboard.type(GOOD);
    await page.keyboard.press('Enter');
    await page.waitForURL('**/echo');
    expect(JSON.parse(await page.innerText('pre'))).toEqual({
      password: GOOD,
      password_compare: GOOD,
    });
  });

  test('Cancel forgets the entry, gives the focus back and submits nothing', async () => {
    const { page, password, confirmation, submit } = await open(
      field({ state: 'set', requirements }),
    );
    await button(page, 'Change Password').click();
    await typeTwice(page, 'short', 'other');
    await button(page, 'Show Password').click();
    await button(page, 'Cancel').click();
    expect(await page.innerText(':focus')).toBe('Change');

    await page.keyboard.press('Space');
    expect([await password.inputValue(), await confirmation.inputValue()]).toEqual(['', '']);
    expect(await password.getAttribute('type')).toBe('password');
    expect(await password.getAttribute('aria-invalid')).toBe('false');
    await button(page, 'Cancel').click();
    expect(await submit()).toEqual({});
  });

  test('holds back a blank, weak or unconfirmed password', async () => {
    const { page, password, confirmation, isValid } = await open(
      field({ state: 'set', requirements }),
    );
    const message = (input) => input.evaluate((node) => node.validationMessage);
    await button(page, 'Change Password').click();
    expect(await isValid()).toBe(false);
    await typeTwice(page, 'short');
    expect(await message(password)).toBe('Password must be at least 8 characters long.');
    await typeTwice(page, GOOD, `${GOOD}s`);
    expect(await message(confirmation)).toBe('Passwords must match.');
    await typeTwice(page, `${GOOD} \u00e9`, `${GOOD} e\u0301`);
    expect(await isValid()).toBe(true);
  });

  test('optional lets both inputs be blank, but not one', async () => {
    const { page, isValid, submit } = await open(field({ optional: '', requirements }));
    await typeTwice(page, GOOD, '');
    expect(await isValid()).toBe(false);
    await typeTwice(page, '', GOOD);
    expect(await isValid()).toBe(false);
    await typeTwice(page, '');
    expect(await submit()).toEqual({ password: '', password_compare: '' });
  });

  test('submits nothing when disabled, itself or by a fieldset', async () => {
    const { submit } = await open(
      `${field({ disabled: '' })}<fieldset disabled>${field({ name: 'pin' })}</fieldset>`,
    );
    expect(await submit()).toEqual({});
  });

  test('reveals both inputs, and hides them again before the form is sent', async () => {
    const { page } = await open(field({ requirements }));
    const types = () => page.locator('input').evaluateAll((all) => all.map(({ type }) => type));
    await typeTwice(page, GOOD);
    await button(page, 'Show Password').click();
    expect(await types()).toEqual(['text', 'text']);
    await button(page, 'Hide Password').click();
    expect(await types()).toEqual(['password', 'password']);

    await button(page, 'Show Password').click();
    await page.evaluate(() => (document.forms[0].onsubmit = () => false));
    await button(page, 'Save').click();
    expect(await types()).toEqual(['password', 'password']);
  });

  test('a double click on Change does not reveal what is typed next', async () => {
    const { page } = await open(field({ state: 'set', requirements }));
    await button(page, 'Change Password').dblclick();
    expect(await page.getAttribute(':focus', 'type')).toBe('password');
  });

  test.each([
    ['a reset of the form', () => document.forms[0].reset()],
    ['a new state', () => (document.querySelector('password-field').state = 'set')],
  ])('closes on %s, even in the middle of typing', async (_, act) => {
    const { page, password, faults } = await open(field({ state: 'not-set', requirements }));
    await button(page, 'Change Password').click();
    await page.keyboard.type('short');
    await page.evaluate(act);
    await button(page, 'Change Password').click();
    expect(await password.inputValue()).toBe('');
    expect(await password.getAttribute('aria-invalid')).toBe('false');
    expect(faults).toEqual([]);
  });

  test('gives password managers real inputs, and follows what they fill in', async () => {
    const { page, isValid } = await open(
      field({ requirements: requirementsOf({ requireDigit: true }) }),
    );
    await typeTwice(page, 'short');
    const seen = await page.evaluate(() =>
      ['password', 'password_compare'].map((name) => {
        const input = document.forms[0].elements[name];
        input.value = 'generated-4-you';
        input.dispatchEvent(new Event('change', { bubbles: true }));
        return [input.localName, input.autocomplete, input.getAttribute('passwordrules')];
      }),
    );
    const rules = 'minlength: 8; maxlength: 72; required: digit; allowed: unicode;';
    expect(seen).toEqual(Array(2).fill(['input', 'new-password', rules]));
    expect(await isValid()).toBe(true);
  });

  test('takes a paste whole, even one that is too long', async () => {
    const { page, password } = await open(field({ requirements }), {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await password.focus();
    await page.evaluate(() => navigator.clipboard.writeText('x'.repeat(80)));
    await page.keyboard.press('ControlOrMeta+V');
    expect(await password.inputValue()).toBe('x'.repeat(80));
    expect(await checklist(page)).toContain('At most 72 characters (not met)');
  });

  test('keeps two fields apart, and survives being moved or cloned', async () => {
    const { page, element, submit } = await open(field({ requirements }));
    await typeTwice(page, GOOD);
    await element.evaluate((node) => {
      const copy = Object.assign(node.cloneNode(true), { name: 'pin', label: 'PIN' });
      document.forms[0].prepend(copy, node);
    });
    await page.getByRole('textbox', { name: 'PIN' }).fill('another one');
    await page.locator('[name=pin_compare]').fill('another one');
    expect(await submit()).toEqual({
      pin: 'another one',
      pin_compare: 'another one',
      password: GOOD,
      password_compare: GOOD,
    });
  });

  test('takes properties that were set before it was upgraded', async () => {
    const { page } = await open('<template><password-field></password-field></template>');
    await page.evaluate((requirements) => {
      const early = document.querySelector('template').content.firstChild;
      document.forms[0].prepend(Object.assign(early, { requirements, label: 'PIN' }));
    }, requirements);
    expect(await page.locator('label').first().innerText()).toBe('PIN');
    expect(await checklist(page)).toContain('At least 8 characters (not met)');
  });

  test('can be loaded twice', async () => {
    const { page, faults } = await open(
      `${field()}<script type="module" src="/element.js?again"></script>`,
    );
    expect(await page.locator('input').count()).toBe(2);
    expect(faults).toEqual([]);
  });
});
