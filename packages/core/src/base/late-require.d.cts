export type Attempt = { readonly loaded: unknown } | { readonly cause: unknown };

/** Undefined for a name that it does not list. */
export function lateRequire(name: string): Attempt | undefined;

/** The path of that file, or of the bundle that holds it. Undefined in a bundle that is ESM. */
export const ownFile: string | undefined;
