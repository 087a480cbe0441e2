// An application may define some of its models before anything imports passfield.
import mongoose from 'mongoose';
import { expect, it } from 'vitest';
import { isAvailable, scratchDatabase } from '../support/databases.js';

it.runIf(isAvailable('mongodb'))('a model older than the import stores no hash', async () => {
  const scratch = await scratchDatabase('mongodb');
  const connection = await mongoose.createConnection(scratch.url).asPromise();
  try {
    const Log = connection.model('Log', new mongoose.Schema({ by: {} }));
    const { Types } = await import('passfield/mongoose');
    const password = { type: Types.Password, workFactor: 4 };
    const User = connection.model('User', new mongoose.Schema({ name: String, password }));
    const by = await User.create({ name: 'a', password: 'the old lighthouse' });

    await Log.create({ by });
    await Log.insertMany([{ by }]);
    await Log.bulkWrite([{ insertOne: { document: { by } } }]);
    await Log.updateOne({ _id: by._id }, { by }, { upsert: true });

    const logs = await Log.collection.find().toArray();
    expect(logs.map((log) => log.by)).toEqual(Array(4).fill({ _id: by._id, name: 'a', __v: 0 }));
  } finally {
    await connection.close();
    await scratch.drop();
  }
});
