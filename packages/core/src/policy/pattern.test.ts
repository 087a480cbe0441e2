import { passwordField } from 'passfield';
import { expect, it, vi } from 'vitest';
import { Pattern } from './pattern.js';

it.each([/\d/g, /z/y, /(?:\d)+/g])('%s gives the same answer on every call', async (pattern) => {
  const field = passwordField({ pattern });
  for (let call = 0; call < 3; call++) {
    expect(await field.check('zqjxwhv1')).toEqual([]);
    expect(await field.check('azqjxwhv')).toHaveLength(1);
  }
});

it('matches look-aheads, which linear-time engines cannot', async () => {
  const field = passwordField({ pattern: /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?!.*(.)\1\1).{8,}$/ });
  const verdicts = await Promise.all(['zQ9xw2vk', 'zq9xw2vk', 'zQ9xxxvk'].map(field.check));
  expect(verdicts.map((violations) => violations.length)).toEqual([0, 1, 1]);
});

// Any of these would run for years; that the test ends is the point.
it.each([
  '^(a+)+$',
  '^(a|a)*$',
  '^(?:a?){60}a{60}$',
  `^${'a*'.repeat(20)}$`,
  `^${'a?'.repeat(60)}${'a'.repeat(60)}$`,
  `^${'(a|a)'.repeat(60)}$`,
  '^([\\]a]+)+$',
])('gives up on %s off the main thread, and then carries on', async (source) => {
  vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const pattern = new Pattern(source, '');
  const text = `${'a'.repeat(60)}!`;
  const order = [];
  setImmediate(() => order.push('other work'));
  order.push(await pattern.test(text));
  expect(order).toEqual(['other work', false]);
  expect(pattern.testSync(text)).toBe(false);
  expect(await new Pattern('^(a+)+$', '').test('aaaa')).toBe(true);
});
