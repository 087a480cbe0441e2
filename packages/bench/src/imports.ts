import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from './fixtures.js';
import { eachRound, type Result } from './measure.js';
import { installedProject, runNode } from './project.js';

const ORMS = [
  { name: 'Mongoose', orm: 'mongoose', atMost: 1.1 },
  { name: 'Knex', orm: 'knex', atMost: 1.2 },
];

const FORMATS = [
  { verb: 'Importing', extension: 'mjs', load: (name: string) => `await import('${name}');` },
  { verb: 'Requiring', extension: 'cjs', load: (name: string) => `require('${name}');` },
];

/** Loading an ORM and passfield in a new process, beside the ORM and `bcrypt`. */
export async function* imports(bench: Bench): AsyncGenerator<Result> {
  const project = installedProject(bench);
  for (const { name, orm, atMost } of ORMS) {
    for (const { verb, extension, load } of FORMATS) {
      // Node's own start is left out, since it would flatter the ratio.
      const timeWith = (second: string): number => {
        const file = join(project, `load.${extension}`);
        const end = 'const end = performance.now(); console.log(end - start);';
        writeFileSync(file, `const start = performance.now(); ${load(orm)} ${load(second)} ${end}`);
        return Number(runNode(project, [file]));
      };
      const pair = async () => timeWith(`passfield/${orm}`) / timeWith('bcrypt');
      await pair();
      yield {
        name: `${verb} ${name} and \`passfield/${orm}\``,
        beside: `${name} and \`bcrypt\``,
        ratios: await eachRound(bench.rounds(31), pair),
        target: { atMost },
      };
    }
  }
}
