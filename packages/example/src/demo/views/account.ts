import type { Response } from 'express';
import type { User } from '../../users.js';
import type { Problem } from '../forms.js';
import { currentPasswordInput, form, newPasswordField } from './controls.js';
import { html } from './html.js';
import { show } from './layout.js';

export function showAccount(res: Response, { name, email }: User, problem?: Problem): void {
  // The hidden input tells a password manager which of its entries to update.
  const fields = html`<input hidden autocomplete="username" value="${email}" />
    ${currentPasswordInput('currentPassword', 'Current password')}
    ${newPasswordField({ name: 'newPassword', label: 'New password', problem })}
    <button class="primary">Change password</button>`;
  show(res, {
    title: 'Your account',
    lead: `Signed in as ${name ? `${name} (${email})` : email}.`,
    problem,
    content: form(res, '/account', fields),
  });
}
