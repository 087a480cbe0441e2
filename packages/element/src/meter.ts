import { setText } from './dom.js';
import type { Parts } from './parts.js';
import type { Texts } from './texts.js';

export interface Reading {
  /** From 0 to 4; undefined while there is nothing to score. */
  readonly score: number | undefined;
  readonly isEnough: boolean;
}

const WORDS = ['veryWeak', 'weak', 'fair', 'good', 'strong'] as const;

function wordFor({ score }: Reading, texts: Texts): string {
  const word = score === undefined ? undefined : WORDS[score];
  return word ? texts[word] : '';
}

/** Without a reading there is no meter. */
export function drawMeter(parts: Parts, reading: Reading | undefined, texts: Texts): void {
  const { meter, meterWord } = parts;
  meter.hidden = !reading;
  if (!reading) return;
  const { score, isEnough } = reading;
  const word = wordFor(reading, texts);
  meter.setAttribute('aria-label', texts.strength);
  meter.setAttribute('aria-valuenow', String(score ?? 0));
  meter.setAttribute('aria-valuetext', word || texts.notSet);
  meter.classList.toggle('pf-enough', isEnough);
  meter.querySelectorAll('.pf-bar').forEach((bar, index) => {
    bar.classList.toggle('pf-lit', score !== undefined && index <= score);
  });
  setText(meterWord, word);
}

/** What a screen reader should hear of a reading. */
export function describeReading(reading: Reading | undefined, texts: Texts): string {
  const word = reading && wordFor(reading, texts);
  return word ? `${texts.strength}: ${word}.` : '';
}
