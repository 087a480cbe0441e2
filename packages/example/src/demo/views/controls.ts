import type { Response } from 'express';
import type { Problem, Profile } from '../forms.js';
import { html, type Markup } from './html.js';

export function form(res: Response, action: string, content: Markup): Markup {
  return html`<form method="post" action="${action}">
    <input type="hidden" name="_csrf" value="${res.req.csrfToken?.()}" />
    ${content}
  </form>`;
}

interface Input {
  readonly label: string;
  readonly name: string;
  readonly type: 'text' | 'email' | 'password';
  readonly autocomplete: string;
  readonly value?: string | null;
  readonly isOptional?: boolean;
}

function input({ label, name, type, autocomplete, value, isOptional }: Input): Markup {
  return html`<div class="field">
    <label for="${name}">${label}</label>
    <input
      id="${name}"
      name="${name}"
      type="${type}"
      autocomplete="${autocomplete}"
      value="${value}"
      ${!isOptional && html`required`}
    />
  </div>`;
}

export function emailInput(value: string, autocomplete = 'username'): Markup {
  return input({ label: 'Email address', name: 'email', type: 'email', autocomplete, value });
}

export function nameInput(value: string | null, autocomplete = 'name'): Markup {
  const label = 'Name (optional)';
  return input({ label, name: 'name', type: 'text', autocomplete, value, isOptional: true });
}

/**
 * Whose password it is, on a form that does not ask. A password manager learns which entry to
 * update, and `<password-field>` what the password must not resemble.
 */
export function hiddenProfile({ email, name }: Profile): Markup {
  return html`<input hidden name="email" autocomplete="username" value="${email}" />
    <input type="hidden" name="name" value="${name}" />`;
}

export function checkbox(name: string, label: string, isChecked: boolean): Markup {
  return html`<label class="checkbox">
    <input type="checkbox" name="${name}" ${isChecked && html`checked`} /> ${label}
  </label>`;
}

/** A password that exists already needs no rules and no confirmation, so a plain input does. */
export function currentPasswordInput(name: string, label: string): Markup {
  return input({ label, name, type: 'password', autocomplete: 'current-password' });
}

interface NewPassword {
  readonly name?: string;
  readonly label?: string;
  /** Only for an existing item, whose password may be left alone. */
  readonly state?: 'set' | 'not-set';
  readonly problem: Problem | undefined;
}

export function newPasswordField(options: NewPassword): Markup {
  const { name = 'password', label = 'Password', state, problem } = options;
  const violations = problem?.violations ?? [];
  const shared = { type: 'password', autocomplete: 'new-password', isOptional: !!state } as const;
  return html`<password-field
    name="${name}"
    label="${label}"
    ${state && html`state="${state}"`}
    requirements-url="/password-requirements"
    violations="${JSON.stringify(violations)}"
  >
    <noscript>
      ${input({ ...shared, name, label })}
      ${input({ ...shared, name: `${name}_compare`, label: 'Confirm password' })}
      ${violations.map(({ message }) => html`<p class="message error">${message}</p>`)}
    </noscript>
  </password-field>`;
}
