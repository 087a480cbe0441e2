// `npm start`: the main job from start to finish, on SQLite or on DATABASE_URL.
import { randomBytes } from 'node:crypto';
import { Types, violationsOf } from 'passfield';
import { openUsers } from './database.js';
import type { Users } from './users.js';

const fields = {
  email: { type: Types.Text, isRequired: true, isUnique: true },
  name: { type: Types.Text },
  password: { type: Types.Password, minLength: 10 },
} as const;

async function walkThrough({ User, storedPassword }: Users<typeof fields>): Promise<void> {
  const email = 'user@example.com';
  const password = 'plum tractor violin';

  const user = await User.create({ email, password, password_compare: password });
  console.log('2. Created a user:', JSON.stringify(user));
  console.log('3. The database holds:', await storedPassword(email));

  console.log('4. The right password matches:', await user._.password.compare(password));
  console.log('   A wrong password matches:', await user._.password.compare('plum tractor viola'));

  try {
    await User.update(user.id, { password: 'password' });
    console.log('5. A weak password was accepted.');
  } catch (error) {
    const violations = violationsOf(error);
    if (violations.length === 0) throw error;
    console.log('5. A weak password is rejected:');
    for (const { code, message } of violations) console.log(`   ${code}: ${message}`);
  }
}

// A new name each time, so that dropping the table afterwards can harm nothing of yours.
const table = `passfield_walkthrough_${randomBytes(4).toString('hex')}`;
const users = await openUsers(process.env.DATABASE_URL, table, fields).catch((error: Error) => {
  console.error(`Could not open the database: ${error.message || error.name}`);
  process.exit(1);
});
try {
  console.log(`1. Migrated ${users.description}: made ${table}`);
  await walkThrough(users);
} finally {
  await users.drop().finally(users.close);
}
