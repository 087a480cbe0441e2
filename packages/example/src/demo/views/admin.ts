import type { Response } from 'express';
import type { User } from '../../users.js';
import type { Problem, Profile } from '../forms.js';
import { emailInput, form, nameInput, newPasswordField } from './controls.js';
import { html, type Markup } from './html.js';
import { show } from './layout.js';

const pathOf = ({ id }: User): string => `/admin/users/${encodeURIComponent(id)}`;

function row(user: User): Markup {
  const { email, name, password_is_set: isSet } = user;
  return html`<tr>
    <th scope="row">${email} <span class="name">${name}</span></th>
    <td><span class="badge ${isSet && 'set'}">${isSet ? 'Set' : 'Not set'}</span></td>
    <td><a href="${pathOf(user)}" aria-label="Edit ${email}">Edit</a></td>
  </tr>`;
}

export function showUsers(res: Response, users: readonly User[]): void {
  show(res, {
    title: 'Users',
    lead: 'A list tells whether a password is set, and nothing more.',
    isWide: true,
    content: html`<table>
      <thead>
        <tr>
          <th scope="col">User</th>
          <th scope="col">Password</th>
          <th scope="col">Action</th>
        </tr>
      </thead>
      <tbody>
        ${users.map(row)}
      </tbody>
    </table>`,
  });
}

export function showEditUser(
  res: Response,
  user: User,
  profile: Profile = user,
  problem?: Problem,
): void {
  const fields = html`${nameInput(profile.name, 'off')} ${emailInput(profile.email, 'off')}
    ${newPasswordField({ state: user.password_is_set ? 'set' : 'not-set', problem })}
    <button class="primary">Save user</button>`;
  show(res, {
    title: 'Edit user',
    problem,
    content: form(res, pathOf(user), fields),
    footer: html`<a href="/admin/users">Back to all users</a>`,
  });
}
