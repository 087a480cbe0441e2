import { join } from 'node:path';
import { build } from 'esbuild';
import express, { type Router } from 'express';

/**
 * The site's static files. The element is bundled from source because the demo runs without a
 * build; an application serves the ready file, `import.meta.resolve('passfield/element')`.
 */
export async function assets(): Promise<Router> {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, '../../../element/src/index.ts')],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const element = outputFiles.map(({ text }) => text).join('');
  return express
    .Router()
    .get('/element.js', (_req, res) => void res.type('js').send(element))
    .use(express.static(join(import.meta.dirname, 'public')));
}
