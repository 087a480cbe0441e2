import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Progress } from './progress.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

function written(isTTY: boolean, total: number, steps: number[]): string[] {
  const texts: string[] = [];
  const progress = new Progress(total, { isTTY, write: (text) => texts.push(text) });
  for (const ms of steps) {
    vi.advanceTimersByTime(ms);
    progress.advance();
  }
  progress.end();
  return texts;
}

test('a log gets a line now and then, with the time left at the rate so far', () => {
  expect(written(false, 4000, [2000, 1000, 9000])).toEqual([
    'Hashing: 0 of 4,000 (0%), estimating the time left\n',
    'Hashing: 1 of 4,000 (0%), about 2 h 13 min left\n',
    'Hashing: 3 of 4,000 (0%), about 4 h 26 min left\n',
    'Hashing: 3 of 4,000 (0%), took 12 s\n',
  ]);
});

test('a terminal gets one line, which never passes 100%', () => {
  expect(written(true, 2, [61_000, 1, 1]).slice(1)).toEqual([
    '\rHashing: 1 of 2 (50%), about 1 min 1 s left\x1b[K',
    '\rHashing: 3 of 3 (100%), took 1 min 2 s\x1b[K',
    '\n',
  ]);
});
