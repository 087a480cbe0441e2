import { Types, type Item } from 'passfield';
import type { Users } from '../users.js';

export const fields = {
  email: { type: Types.Text, isRequired: true, isUnique: true },
  name: { type: Types.Text },
  is_suspended: { type: Types.Checkbox },
  password: {
    type: Types.Password,
    preset: 'recommended',
    notSimilarTo: ['email', 'name'],
    changedAt: 'password_changed_at',
  },
  password_changed_at: { type: Types.DateTime },
} as const;

export type User = Item<typeof fields>;
export type UserList = Users<typeof fields>['User'];
