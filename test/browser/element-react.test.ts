import { describe, expect, test } from 'vitest';
import { button, checklist, eventually, hasBrowser, typeTwice } from './support/browser.js';
import { requirementsOf } from './support/element-site.js';
import { useFramework } from './support/frameworks.js';

const REACT = `
  import * as React from 'react';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { renderToString } from 'react-dom/server';
  Object.assign(window, { React, h: React.createElement, createRoot, hydrateRoot, renderToString });`;

const requirements = requirementsOf({ minLength: 11 });
const GOOD = 'tall green ladder';
const RULE = 'At least 11 characters (not met)';

describe.skipIf(!hasBrowser)('<password-field> in React', () => {
  const open = useFramework(REACT);

  /** A form whose action refuses every password but one, always with the same `refusal`. */
  async function openActionForm({ refusal = ['Refused.'], props = {}, isOnButton = false } = {}) {
    const app = await open();
    await app.page.evaluate(
      ({ refusal, props, isOnButton, good }) => {
        function Form() {
          const [{ violations, count }, action] = React.useActionState(
            async ({ count }, data) => ({
              violations: data.get('password') === good ? undefined : refusal,
              count: count + 1,
            }),
            { count: 0 },
          );
          return h(
            'form',
            isOnButton ? {} : { action },
            h('password-field', { ...props, violations }),
            h('output', {}, count),
            h('button', isOnButton ? { formAction: action } : {}, 'Save'),
            h('button', { type: 'reset' }, 'Clear'),
          );
        }
        createRoot(root).render(h(Form));
      },
      { refusal, props, isOnButton, good: GOOD },
    );
    let count = 0;
    const save = async (password) => {
      await typeTwice(app.page, password);
      await button(app.page, 'Save').click();
      await eventually(() => app.page.innerText('output')).toBe(String(++count));
    };
    return { ...app, save };
  }

  test.each([
    ['an array', {}],
    ['JSON', { refusal: '[{"message":"Refused."}]' }],
    ["a button's action", { isOnButton: true }],
  ])('shows each refusal of an action, even the same one again: %s', async (_, options) => {
    const { page, save, alert, faults } = await openActionForm(options);
    for (const password of ['a first try', 'a second try']) {
      await save(password);
      expect(await alert()).toBe('Refused.');
      expect(await page.inputValue('[name=password]')).toBe('');
    }
    await save(GOOD);
    expect(await alert()).toBe('');
    expect(faults).toEqual([]);
  });

  test("keeps an item's field open after a refusal, and closes it after a success", async () => {
    const { page, save, alert } = await openActionForm({ props: { state: 'set' } });
    await button(page, 'Change Password').click();
    await save('a first try');
    expect(await alert()).toBe('Refused.');
    await save(GOOD);
    expect(await page.locator('input').count()).toBe(0);
  });

  test('drops a refusal when the person resets the form', async () => {
    const { page, save, alert } = await openActionForm();
    await save('a first try');
    await button(page, 'Clear').click();
    expect(await alert()).toBe('');
  });

  test.each([
    ['before', true],
    ['after', false],
  ])('hydrates, objects and all, when it is defined %s', async (_, isDefined) => {
    const { page, define, alert, faults } = await open({ isDefined });
    await page.evaluate((requirements) => {
      const Done = () => React.useEffect(() => void (window.isHydrated = true));
      const fields = [
        h('password-field', { requirements, violations: ['Refused.'], optional: true }),
        h('password-field', { name: 'pin', state: 'set', texts: { change: 'Ändern' } }),
        h('password-field', { name: 'old', state: 'set' }, h('noscript', {}, 'No script')),
      ];
      const boundary = h(React.Suspense, {}, ...fields, h('p', {}, 'After'), h(Done));
      const tree = h('form', {}, boundary, h('button', {}, 'Save'));
      root.innerHTML = renderToString(tree);
      window.served = root.querySelector('password-field');
      hydrateRoot(root, tree);
    }, requirements);
    await page.waitForFunction('window.isHydrated');
    if (!isDefined) await define();

    await eventually(() => checklist(page)).toContain(RULE);
    expect(await alert()).toBe('Refused.');
    await button(page, 'Ändern Password').waitFor();
    expect(await page.evaluate('served.isConnected')).toBe(true);
    expect(faults).toEqual([]);
  });

  test('hydrates HTML that was parsed after it was defined, and keeps what was typed', async () => {
    const { page, faults } = await open();
    await page.evaluate(() => {
      const Done = () => React.useEffect(() => void (window.isHydrated = true));
      window.tree = h('form', {}, h('password-field', {}, h('noscript', {}, 'No script')), h(Done));
      document.write(`<div id="root">${renderToString(tree)}</div>`);
      document.close();
    });
    await typeTwice(page, GOOD);
    await page.evaluate(() => void hydrateRoot(root, tree));
    await page.waitForFunction('window.isHydrated');
    expect(await page.inputValue('[name=password]')).toBe(GOOD);
    expect(faults).toEqual([]);
  });

  test('takes objects that were rendered before it was defined', async () => {
    const { page, define, faults } = await open({ isDefined: false });
    await page.evaluate(
      (requirements) => createRoot(root).render(h('password-field', { requirements })),
      requirements,
    );
    await page.waitForSelector('password-field', { state: 'attached' });
    await define();
    expect(await checklist(page)).toContain(RULE);
    expect(faults).toEqual([]);
  });

  test('can be controlled', async () => {
    const { page } = await open();
    await page.evaluate(() => {
      function Form() {
        const [value, setValue] = React.useState('');
        const onInput = (event) => setValue(event.currentTarget.value);
        return [h('password-field', { value, onInput }), h('output', {}, value)];
      }
      createRoot(root).render(h(Form));
    });
    await typeTwice(page, GOOD, 'other');
    expect(await page.innerText('output')).toBe(GOOD);
    expect(await page.inputValue('[name=password_compare]')).toBe('other');
  });
});
