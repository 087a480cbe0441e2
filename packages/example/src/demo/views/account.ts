import type { Response } from 'express';
import type { User } from '../user.js';
import type { Problem } from '../forms.js';
import { currentPasswordInput, form, hiddenProfile, newPasswordField } from './controls.js';
import { html } from './html.js';
import { show } from './layout.js';

export function showAccount(res: Response, { name, email }: User, problem?: Problem): void {
  const fields = html`${hiddenProfile({ name, email })}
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
