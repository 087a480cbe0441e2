import mongoose, { Schema, type Model } from 'mongoose';
import { listOf, Types, type PasswordInputs, type PasswordMembers } from 'passfield/mongoose';

// Models without a Password field keep the types that Mongoose gives them.
const Post = mongoose.model(
  'Post',
  new Schema(
    {
      title: { type: String, required: true },
      password: String,
      input: { fieldType: String },
      extra: Schema.Types.Mixed,
      tags: [String],
      comments: [{ text: String, at: Date }],
    },
    {
      methods: {
        shout() {
          return this.title.toUpperCase();
        },
      },
    },
  ),
);

interface Tree {
  name: string;
  children: Tree[];
}
const Tree = mongoose.model<Tree>('Tree', new Schema<Tree>({ name: String }));
const Inferred = mongoose.model('Inferred', new Schema<Tree>({ name: String }));
declare const untyped: Schema;

export async function withoutPasswords(): Promise<unknown[]> {
  const post = await Post.findOne().orFail();
  const text: (string | null | undefined)[] = [post.shout(), post.password, post.input?.fieldType];
  // @ts-expect-error: no Password field
  void post._;
  // @ts-expect-error: no Password field
  void post.password_is_set;
  const names: string[] = [new Tree().name, new Inferred().name];
  return [text, names, mongoose.model('Untyped', untyped), mongoose.model('Post')];
}

// Types written by hand.
type Account = { email: string } & PasswordInputs<'password'>;
type AccountModel = Model<Account, object, PasswordMembers<'password'>>;
const Account = mongoose.model<Account, AccountModel>(
  'Account',
  new Schema<Account, AccountModel>({
    email: String,
    password: { type: Types.Password, workFactor: 12 },
  }),
);

export async function byHand(password: string): Promise<boolean[]> {
  const account = await Account.create({ email: 'a', password, password_compare: password });
  const item = await listOf(Account).create({ email: 'a', password });
  return [await account._.password.compare(password), await item._.password.compare(password)];
}
