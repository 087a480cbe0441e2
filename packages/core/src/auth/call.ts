import type { AuthSetup } from './options.js';
import { narrow } from './scope.js';

/** Who is asking, and among which rows. */
export interface Caller {
  /** For the throttle. */
  readonly ip?: string | undefined;
  /** Adds to the strategy's `where`, such as a tenant. */
  readonly where?: object | undefined;
}

/** Under this key a front end tells what was typed, where it passes an address in lower case. */
export const TYPED = Symbol.for('passfield.typed');

/** A strategy's setup for one call, with its scope narrowed to that call's. */
export interface Call extends AuthSetup {
  readonly ip: string | undefined;
  readonly typed: string | undefined;
}

export function callOf(setup: AuthSetup, caller?: Caller & { [TYPED]?: string }): Call {
  const scope = narrow(setup.scope, setup.storage.shape, caller?.where);
  return { ...setup, scope, ip: caller?.ip, typed: caller?.[TYPED] };
}
