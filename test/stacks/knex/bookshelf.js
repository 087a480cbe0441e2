import { Person } from './bookshelf-recipe.js';
import { journey } from './journey.js';

const load = (id) => new Person({ id }).fetch();

await journey({
  signUp: (data) => new Person(data).save(),
  change: async (id, data) => (await load(id)).save(data),
  edit: async (id, name) => (await load(id)).set({ name }).save(),
  read: async (id) => [await load(id), ...(await Person.fetchAll()).models],
});
