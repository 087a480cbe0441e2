import { availableParallelism, cpus } from 'node:os';
import { median, type Result, type Table } from './measure.js';

export const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`;

export function summarise(result: Result) {
  const { ratios, target } = result;
  const ratio = median(ratios);
  const met = 'atMost' in target ? ratio <= target.atMost : ratio >= target.atLeast;
  return { ...result, ratio, least: Math.min(...ratios), most: Math.max(...ratios), met };
}

export function figure(value: number): string {
  const digits = value >= 100 ? 0 : value >= 2 ? 2 : 3;
  return value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

// All is printed as Markdown, ready for docs/performance.md.
const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

export function tableText({ rows: [header = [], ...rows] }: Table): string {
  return ['', ...[header, header.map(() => '---'), ...rows].map(line)].join('\n');
}

export const RATIO_HEADER = tableText({ rows: [['Work', 'Beside', 'Ratio', 'Range', 'Target']] });

export function ratioLine(result: Result): string {
  const { name, beside, ratio, ratios, least, most, target, met } = summarise(result);
  const bound = 'atMost' in target ? `≤ ${target.atMost}` : `≥ ${target.atLeast}`;
  const range = ratios.length > 1 ? `${figure(least)} to ${figure(most)}` : 'one round';
  return line([name, beside, figure(ratio), range, met ? bound : `${bound}, **missed**`]);
}
