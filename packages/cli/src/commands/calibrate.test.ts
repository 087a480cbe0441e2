import { expect, test } from 'vitest';
import { recommend } from './calibrate.js';

test.each([
  [50, 250, { workFactor: 12, hashMs: 200, meetsTarget: true }],
  [62.5, 250, { workFactor: 12, hashMs: 250, meetsTarget: true }],
  [63, 250, { workFactor: 11, hashMs: 126, meetsTarget: true }],
  [300, 250, { workFactor: 10, hashMs: 300, meetsTarget: false }],
])('%d ms at cost 10, for a target of %d ms', (measured, target, expected) => {
  expect(recommend(measured, target)).toEqual(expected);
});
