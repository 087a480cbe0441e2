import type { ViolationCode } from '../base/violation.js';
import type { Family, Hasher } from '../hashers/hasher.js';
import type { LegacyFormat } from '../hashers/legacy-format.js';
import type { LeakCheckOptions } from '../policy/leaked.js';

/** A value, or Mongoose's `[value, message]` pair. */
type WithMessage<T> = T | readonly [T, string];

/** The application's own rule for a new password. */
export type PasswordValidator =
  | ((text: string) => boolean | PromiseLike<boolean>)
  | { validator(text: string): boolean | PromiseLike<boolean>; readonly message?: string };

export type PresetName =
  'recommended' | 'keystone4' | 'keystone5' | 'edgebase' | 'validate-auth' | 'contember';

/** The options of a Password field. docs/options.md describes each. */
export interface PasswordOptions {
  /** `'recommended'`, or another system's defaults and messages; under any explicit option. */
  readonly preset?: PresetName;
  /** bcrypt's cost, limited to 4..31. Default: 10. */
  readonly workFactor?: number;
  readonly hasher?: Hasher;
  /** Accept hashes that another library made from the first 72 bytes. Default: true. */
  readonly acceptTruncated?: boolean;
  /** The highest cost of a stored hash that is still computed. A number is bcrypt's. */
  readonly costLimit?: number | Readonly<Partial<Record<Family, number>>>;
  /** Further formats to verify, from `passfield/legacy`. */
  readonly legacy?: readonly LegacyFormat[];
  /**
   * Encrypts each hash: `k2:<base64 of 32 bytes>,k1:<base64>`. The first key writes, and all read.
   * Given but undefined or empty, it throws, so that a missing variable cannot turn it off.
   */
  readonly pepper?: string | undefined;
  readonly isRequired?: WithMessage<boolean>;
  /** Take `''` as "no change", for edit forms. Default: false. */
  readonly keepOnEmpty?: boolean;
  /** In code points. Default: 8. */
  readonly minLength?: WithMessage<number>;
  /** In code points; false turns it off. Default: 72. */
  readonly maxLength?: WithMessage<number | false>;
  /** Default: true. `'leetspeak'` also decodes `P@ssw0rd`. */
  readonly rejectCommon?: boolean | 'leetspeak';
  readonly requireUppercase?: boolean | number;
  readonly requireLowercase?: boolean | number;
  readonly requireDigit?: boolean | number;
  readonly requireSpecial?: boolean | number;
  readonly requireLetter?: boolean | number;
  /** The characters that count as special. Default: any but A-Z, a-z and 0-9. */
  readonly specialChars?: string;
  readonly asciiOnly?: boolean;
  readonly pattern?: WithMessage<RegExp | string | null>;
  /** Ask Have I Been Pwned. Default: false. */
  readonly checkLeaked?: boolean | LeakCheckOptions;
  /** The least zxcvbn score, from 0 to 4. Needs the zxcvbn-ts peers. Default: 0. */
  readonly minStrength?: number;
  /** The row's other fields that the password must not resemble. */
  readonly notSimilarTo?: readonly string[];
  readonly validate?: PasswordValidator | readonly PasswordValidator[];
  /** A further name for the confirmation. It is never stored. */
  readonly confirmPath?: string;
  /** A date field that is set whenever the password is set or cleared. */
  readonly changedAt?: string;
  readonly messages?: Readonly<Partial<Record<ViolationCode, string>>>;

  // Other systems' spellings.
  readonly required?: WithMessage<boolean>;
  readonly min?: WithMessage<number | false>;
  readonly minlength?: WithMessage<number>;
  readonly max?: WithMessage<number | false>;
  readonly maxlength?: WithMessage<number | false>;
  readonly match?: WithMessage<RegExp>;
  readonly checkBlacklist?: boolean;
  readonly checkHibp?: boolean | LeakCheckOptions;
  readonly requireNumber?: boolean | number;
  readonly needMixed?: boolean;
  readonly needNumber?: boolean;
  readonly needSymbol?: boolean;
  readonly needAlpha?: boolean;
  readonly complexity?: {
    readonly digitChar?: boolean;
    readonly spChar?: boolean;
    readonly asciiChar?: boolean;
    readonly lowChar?: boolean;
    readonly upperChar?: boolean;
  };
}
