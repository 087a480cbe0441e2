import { StoredHash, type Cost } from '@passfield/core/internal';
import { read } from './read.js';
import type { System } from './system.js';

const isOverLimit = (work: Cost | undefined): boolean =>
  work !== undefined && work.cost > StoredHash.COST_LIMITS[work.family];

/** Whether a field with the default `costLimit` would refuse to verify a system's value. */
export function isCostly(system: System<object>, stored: string): boolean {
  const readings = read(system, system.verifier({ ...system.needs }), stored);
  return readings.some((known) => isOverLimit(known) || isOverLimit(known.beneath));
}
