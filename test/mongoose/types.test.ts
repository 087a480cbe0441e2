import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import mongoose from 'mongoose';
import ts from 'typescript';
import { expect, it } from 'vitest';

const root = join(import.meta.dirname, '../..');
const fixtures = join(import.meta.dirname, 'types');

it('the type fixtures compile against the types of this Mongoose', () => {
  const require = createRequire(import.meta.url);
  const installed = ['mongoose', 'mongoose8', 'mongoose8-floor', 'mongoose9-floor'].find(
    (name) => require(`${name}/package.json`).version === mongoose.version,
  );
  const types = join(dirname(require.resolve(installed)), 'types/index.d.ts');
  const { compilerOptions } = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8'));
  const paths = { ...compilerOptions.paths, mongoose: [types] };
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...compilerOptions, paths, baseUrl: '.' },
    root,
  );

  const files = readdirSync(fixtures).map((name) => join(fixtures, name));
  const program = ts.createProgram(files, {
    ...options,
    typeRoots: [join(root, 'node_modules/@types')],
  });
  const problems = files
    .flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)))
    .map(
      ({ file, messageText }) =>
        `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  expect(files.length).toBeGreaterThan(0);
  expect(problems).toEqual([]);
});
