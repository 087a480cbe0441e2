// What each file in systems/ provides.
import type { HashContext } from '@passfield/core';
import type { Cost, KnownHash } from '@passfield/core/internal';

export type Params = Readonly<Record<string, string | number>>;

/** A stored value, taken apart. */
export interface Parts {
  /** A key of the system's `schemes`. */
  readonly scheme: string;
  readonly params?: Params;
  readonly salt?: Buffer;
  readonly digest: Buffer;
}

/** All that is needed to compute a digest again, but the password. It comes from a stored value. */
export interface Setting {
  readonly scheme: string;
  readonly params: Params;
  readonly salt: Buffer;
  /** The digest's, in bytes. */
  readonly length: number;
}

/** One way from a password to a digest. All its work goes through the context's scheduler. */
export interface Derivation extends Cost {
  derive(password: string, context: HashContext): Promise<Buffer>;
}

/** The derivations that a setting may stand for; none if it is unsound. It does no hashing. */
export type Scheme = (setting: Setting) => Derivation[];

/** How a system's hashes are verified, given the options of its declaration. */
export interface Verifier {
  /** For the values that `parse` takes apart. */
  readonly schemes?: Readonly<Record<string, Scheme>>;
  /** For values that hold bcrypt or Argon2, which are kept as text and never wrapped. */
  read?(hash: string): KnownHash | undefined;
  /** The texts that the system may have hashed for a password. Default: the password. */
  forms?(password: string): string[];
}

export interface System<Options = never> {
  /** As in packed values, and for `passfield migrate --from`. */
  readonly name: string;
  /**
   * `whole`: the value is all that is needed, and verifies unpacked. The others must be packed:
   * `salt-column` with its salt, and `ordinary` because it looks like plain bcrypt or Argon2.
   */
  readonly layout: 'whole' | 'salt-column' | 'ordinary';
  /** The unpacked shapes that no other declared format may claim, in words. */
  readonly claims?: readonly string[];
  /** The names of its options. */
  readonly options?: readonly string[];
  /** The options that a declaration must give, with values that stand in for them when packing. */
  readonly needs?: Readonly<Record<string, unknown>>;
  parse?(hash: string, salt: string): Parts | undefined;
  /** Checks the options that are no secret, and gives those that a packed value records. */
  params?(options: Options): Params;
  /** @throws `INVALID_OPTION` */
  verifier(options: Options): Verifier;
}
