import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { PAGES, textOf } from './markdown.js';
import { ROOT } from './project.js';

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(PAGES)('%s links only to what exists', (page) => {
  const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('docs/errors.md lists every code', () => {
  const sources = ['base/errors.ts', 'base/violation.ts'].map((file) =>
    readFileSync(join(ROOT, 'packages/core/src', file), 'utf8'),
  );
  const codes = sources.join('').match(/(?<=\| ')[A-Z_]+/g);
  expect(codes).toContain('TOO_SHORT');
  expect(codes.filter((code) => !textOf('docs/errors.md').includes(`\`${code}\``))).toEqual([]);
});
