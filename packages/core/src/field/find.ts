// Step 1 of a password's way. An adapter finds the values in a write; this is what they mean.
import type { Others } from '../policy/similarity.js';
import type { Field } from './field.js';
import { unwrap } from './wrappers.js';

/** One value that a write gives, or fails to give, to a Password field. */
export interface PasswordWrite {
  readonly field: Field;
  /** For the tags in an error's message. */
  readonly listKey: string;
  readonly path: string;
  readonly value: unknown;
  /** What came under the field's `confirmationNames`; undefined entries were not given. */
  readonly confirmations?: readonly unknown[];
  /** The row's values for the field's `notSimilarTo`, as far as they are known. */
  readonly others?: Others | undefined;
  /** The row is new, so an absent value is a missing one. */
  readonly creating?: boolean;
  /** Overrides the field's `isRequired`. */
  readonly required?: boolean;
  /** The row's index in a batch. */
  readonly row?: number;
}

/** What a value asks for, by the "Values" table in docs/options.md. */
export type Intent =
  | { readonly kind: 'keep' | 'clear' | 'invalid' }
  | { readonly kind: 'hashed'; readonly text: unknown }
  | { readonly kind: 'password'; readonly text: string; readonly isPassphrase: boolean };

export function intentOf(field: Field, value: unknown): Intent {
  const wrapped = unwrap(value);
  if (wrapped?.kind === 'Hashed') return { kind: 'hashed', text: wrapped.text };
  const text = wrapped ? wrapped.text : value;
  if (text === '') return { kind: field.options.keepOnEmpty ? 'keep' : 'clear' };
  if (typeof text === 'string') return { kind: 'password', text, isPassphrase: Boolean(wrapped) };
  if (value === undefined) return { kind: 'keep' };
  return { kind: value === null ? 'clear' : 'invalid' };
}
