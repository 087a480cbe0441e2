import type { Requirements, RuleCode } from '@passfield/core/policy';

/** A line of the checklist. */
export type CheckCode = RuleCode | 'COMPROMISED' | 'MISMATCH';

/**
 * The element's own words. A violation's code, such as `TOO_SHORT`, names its checklist line, and
 * a sentence of the estimator's advice names itself.
 */
export type PasswordFieldTexts = {
  readonly [
    Key in
      | CheckCode
      | 'set'
      | 'notSet'
      | 'change'
      | 'cancel'
      | 'confirm'
      | 'show'
      | 'hide'
      | 'shown'
      | 'hidden'
      | 'met'
      | 'unmet'
      | 'serverOnly'
      | 'unavailable'
      | 'strength'
      | 'veryWeak'
      | 'weak'
      | 'fair'
      | 'good'
      | 'strong'
      | `${string}.`
  ]?: string;
};

/** A `Violation`, or only its message, as in the `details.errors` of `authRouter`. */
export type ServerViolation =
  | string
  | {
      readonly message: string;
      readonly code?: string;
      readonly hints?: readonly string[] | undefined;
    };

/**
 * `<password-field>`: a new password and its confirmation, for any form.
 *
 * @example
 * <password-field name="password" state="set" requirements-url="/auth/password-requirements">
 * </password-field>
 */
export interface PasswordFieldElement extends HTMLElement {
  /** The inputs are named `<name>` and `<name>_compare`. Default: `'password'`. */
  name: string;
  /** Default: `'Password'`. */
  label: string;
  /** Whether an existing item has a password. Null for a new item, whose inputs always show. */
  state: 'set' | 'not-set' | null;
  /** Lets both inputs stay blank, which submits `''`. */
  optional: boolean;
  disabled: boolean;
  /** The password as typed, for `v-model` and its like. Setting `''` empties both inputs. */
  value: string;
  /** The policy to show. One given here comes before one from `requirements-url`. */
  requirements: Requirements | null;
  /** Why the server refused the password. Shown until the next edit. */
  violations: readonly ServerViolation[];
  texts: PasswordFieldTexts;
}
