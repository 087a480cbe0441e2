import { createRequire } from 'node:module';

export interface AddonJob {
  readonly key: Uint8Array;
  readonly salt: Uint8Array;
}

/** What native/addon.c exports. Both functions give the jobs' digests end to end. */
export interface Addon {
  readonly lanes: number;
  hash(cost: number, jobs: readonly AddonJob[]): Promise<Buffer>;
  /** Blocks the thread. It is there for the self-test, because `lanes()` answers at once. */
  hashSync(cost: number, jobs: readonly AddonJob[]): Buffer;
}

/** Throws if the addon was not compiled, or was compiled for another platform. */
export function loadAddon(): Addon {
  // The path holds from both src/ and dist/.
  return createRequire(import.meta.url)('../build/Release/lanes.node') as Addon;
}
