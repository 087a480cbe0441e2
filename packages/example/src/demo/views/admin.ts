import type { Response } from 'express';
import type { User } from '../user.js';
import type { Problem, Profile } from '../forms.js';
import { checkbox, emailInput, form, nameInput, newPasswordField } from './controls.js';
import { address, html, type Markup } from './html.js';
import { show } from './layout.js';

const pathOf = ({ id }: User): string => `/admin/users/${encodeURIComponent(id)}`;

function row(user: User): Markup {
  const { email, name, password_is_set: isSet } = user;
  return html`<tr>
    <th scope="row">
      <a href="${pathOf(user)}" aria-label="Edit ${email}">${address(email)}</a>
      <span class="name">${name}</span>
      ${user.is_suspended && html`<span class="suspended">Suspended</span>`}
    </th>
    <td><span class="badge ${isSet && 'set'}">${isSet ? 'Set' : 'Not set'}</span></td>
  </tr>`;
}

export function showUsers(res: Response, users: readonly User[]): void {
  show(res, {
    title: 'Users',
    lead: 'A list tells whether a password is set, and nothing more. Choose a user to edit.',
    isWide: true,
    content: html`<table>
      <thead>
        <tr>
          <th scope="col">User</th>
          <th scope="col">Password</th>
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
  profile: Profile & Pick<User, 'is_suspended'> = user,
  problem?: Problem,
): void {
  const isSelf = user.id === res.locals.user?.id;
  const fields = html`${nameInput(profile.name, 'off')} ${emailInput(profile.email, 'off')}
    ${!isSelf && checkbox('is_suspended', 'Suspended: cannot sign in', !!profile.is_suspended)}
    ${newPasswordField({ state: user.password_is_set ? 'set' : 'not-set', problem })}
    <button class="primary">Save user</button>`;
  show(res, {
    title: 'Edit user',
    problem,
    content: form(res, pathOf(user), fields),
    footer: html`<a href="/admin/users">Back to all users</a>`,
  });
}
