import type { CalibrateReport } from '../commands/calibrate.js';
import { figure } from './terminal.js';

export function calibrateLines(report: CalibrateReport): string[] {
  const { workFactor, hashMs, targetMs, signInsPerSecond } = report;
  const verdict = report.meetsTarget
    ? `within the target of ${targetMs} ms`
    : `over the target of ${targetMs} ms, but a lower work factor is too weak`;
  return [
    `Recommended: workFactor: ${workFactor}`,
    `One hash takes about ${figure(hashMs)} ms, ${verdict}.`,
    `One process can check about ${figure(signInsPerSecond)} sign-ins per second.`,
  ];
}
