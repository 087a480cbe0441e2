import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ELEMENT_BUNDLE } from './support/element-site.js';

const bundle = (format) => buildSync({ ...ELEMENT_BUNDLE, format, metafile: true });

test.each([
  ['esm', 'module'],
  ['cjs', 'commonjs'],
])('loads in Node as %s, and defines nothing', (format, type) => {
  const input = `${bundle(format).outputFiles[0].text}\nconsole.log(typeof customElements);`;
  const output = execFileSync(process.execPath, [`--input-type=${type}`], { input });
  expect(String(output)).toBe('undefined\n');
});

test('bundles only itself and the policy, without the common list', () => {
  const foreign = Object.keys(bundle('esm').metafile.inputs).filter(
    (file) => !/packages\/(element\/src|core\/src\/policy)\/(?!common)/.test(file),
  );
  expect(foreign).toEqual([]);
});
