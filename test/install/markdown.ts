import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');

/** The TypeScript examples of a page. */
export function examplesIn(page: string): string[] {
  return [...textOf(page).matchAll(/^ *```ts\n(.*?)^ *```$/gms)].map((match) => match[1]);
}

/** The README's example for an ORM, which is plain JavaScript too. */
export const readmeExample = (orm: string) =>
  examplesIn('README.md').find((code) => code.includes(`'passfield/${orm}'`));

/** An ES module as the body of an async CommonJS function. */
export function withRequire(code: string): string {
  return code.replace(/^import (.+) from (.+);$/gm, 'const $1 = require($2);');
}
