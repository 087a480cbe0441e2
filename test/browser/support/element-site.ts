import { once } from 'node:events';
import { join } from 'node:path';
import { build } from 'esbuild';
import express from 'express';
import { passwordField } from 'passfield';
import { afterAll, beforeAll } from 'vitest';
import { useBrowser } from './browser.js';
import { IMPORT_MAP, vendorFiles } from './import-map.js';

/** For esbuild: the element as it is published. */
export const ELEMENT_BUNDLE = {
  entryPoints: [join(import.meta.dirname, '../../../packages/element/src/index.ts')],
  bundle: true,
  external: ['@zxcvbn-ts/*'],
  write: false,
};

const POLICY =
  `default-src 'none'; script-src 'self' ${IMPORT_MAP.source}; ` +
  "connect-src 'self'; form-action 'self'; " +
  "require-trusted-types-for 'script'; trusted-types 'none'";

export const requirementsOf = (options = {}) => passwordField(options).requirements;

/** A `<password-field>` tag. Objects become JSON. */
export function field(attributes = {}) {
  const written = Object.entries(attributes).map(([name, value]) => {
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    return ` ${name}="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
  });
  return `<password-field${written.join('')}></password-field>`;
}

/** Serves plain forms under the strictest policy that lets the element load. */
export function useElementSite({ hasImportMap = false } = {}) {
  const newPage = useBrowser();
  const forms: string[] = [];
  let server;
  beforeAll(async () => {
    const bundle = await build({ ...ELEMENT_BUNDLE, format: 'esm' });
    server = express()
      .use(vendorFiles())
      .get('/element.js', (_req, res) => res.type('js').send(bundle.outputFiles[0].text))
      .get('/requirements/:min', (req, res) =>
        res.json(requirementsOf({ minLength: Number(req.params.min) })),
      )
      .get('/other-json', (_req, res) => res.json({ minLength: 8 }))
      .get('/form/:index', (req, res) =>
        res.set('Content-Security-Policy', POLICY).send(`<!doctype html>
          <html lang="en"><meta charset="utf-8"><title>Form</title>
          <meta name="color-scheme" content="light dark">
          ${hasImportMap ? IMPORT_MAP.tag : ''}
          <script type="module" src="/element.js"></script>
          <main><h1>Form</h1><form method="post" action="/echo">
            ${forms[req.params.index]}<p><button>Save</button>
          </form></main>`),
      )
      .post('/echo', express.urlencoded(), (req, res) => res.type('text').json(req.body ?? {}))
      .listen(0, '127.0.0.1');
    await once(server, 'listening');
  });
  afterAll(() => void server?.close());

  return async (content: string, options = {}) => {
    const { page, faults } = await newPage(options);
    await page.goto(`http://127.0.0.1:${server.address().port}/form/${forms.push(content) - 1}`);
    // Where a page sets no background, axe takes it for white, even in the dark scheme.
    await page.evaluate(() => (document.documentElement.style.background = 'Canvas'));
    return {
      page,
      faults,
      element: page.locator('password-field').first(),
      password: page.locator('input').first(),
      confirmation: page.locator('input').nth(1),
      isValid: () => page.evaluate(() => document.forms[0].checkValidity()),
      /** Presses Save, and gives what the server received. */
      async submit() {
        await page.getByRole('button', { name: 'Save' }).click();
        await page.waitForURL('**/echo');
        return JSON.parse(await page.locator('pre').innerText());
      },
    };
  };
}
