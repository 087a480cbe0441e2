import mongoose from 'mongoose';
import type { Fields } from 'passfield';
import { mongooseAdapter } from 'passfield/mongoose';
import type { Users } from './users.js';

export async function openWithMongoose<F extends Fields>(
  url: string,
  collection: string,
  fields: F,
): Promise<Users<F>> {
  const connection = await mongoose.createConnection(url).asPromise();
  const User = mongooseAdapter(connection).createList('User', { collection, fields });
  await User.model.init(); // makes the collection and its unique index
  const raw = connection.collection(collection);
  return {
    User,
    description: 'MongoDB',
    storedPassword: async (email) => (await raw.findOne({ email }))?.password,
    drop: async () => void (await raw.drop()),
    close: () => connection.close(),
  };
}
