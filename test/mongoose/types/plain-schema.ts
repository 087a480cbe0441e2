import mongoose, { model, Schema } from 'mongoose';
import { hashed, listOf, passphrase, passwordJsonSchema, Types } from 'passfield/mongoose';

declare const email: string;
declare const password: string;

const User = mongoose.model(
  'User',
  new mongoose.Schema({ email: String, password: { type: Types.Password, minLength: 10 } }),
);

export async function documents(): Promise<unknown[]> {
  const user = await User.create({ email, password, password_compare: password });
  const matches: boolean = await user._.password.compare(password);
  user._.password.compare(password, (error, result) => [error?.message, result]);
  const isSet: boolean = user.password_is_set;
  const address: string | null | undefined = user.email;
  user.password = 'x';
  user.password = null;
  user.password = hashed(password);
  user.password = passphrase(password);
  user.password_compare = 'x';
  user.password_confirm = 'x';
  await user.save();

  // @ts-expect-error: a misspelt field
  await user._.pasword.compare(password);
  // @ts-expect-error: not a Password field
  await user._.email.compare(password);
  // @ts-expect-error: no password
  user.password = 12345678;
  // @ts-expect-error: read-only
  user.password_is_set = true;
  // @ts-expect-error: a misspelt confirmation
  user.pasword_compare = 'x';
  return [matches, isSet, address, user._id.toHexString()];
}

export async function queries(): Promise<unknown[]> {
  await User.create({ email, password: hashed(password) });
  await User.insertMany([{ email, password }]);
  await User.updateOne({ email }, { password, password_compare: password });
  await User.updateOne({ email }, { $set: { password: hashed(password) } });
  await User.aggregate([{ $match: {} }], { includeHashes: true });
  await User.createCollection({ validator: { $jsonSchema: passwordJsonSchema(User) } });
  const found = await User.findOne({ password_is_set: true }).orFail();
  const row = await User.findOne().lean().orFail();
  // @ts-expect-error: a lean row has no helpers
  await row._.password.compare(password);
  return [await found._.password.compare(password), new User({ password })._.password, row.email];
}

export async function list(): Promise<unknown[]> {
  const item = await listOf(User).create({ email, password, password_compare: password });
  const id: string = item.id;
  // @ts-expect-error: an item holds no hash
  void item.password;
  // @ts-expect-error: no filter on a password
  await listOf(User).findOne({ password });
  return [id, item.email, item.password_is_set, await item._.password.compare(password)];
}

const teamSchema = new Schema(
  {
    pin: Types.Password,
    auth: { password: { type: Types.Password, required: true, workFactor: 12 } },
    members: [new Schema({ name: String, secret: { type: Types.Password } })],
  },
  {
    methods: { greet: () => 'hello' },
    statics: { size: () => 1 },
  },
);
teamSchema.pre('validate', function () {
  this.pin = 'x';
  this.pin = hashed(password);
});

export async function nested(connection: mongoose.Connection): Promise<unknown[]> {
  const Team = model('Team', teamSchema);
  const team = await Team.create({ auth: { password }, members: [{ secret: password }] });
  team.members.push({ name: 'a', secret: password, secret_compare: password });
  const other = await connection.model('Team', teamSchema).findOne().orFail();
  // @ts-expect-error: a misspelt field
  void team.members[0]?._.secert;
  return [
    team._.auth.password.compare(password),
    team.members[0]?._.secret.compare(password),
    other._.pin.compare(password),
    Team.size(),
    team.greet().length,
  ];
}

// Apart, since Mongoose 8.16 infers no timestamps beside methods.
const Stamped = model('Stamped', new Schema({ pin: Types.Password }, { timestamps: true }));
export const createdAt: Date = new Stamped().createdAt;
