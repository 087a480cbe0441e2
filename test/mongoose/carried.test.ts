// Reads that carry a row, or a part of one, to another place.
import { once } from 'node:events';
import mongoose from 'mongoose';
import { beforeAll, expect, it } from 'vitest';
import { everywhere, expectNoSecrets, NEW, OLD, onMongo, password } from './support.js';

onMongo('A hash', (mongo) => {
  let User, Post, raw, row, from;
  beforeAll(async () => {
    const users = await mongo.model(everywhere());
    [User, raw, row, from] = [users.User, users.raw, await users.seed(), users.raw.collectionName];
    Post = mongo.connection.model('Post', new mongoose.Schema({ by: 'ObjectId', pin: String }));
    await Post.create({ by: row._id, pin: 'on the board' });
  });
  const join = () => ({ from, localField: 'by', foreignField: '_id', as: 'author' });

  const aggregations = {
    $facet: () => User.aggregate([{ $facet: { docs: [{ $match: { password_is_set: true } }] } }]),
    $$ROOT: () => User.aggregate([{ $group: { _id: 1, all: { $push: '$$ROOT' } } }]),
    $objectToArray: () => User.aggregate([{ $project: { pairs: { $objectToArray: '$$ROOT' } } }]),
    $lookup: () => Post.aggregate([{ $lookup: join() }]),
    '$lookup, then $replaceWith': () =>
      Post.aggregate([{ $lookup: join() }, { $unwind: '$author' }, { $replaceWith: '$author' }]),
    'a nested $lookup': () =>
      Post.aggregate([
        {
          $facet: { x: [{ $lookup: { from: 'posts', as: 'y', pipeline: [{ $lookup: join() }] } }] },
        },
      ]),
    $graphLookup: () =>
      Post.aggregate().graphLookup({
        from,
        startWith: '$by',
        connectFromField: 'x',
        connectToField: '_id',
        as: 'chain',
      }),
    $unionWith: () => Post.aggregate([{ $unionWith: from }]),
    'a connection': () =>
      mongo.connection.aggregate([{ $documents: [{ by: row._id }] }, { $lookup: join() }]),
  };
  it.each(Object.keys(aggregations))(
    'is not in the result of %s, unless asked for',
    async (name) => {
      for (const result of [
        await aggregations[name](),
        await aggregations[name]().cursor().toArray(),
      ]) {
        expect(JSON.stringify(result)).toContain(row.email);
        expectNoSecrets(result);
      }
      expect(JSON.stringify(await aggregations[name]().option({ includeHashes: true }))).toContain(
        row.password,
      );
    },
  );

  it('leaves a plain field of the same name, and takes old plaintext along', async () => {
    const { insertedId } = await raw.insertOne({ password: OLD });
    const all = await Post.aggregate([{ $lookup: { from, as: 'users', pipeline: [] } }]);
    await raw.deleteOne({ _id: insertedId });
    expect([all[0].pin, all[0].users.length]).toEqual(['on the board', 2]);
    expectNoSecrets(all);
  });

  it('is in no copy that a projection or a for...in makes', async () => {
    const { email } = row;
    const projection = { email: 1, copy: '$$ROOT', first: { $first: '$accounts' } };
    const found = [await User.findOne({}, projection).lean(), ...(await User.find({}, projection))];
    expect(found.map((row) => (row._doc ?? row).copy.email)).toEqual([email, email]);
    expectNoSecrets(found.map((row) => JSON.stringify(row)));

    const user = await User.findOne();
    const keys = [];
    for (const holder of [user, user.login]) for (const key in holder) keys.push(key);
    expect(keys.filter((key) => /^(email|password|pw|secret)$/.test(key))).toEqual(['email']);
  });

  it('stays asked for in the clone of a query that has run', async () => {
    const query = User.findOne().select('+password').lean();
    await query;
    expect((await query.clone()).password).toBe(row.password);
  });

  it.each(['Model', 'Connection'])('is in no event of a change stream on a %s', async (owner) => {
    const { operationTime: startAtOperationTime } = await mongo.db.command({ ping: 1 });
    await User.updateOne(
      {},
      { password: NEW, 'accounts.1.secret': NEW, login: { secret: NEW }, name: owner },
    );
    const pipeline = [{ $match: { 'updateDescription.updatedFields.name': owner } }];
    const open = (more = {}) =>
      (owner === 'Model' ? User : mongo.connection).watch(pipeline, {
        startAtOperationTime,
        fullDocument: 'updateLookup',
        ...more,
      });
    const [pulled, heard, whole] = [open(), open(), open({ includeHashes: true })];
    // Mongoose 8.16 opens a connection's stream a moment later, and does not wait for that.
    await mongo.db.command({ ping: 1 });
    const events = await Promise.all([
      pulled.next(),
      once(heard, 'change').then(([event]) => event),
    ]);
    for (const event of events) expect(event.fullDocument.name).toBe(owner);
    expectNoSecrets(events);
    expectNoSecrets(JSON.stringify(events));
    expect((await whole.next()).fullDocument.password).toMatch(/^\$2b/);
    await Promise.all([pulled, heard, whole].map((stream) => stream.close()));
  });

  it("is in no spread or JSON of a nested object, a subdocument's too", async () => {
    const local = () => ({
      email: String,
      password: password({ alias: 'local.pw' }),
      deep: { pin: password() },
    });
    const options = { toJSON: { virtuals: true }, toObject: { virtuals: true } };
    const login = new mongoose.Schema({ local: local() }, options);
    const Nested = mongo.connection.model(
      'Nested',
      new mongoose.Schema({ local: local(), login }, options),
    );
    const data = { local: { email: 'a', password: OLD, deep: { pin: OLD } } };
    const user = new Nested({ ...data, login: data });
    for (const step of [() => {}, () => user.save()]) {
      await step();
      for (const { local } of [user, user.login]) {
        expect({ ...local }.email).toBe('a');
        expect(local.pw).toBe(local.password);
        expectNoSecrets(
          JSON.stringify([
            local,
            { ...local },
            { ...local.deep },
            Object.values(local),
            local.toObject(),
          ]),
        );
      }
    }
  });
});
