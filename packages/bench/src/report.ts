import { availableParallelism, cpus } from 'node:os';
import { median, type Result } from './measure.js';

export const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`;

export function summarise(result: Result) {
  const { ratios, target } = result;
  const ratio = median(ratios);
  const met = 'atMost' in target ? ratio <= target.atMost : ratio >= target.atLeast;
  return { ...result, ratio, least: Math.min(...ratios), most: Math.max(...ratios), met };
}

const figure = (value: number): string => value.toFixed(value >= 100 ? 0 : value >= 2 ? 2 : 3);

export function line(result: Result): string {
  const { name, ratio, least, most, target, met, note } = summarise(result);
  return [
    name.padEnd(54),
    `${figure(ratio)}×`.padStart(7),
    `(${figure(least)} to ${figure(most)})`.padEnd(17),
    ('atMost' in target ? `≤ ${target.atMost}` : `≥ ${target.atLeast}`).padEnd(6),
    met ? 'met   ' : 'MISSED',
    note ? `beside ${note}` : '',
  ]
    .join(' ')
    .trimEnd();
}
