import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BAD_ARGUMENTS } from '../test/bad-arguments.js';
import { loadAddon } from './addon.js';

const root = join(import.meta.dirname, '..');
const addon = loadAddon();

it('is built from the constants that the generator prints', () => {
  const printed = execFileSync(process.execPath, [join(root, 'scripts', 'pi-words.mjs')]);
  expect(readFileSync(join(root, 'native', 'pi-words.h'), 'utf8')).toBe(printed.toString());
});

describe.each(['hash', 'hashSync'] as const)('%s', (name) => {
  it.each(BAD_ARGUMENTS)('refuses %s', (_name, args, message) => {
    expect(() => Reflect.apply(addon[name], addon, args)).toThrow(
      expect.objectContaining({ code: 'LANES_INVALID_JOB', message }),
    );
  });

  it("passes on a getter's own error", () => {
    const job = {
      key: new Uint8Array(8),
      get salt(): never {
        throw new Error('from the getter');
      },
    };
    expect(() => addon[name](4, [job])).toThrow('from the getter');
  });
});
