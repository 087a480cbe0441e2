import { app } from './feathers-recipe.js';
import { journey } from './journey.js';

const users = app.service('users');
const fromClient = (query) => ({ provider: 'rest', query });

await journey({
  codesOf: (error) => (error.code === 400 ? error.errors : []),
  signUp: (data) => users.create(data, fromClient()),
  change: (id, data) => users.patch(id, data, fromClient()),
  edit: async (id, name) => users.update(id, { ...(await users.get(id)), name }, fromClient()),
  read: async (id) => [
    await users.get(id),
    await users.find(fromClient({ $select: ['password'] })),
  ],
});
