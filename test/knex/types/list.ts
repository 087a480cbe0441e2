import knex from 'knex';
import { hashed, hashers, knexAdapter, passphrase, Types, violationsOf } from 'passfield/knex';

const db = knex({ client: 'pg' });
const User = knexAdapter(db).createList('User', {
  table: 'users',
  fields: {
    email: { type: Types.Text, isRequired: true },
    name: { type: Types.Text },
    password: { type: Types.Password, minLength: 10, hasher: hashers.bcrypt() },
  },
});

export async function use(password: string): Promise<unknown[]> {
  const user = await User.create({
    email: 'user@example.com',
    password,
    password_compare: password,
  });
  const matches: boolean = await user._.password.compare(password);
  user._.password.compare(password, (error: Error | null, result?: boolean) => [error, result]);
  const email: string = user.email;
  const name: string | null = user.name;
  const isSet: boolean = user.password_is_set;

  await User.update(user.id, user);
  await User.update(user.id, { password: passphrase(password), password_confirm: password });
  await db.transaction((trx) => User.transacting(trx).createMany([{ password: hashed(password) }]));
  await User.findMany({ password_is_set: false }, { limit: 10 }).catch(violationsOf);

  const row = { id: 1, role: 'admin', password };
  const role: string = User.item(row).role;
  const untyped = User.item(await db('users').first());
  const alsoMatches: boolean = await untyped._.password.compare(password);

  // @ts-expect-error: a misspelt field
  await User.create({ pasword: password });
  // @ts-expect-error: a misspelt confirmation
  await User.update(user.id, { password, password_compar: password });
  // @ts-expect-error: a misspelt helper
  await user._.pasword.compare(password);
  // @ts-expect-error: only a password has helpers
  await user._.email.compare(password);
  // @ts-expect-error: no filter on a password
  await User.findOne({ password });
  // @ts-expect-error: a password is text
  await User.create({ password: 12345678 });
  // @ts-expect-error: items hold no hash
  const hash: unknown = user.password;
  // @ts-expect-error: nor do wrapped rows
  const rowHash: unknown = User.item(row).password;

  return [matches, email, name, isSet, role, alsoMatches, hash, rowHash];
}

const Member = knexAdapter(db).createList('Member', {
  fields: {
    is_admin: { type: Types.Checkbox, isRequired: true },
    logins: { type: Types.Integer },
    seen_at: { type: Types.DateTime },
    password: { type: Types.Password, confirmPath: 'again' },
  },
});

export async function typed(password: string): Promise<[boolean, number | null, Date | null]> {
  const member = await Member.create({
    is_admin: false,
    seen_at: new Date(),
    password,
    again: password,
  });
  await Member.update(Buffer.alloc(16), member);
  await Member.findOne({ id: 1n, logins: 3 });
  // @ts-expect-error: a Checkbox is no text
  await Member.create({ is_admin: 'yes' });
  // @ts-expect-error: an Integer may be null
  member.logins.toFixed();
  return [member.is_admin, member.logins, member.seen_at];
}

knexAdapter(db).createList('Admin', {
  // @ts-expect-error: an option of the wrong type
  fields: { password: { type: Types.Password, minLength: '10' } },
});
