import type { PasswordFieldTexts } from './types.js';

/** The hints of the other rules depend on the policy, so they come from `listRules`. */
export const ENGLISH = {
  set: 'Set',
  notSet: 'Not set',
  change: 'Change',
  cancel: 'Cancel',
  confirm: 'Confirm password',
  show: 'Show',
  hide: 'Hide',
  shown: 'The password is visible.',
  hidden: 'The password is hidden.',
  met: 'met',
  unmet: 'not met',
  serverOnly: 'checked when you submit',
  unavailable: 'The password rules could not be loaded. They are checked when you submit.',
  strength: 'Strength',
  veryWeak: 'Very weak',
  weak: 'Weak',
  fair: 'Fair',
  good: 'Good',
  strong: 'Strong',
  COMPROMISED: 'Not in a known data breach',
  MISMATCH: 'Both entries match',
} satisfies PasswordFieldTexts;

export type Texts = PasswordFieldTexts & typeof ENGLISH;

/** The estimator's advice has no keys, so each sentence is its own. */
export function translate(sentence: string, texts: Texts): string {
  return Object.entries(texts).find(([key]) => key === sentence)?.[1] ?? sentence;
}
