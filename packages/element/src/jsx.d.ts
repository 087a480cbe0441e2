// In a declaration file, adding to a module that is not installed is no error.
import type { PasswordFieldElement } from './types.js';

type Settings = Omit<PasswordFieldElement, keyof HTMLElement>;
type JsonSetting = 'requirements' | 'violations' | 'texts';

/** What `<password-field>` takes in JSX, besides the attributes of any HTML element. */
export type PasswordFieldProps = {
  [Key in keyof Settings]?:
    Settings[Key] | (Key extends JsonSetting ? string | null : never) | undefined;
} & { 'requirements-url'?: string | undefined };

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- in most projects there is no error
/** @ts-ignore React may be installed without its types. */
declare module 'react' {
  // These two merge with React's own, and stand in for them where React is absent.
  /* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
  interface HTMLAttributes<T> {}
  interface RefAttributes<T> {}
  /* eslint-enable */

  namespace JSX {
    interface IntrinsicElements {
      'password-field': PasswordFieldProps &
        HTMLAttributes<PasswordFieldElement> &
        RefAttributes<PasswordFieldElement>;
    }
  }
}
