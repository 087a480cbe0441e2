import { journey } from './journey.js';
import { Person } from './objection-recipe.js';

Person.relationMappings = {
  self: {
    relation: Person.BelongsToOneRelation,
    modelClass: Person,
    join: { from: 'users.id', to: 'users.id' },
  },
};

await journey({
  signUp: (data) => Person.query().insert(data),
  async change(id, data) {
    const person = await Person.query().findById(id);
    await person.$query().patch(data);
    return [person, await Person.query().patchAndFetchById(id, data)];
  },
  async edit(id, name) {
    const person = await Person.query().findById(id);
    return person.$set({ name }).$query().updateAndFetch();
  },
  read: (id) =>
    Promise.all([
      Person.query().findById(id).withGraphFetched('self'),
      Person.query().withGraphJoined('self'),
    ]),
});
