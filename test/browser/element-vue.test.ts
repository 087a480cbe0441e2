import { describe, expect, test } from 'vitest';
import { button, checklist, hasBrowser, typeTwice } from './support/browser.js';
import { requirementsOf } from './support/element-site.js';
import { useFramework } from './support/frameworks.js';

const VUE = `import * as Vue from 'vue/dist/vue.esm-bundler.js'; window.Vue = Vue;`;
const GOOD = 'tall green ladder';

describe.skipIf(!hasBrowser)('<password-field> in Vue', () => {
  const open = useFramework(VUE);

  /** Mounts the field with `window.model` as its data. With `served`, hydrates that HTML. */
  async function mount(attributes, data = {}, served = '') {
    const app = await open();
    await app.page.evaluate(
      ({ attributes, data, served }) => {
        window.model = Vue.reactive({ password: '', ...data });
        root.innerHTML = served;
        (served ? Vue.createSSRApp : Vue.createApp)({
          template: `<form><password-field ${attributes} /></form>`,
          compilerOptions: { isCustomElement: (tag) => tag === 'password-field' },
          setup: () => model,
        }).mount(root);
      },
      { attributes, data, served },
    );
    return {
      ...app,
      bound: () => app.page.evaluate('model.password'),
      assign: (values) => app.page.evaluate((values) => void Object.assign(model, values), values),
      typed: () => app.page.locator('input').evaluateAll((all) => all.map(({ value }) => value)),
    };
  }

  test('v-model follows the password, and not its confirmation', async () => {
    const { page, bound, typed, faults } = await mount('v-model="password"');
    await typeTwice(page, GOOD, 'other');
    expect(await bound()).toBe(GOOD);
    expect(await typed()).toEqual([GOOD, 'other']);
    expect(faults).toEqual([]);
  });

  test('the model fills the password, and empties both inputs', async () => {
    const { page, assign, typed } = await mount('v-model="password" state="set" :requirements', {
      requirements: requirementsOf(),
    });
    await assign({ password: GOOD });
    expect(await typed()).toEqual([GOOD, '']);
    expect(await checklist(page)).toContain('At least 8 characters (met)');
    await typeTwice(page, GOOD);
    await assign({ password: null });
    expect(await typed()).toEqual(['', '']);
  });

  test.each(['v-model', 'v-model.lazy'])('Cancel and a reset empty a %s', async (directive) => {
    const { page, bound } = await mount(`${directive}="password" state="set"`);
    const reset = () => page.evaluate(() => document.forms[0].reset());
    for (const takeBack of [() => button(page, 'Cancel').click(), reset]) {
      await button(page, 'Change Password').click();
      await typeTwice(page, GOOD);
      expect(await bound()).toBe(GOOD);
      await takeBack();
      expect(await bound()).toBe('');
    }
  });

  test('keeps a refusal when the model is emptied with it', async () => {
    const { page, assign, alert } = await mount('v-model="password" :violations', {
      violations: [],
    });
    await typeTwice(page, GOOD);
    await assign({ password: '', violations: ['Refused.'] });
    expect(await alert()).toBe('Refused.');
  });

  test('takes JSON written in the template, and a state that becomes null', async () => {
    const { page, assign, faults } = await mount(`:state texts='{"confirm":"Nochmal"}'`, {
      state: 'set',
    });
    await assign({ state: null });
    expect(await page.getByLabel('Nochmal').count()).toBe(1);
    expect(faults).toEqual([]);
  });

  test('hydrates', async () => {
    const { page, bound, faults } = await mount(
      'v-model="password" :requirements',
      { requirements: requirementsOf() },
      '<form><password-field></password-field></form>',
    );
    await typeTwice(page, GOOD);
    expect(await bound()).toBe(GOOD);
    expect(await checklist(page)).toContain('At least 8 characters (met)');
    expect(faults).toEqual([]);
  });
});
