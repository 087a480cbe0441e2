import { Model, snakeCaseMappers, UniqueViolationError } from 'objection';
import { hashed, passphrase, passwordColumn } from 'passfield/knex';
import { expect, it } from 'vitest';
import { codesOf, errorOf, everythingIn } from '../support/errors.js';
import { email, isHashOf, OLD_HASH, onEachSql, password } from './support/harness.js';

onEachSql('Objection', (sql) => {
  async function withModel() {
    const users = await sql.users();
    class Person extends Model {
      static override tableName = users.table;
      static override columnNameMappers = snakeCaseMappers();
    }
    Person.knex(users.db);
    return { ...users, Person };
  }

  it('hashes through each of its writes', async () => {
    const { db, Person, stored } = await withModel();
    // Printed at once, since Objection later turns a response's rows into models and changes them.
    let told = '';
    db.on('query', (query) => (told += everythingIn(query)));
    const { id } = await Person.query().insert({ email, password, passwordCompare: password });
    expect(isHashOf(password, await stored())).toBe(true);
    const writes = [
      (data) => Person.query().patch(data),
      (data) => Person.query().findById(id).update(data),
      (data) => Person.query().patchAndFetchById(id, data),
      async (data) => (await Person.query().findById(id)).$query().patch(data),
      (data) => Person.query().upsertGraph({ id, ...data }, { fetchStrategy: 'OnlyIdentifiers' }),
      (data) =>
        Person.query()
          .insert({ email, ...data })
          .onConflict('email')
          .merge(),
      (data) => Person.transaction((trx) => Person.query(trx).patch(data)),
      async (data) => (
        await Person.query().delete(),
        Person.query().insertGraph({ email, ...data })
      ),
    ];
    for (const [index, write] of writes.entries()) {
      const next = `${password} ${index}`;
      expect(await codesOf(write({ password: 'zq1' }))).toEqual(['TOO_SHORT']);
      expect(await codesOf(write({ password: next, passwordCompare: password }))).toEqual([
        'MISMATCH',
      ]);
      await write({ password: next, passwordCompare: next });
      expect([index, isHashOf(next, await stored())]).toEqual([index, true]);
    }
    expect(told).toContain('$2b$04$');
    expect(told).not.toContain(password);
  });

  it('takes hashed() and passphrase(), which it clones', async () => {
    const { Person, stored } = await withModel();
    await Person.query().insert({ email, password: hashed(OLD_HASH) });
    expect(await stored()).toBe(OLD_HASH);
    await Person.query().patch({ password: passphrase(password) });
    expect(isHashOf(password, await stored())).toBe(true);
  });

  it('leaves the hash alone, and refuses what it cannot hash', async () => {
    const { Person, User, stored } = await withModel();
    await User.create({ email, password });
    const before = await stored();
    const person = await Person.query().findOne({ email });
    await person.$query().patch({ name: 'A' });
    expect(await codesOf(person.$query().update())).toEqual(['LOOKS_HASHED']);
    const computed = Person.query().patch({ password: Person.raw('?', password) });
    expect((await errorOf(computed)).code).toBe('UNHASHABLE_WRITE');
    expect((await errorOf(Person.query().findOne({ email, password }))).code).toBe(
      'PASSWORD_FILTER',
    );
    expect([await stored(), await User.item(person)._.password.compare(password)]).toEqual([
      before,
      true,
    ]);
  });

  it('item(model) shows what the model would, and no secret of it or of its relations', async () => {
    const column = (t) => [
      passwordColumn(t, 'password'),
      t.integer('boss_id'),
      t.string('otp_seed'),
    ];
    const { db, table, User } = await sql.users({}, { column });
    class Person extends Model {
      static override tableName = table;
      static override columnNameMappers = snakeCaseMappers();
      static override relationMappings = () => ({
        staff: {
          relation: Model.HasManyRelation,
          modelClass: Person,
          join: { from: `${table}.id`, to: `${table}.boss_id` },
        },
      });
      override $formatJson(json) {
        return { ...super.$formatJson(json), otpSeed: undefined };
      }
    }
    Person.knex(db);
    const secrets = { password, passwordConfirm: password, otpSeed: 'the seed' };
    const inserted = await Person.query().insertGraph({
      email,
      ...secrets,
      staff: [{ name: 'A', ...secrets }],
    });
    const fetched = await Person.query().findById(inserted.id).withGraphFetched('staff');
    for (const model of [inserted, fetched]) {
      const item = User.item(model);
      expect(item).toMatchObject({ email, staff: [{ name: 'A' }] });
      expect(everythingIn(item)).not.toMatch(new RegExp(`${password}|the seed|\\$2b\\$`));
      expect(await item._.password.compare(password)).toBe(true);
    }
    expect(everythingIn(User.item({ id: inserted.id, staff: inserted.staff }))).not.toContain(
      password,
    );
  });

  it('still recognises a duplicate, with no hash in the error', async () => {
    const { Person } = await withModel();
    await Person.query().insert({ email, password });
    const error = await errorOf(Person.query().insert({ email, password }));
    // Objection knows the sqlite3 driver's errors, but not better-sqlite3's.
    expect(error instanceof UniqueViolationError).toBe(sql.database !== 'sqlite');
    expect(everythingIn(error)).not.toMatch(new RegExp(`\\$2b\\$04|${password}`));
  });
});
