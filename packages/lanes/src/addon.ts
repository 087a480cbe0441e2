export interface AddonJob {
  readonly key: Uint8Array;
  readonly salt: Uint8Array;
}

/** What native/addon.c exports. Both functions give the jobs' digests end to end. */
export interface Addon {
  readonly lanes: number;
  hash(cost: number, jobs: readonly AddonJob[]): Promise<Buffer>;
  /** Blocks the thread. It is for worker threads, and for the self-test. */
  hashSync(cost: number, jobs: readonly AddonJob[]): Buffer;
}

/** Throws if the addon was not compiled, or was compiled for another platform. */
export function loadAddon(): Addon {
  return requireHere()(addonFile()) as Addon;
}

export function addonFile(): string {
  // The path holds from both src/ and dist/.
  return requireHere().resolve('../build/Release/lanes.node');
}

// Not imported: the banner of an ESM bundle declares `createRequire` at the top level too.
function requireHere(): NodeJS.Require {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url);
}
