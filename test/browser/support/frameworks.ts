import { build } from 'esbuild';
import { beforeAll } from 'vitest';
import { useBrowser } from './browser.js';
import { ELEMENT_BUNDLE } from './element-site.js';

/**
 * Pages with a framework, which `source` puts on `window`. Development builds are used, and all
 * that they warn of counts as a fault.
 */
export function useFramework(source: string) {
  const newPage = useBrowser();
  let framework, element;
  beforeAll(async () => {
    const stdin = { contents: source, resolveDir: import.meta.dirname };
    const define = {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    };
    [framework] = (await build({ stdin, define, bundle: true, write: false })).outputFiles;
    [element] = (await build({ ...ELEMENT_BUNDLE, format: 'iife' })).outputFiles;
  });

  return async ({ isDefined = true } = {}) => {
    const { page, faults } = await newPage();
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) faults.push(message.text());
    });
    const define = () => page.addScriptTag({ content: element.text });
    await page.setContent('<div id="root"></div>');
    await page.addScriptTag({ content: framework.text });
    if (isDefined) await define();
    return { page, faults, define, alert: () => page.locator('[role=alert]').textContent() };
  };
}
