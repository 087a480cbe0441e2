// Audit, soft-delete, paging and population plugins, all on one model.
import express from 'express';
import mongoose from 'mongoose';
import aggregatePaginate from 'mongoose-aggregate-paginate-v2';
import autopopulate from 'mongoose-autopopulate';
import softDelete from 'mongoose-delete';
import leanVirtuals from 'mongoose-lean-virtuals';
import paginate from 'mongoose-paginate-v2';
import { Password } from 'passfield/mongoose';
import { patchHistoryPlugin } from 'ts-patch-mongoose';

const schema = new mongoose.Schema({
  email: String,
  name: String,
  password: { type: Password, workFactor: 4, confirmPath: 'passwordConfirm' },
});
schema.plugin(patchHistoryPlugin, {}).plugin(softDelete, { overrideMethods: 'all' });
schema.plugin(paginate).plugin(aggregatePaginate).plugin(leanVirtuals);
const User = mongoose.model('User', schema);

const author = { type: mongoose.Types.ObjectId, ref: 'User', autopopulate: true };
const Post = mongoose.model(
  'Post',
  new mongoose.Schema({ author, snapshot: {} }).plugin(autopopulate),
);

const app = express().use(express.json());
app.post('/sign-up', async (req, res) => {
  const user = await User.create(req.body);
  res.json(await Post.create({ author: user.id, snapshot: user }));
});
app.post('/sign-in', async (req, res) => {
  const user = await User.findOne({ email: req.body.email });
  if (await user?._.password.compare(req.body.password)) res.json(user);
  else res.sendStatus(401);
});
app.post(['/change', '/profile'], async ({ body: { email, ...form } }, res) => {
  await User.updateOne({ email }, { $set: form });
  res.json(
    await User.findOneAndUpdate({ email }, form, { returnDocument: 'after' }).lean({
      virtuals: true,
    }),
  );
});
app.get('/users', async (req, res) => {
  const user = await User.findOne();
  await user.delete();
  const deleted = await User.findDeleted();
  await user.restore();
  res.json([
    deleted,
    await User.paginate({}, { lean: true }),
    await User.aggregatePaginate(User.aggregate([{ $match: {} }])),
    await Post.find(),
    await Post.aggregate().lookup({
      from: 'users',
      localField: 'author',
      foreignField: '_id',
      as: 'by',
    }),
  ]);
});

await mongoose.connect(process.env.MONGODB_URL);
app.listen(process.env.PORT, '127.0.0.1');
