import { basename, join } from 'node:path';
import { build } from 'esbuild';
import express, { type Router } from 'express';

/**
 * The site's static files. The element is bundled from source because the demo runs without a
 * build; an application imports `passfield/element`, or serves that file.
 */
export async function assets(): Promise<Router> {
  const { outputFiles } = await build({
    entryPoints: { element: join(import.meta.dirname, '../../../element/src/index.ts') },
    bundle: true,
    format: 'esm',
    // The strength estimator becomes files of its own, which load when a password is first typed.
    splitting: true,
    outdir: 'scripts',
    write: false,
  });
  const router = express.Router();
  for (const { path, text } of outputFiles) {
    router.get(`/${basename(path)}`, (_req, res) => void res.type('js').send(text));
  }
  return router.use(express.static(join(import.meta.dirname, 'public')));
}
