// `passfield/element`: importing it defines <password-field>. Outside a browser it does nothing.
import { PasswordField } from './element.js';
import type { PasswordFieldElement } from './types.js';

export type { PasswordFieldProps } from './jsx.js';
export type { PasswordFieldElement, PasswordFieldTexts } from './types.js';

declare global {
  interface HTMLElementTagNameMap {
    'password-field': PasswordFieldElement;
  }
}

// A page may load two copies, and defining a name twice throws.
if (typeof customElements !== 'undefined' && !customElements.get('password-field')) {
  customElements.define('password-field', PasswordField);
}
