import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import { textOf } from '../../install/markdown.js';
import { installed } from '../../install/project.js';

const [tag, json] = /<script type="importmap">(.*?)<\/script>/s.exec(textOf('docs/element.md'));

/** The manual's import map, and the source by which a Content-Security-Policy allows it. */
export const IMPORT_MAP = {
  tag,
  source: `'sha256-${createHash('sha256').update(json).digest('base64')}'`,
};

/** The estimator's packages. pnpm keeps a package's dependencies beside it, and not at the top. */
export function vendorFiles() {
  const router = express.Router();
  for (const peer of ['core', 'language-common', 'language-en']) {
    const folder = realpathSync(join(installed(`@zxcvbn-ts/${peer}`, '.'), '../..'));
    router.use('/vendor', express.static(folder));
  }
  return router;
}
