import { randomBytes } from 'node:crypto';
import type { Id } from 'passfield';
import type { UserList } from './user.js';

export const ADMIN_EMAIL = 'admin@example.com';

const randomPassword = (): string => randomBytes(12).toString('base64url');

/** Gives the administrator a new password, and an empty table a few rows to look at. */
export async function seed(User: UserList): Promise<{ adminId: Id; adminPassword: string }> {
  const password = randomPassword();
  const known = await User.findOne({ email: ADMIN_EMAIL });
  const isEmpty = (await User.findMany({}, { limit: 1 })).length === 0;
  const admin =
    (known && (await User.update(known.id, { password, is_suspended: false }))) ??
    (await User.create({ email: ADMIN_EMAIL, name: 'Administrator', password }));
  if (isEmpty) {
    await User.createMany([
      { email: 'editor@example.com', name: 'Editor', password: randomPassword() },
      { email: 'invited@example.com', name: 'Invited user' },
    ]);
  }
  return { adminId: admin.id, adminPassword: password };
}
