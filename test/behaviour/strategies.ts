import { PasswordAuthStrategy, Types } from 'passfield';
import { vi } from 'vitest';
import { errorOf } from '../support/errors.js';

export const email = 'user@example.com';
export const password = 'plum tractor violin';
export const NEXT = 'walnut harbour 72';
export const resetSecret = 's'.repeat(32);

export const codeOf = async (work) => (await errorOf(work)).code;
export const pepperKey = (n) => `k${n}:${Buffer.alloc(32, n).toString('base64')}`;

/** A strategy on any list, with spies for hooks and short ways to call it. */
export function strategyOn(list, options = {}) {
  const hooks = { onPasswordChanged: vi.fn(), onError: vi.fn() };
  const auth = new PasswordAuthStrategy({ list, resetSecret, ...hooks, ...options });
  return {
    ...hooks,
    auth,
    signsIn: async (identity = email, text = password, caller = undefined) =>
      (await auth.validate({ email: identity, password: text }, caller)).success,
    change: (id, currentPassword, newPassword, caller = undefined) =>
      auth.changePassword(id, { currentPassword, newPassword }, caller),
    reset: async (text, caller = undefined) =>
      auth.resetPassword(await auth.createResetToken(email, caller), text, caller),
  };
}

/** A table as applications have them: with tenants, flags and dates, and no unique address. */
export async function realUsers(backend, options = {}, field = {}) {
  const fields = {
    email: { type: Types.Text },
    tenant: { type: Types.Integer },
    active: { type: Types.Checkbox },
    deleted_at: { type: Types.DateTime },
    changed_at: { type: Types.DateTime },
  };
  const users = await backend.users(field, { fields, length: 255 });
  return { ...users, ...strategyOn(users.User, options) };
}
