import mongoose from 'mongoose';
import { hashed, mongooseAdapter, Types } from 'passfield/mongoose';

declare const password: string;

const User = mongooseAdapter(mongoose).createList('User', {
  fields: {
    email: { type: Types.Text, isRequired: true },
    password: { type: Types.Password, minLength: 10 },
  },
});

export async function items(): Promise<unknown[]> {
  const item = await User.create({ email: 'a', password, password_compare: password });
  const [id, email]: string[] = [item.id, item.email];
  await User.update(item.id, { password: hashed(password) });
  // @ts-expect-error: a misspelt field
  await User.create({ emial: 'a' });
  // @ts-expect-error: a misspelt field
  await item._.pasword.compare(password);

  const user = await User.model.create({ email, password, password_compare: password });
  // @ts-expect-error: a misspelt field
  await user._.pasword.compare(password);
  return [id, user.password_is_set, await user._.password.compare(password)];
}

const Member = mongooseAdapter(mongoose).createList('Member', {
  fields: {
    isAdmin: { type: Types.Checkbox, isRequired: true },
    logins: { type: Types.Integer },
    seenAt: { type: Types.DateTime },
  },
});

export async function typed(): Promise<[boolean, number | null, Date | null | undefined]> {
  const member = await Member.create({ isAdmin: false, seenAt: new Date() });
  await Member.findOne({ id: new mongoose.Types.ObjectId() });
  // @ts-expect-error: an Integer is no flag
  await Member.create({ logins: true });
  const document = await Member.model.findOne().orFail();
  return [member.isAdmin, member.logins, document.seenAt];
}

export const onConnection = mongooseAdapter(mongoose.createConnection());
