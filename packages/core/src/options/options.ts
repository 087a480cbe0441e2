import type { ViolationCode } from '../base/violation.js';
import type { Hasher } from '../hashers/hasher.js';
import type { LeakCheckOptions } from '../policy/leaked.js';

/** A value, or Mongoose's `[value, message]` pair. */
type WithMessage<T> = T | readonly [T, string];

export type PresetName = 'keystone4' | 'keystone5' | 'edgebase' | 'validate-auth' | 'contember';

/** The options of a Password field. docs/options.md describes each. */
export interface PasswordOptions {
  /** Another system's defaults and messages, under any explicit option. */
  readonly preset?: PresetName;
  /** bcrypt's cost, limited to 4..31. Default: 10. */
  readonly workFactor?: number;
  readonly hasher?: Hasher;
  /** Accept hashes that another library made from the first 72 bytes. Default: true. */
  readonly acceptTruncated?: boolean;
  /** The highest cost of a stored hash that is still computed. A number is bcrypt's. */
  readonly costLimit?:
    number | { readonly bcrypt?: number; readonly pbkdf2?: number; readonly argon2?: number };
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
