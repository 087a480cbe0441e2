import { expect, test } from 'vitest';
import { EMAIL, NEW_PASSWORD, PASSWORD } from '../express/accounts.js';
import { onEachDatabase } from '../support/backends.js';
import { ADMIN, api, call } from './api.js';

const write = (name, args) => `mutation { item: ${call(name, args)} { email password_is_set } }`;

onEachDatabase("the list's operations", (backend) => {
  test('create hashes, and _is_set is an output and a filter', async () => {
    const { run, ask, addUser, expectStored } = await api(backend);
    const data = { email: EMAIL, password: PASSWORD, password_compare: PASSWORD };
    expect(await run(write('createUser', { data }), ADMIN)).toEqual({
      data: { item: { email: EMAIL, password_is_set: true } },
    });
    await expectStored(PASSWORD);
    const { id, email } = await addUser({ email: 'unset@example.com', password: null });
    const where = (isSet) => ask(`allUsers(where: { password_is_set: ${isSet} }) { email }`);
    expect([await where(true), await where(false)]).toEqual([[{ email: EMAIL }], [{ email }]]);
    expect(await ask(`User(where: { id: "${id}" }) { password_is_set }`)).toEqual({
      password_is_set: false,
    });
    expect(await ask('User(where: { id: "nobody" }) { id }')).toBeNull();
  });

  test('update tells onPasswordChanged when, and only when, the password changes', async () => {
    const app = await api(backend, { field: { keepOnEmpty: true } });
    const { id } = await app.addUser();
    const update = async (data, target = id) =>
      (await app.run(write('updateUser', { id: target, data }), ADMIN)).data.item;
    const hash = await app.stored(EMAIL);
    for (const data of [{}, { name: 'User' }, { password: '' }]) {
      expect(await update(data)).toEqual({ email: EMAIL, password_is_set: true });
    }
    expect(await update({ password: NEW_PASSWORD }, 999)).toBeNull();
    expect(await app.stored(EMAIL)).toBe(hash);
    expect(app.onPasswordChanged).not.toHaveBeenCalled();

    await update({ password: NEW_PASSWORD });
    await app.expectStored(NEW_PASSWORD);
    expect(await update({ password: null })).toEqual({ email: EMAIL, password_is_set: false });
    expect(await app.stored(EMAIL)).toBeNull();
    expect(app.onPasswordChanged.mock.calls.map(([item]) => item.id)).toEqual([id, id]);
  });

  test('a refused write says why, with no password or hash', async () => {
    const { run, addUser, rows, onPasswordChanged } = await api(backend);
    const { id } = await addUser();
    const before = await rows();
    const data = { password: 'Kite-4', password_confirm: 'Kite-5' };
    for (const query of [write('createUser', { data }), write('updateUser', { id, data })]) {
      const { errors } = await run(query, ADMIN);
      expect(errors[0].message).toContain('[password:minLength:User:password]');
      expect(errors[0].extensions).toMatchObject({
        code: 'TOO_WEAK',
        weakPasswordReasons: ['MISMATCH', 'TOO_SHORT'],
      });
      expect(JSON.stringify(errors)).not.toContain('Kite');
    }
    const twin = write('createUser', { data: { email: EMAIL, password: PASSWORD } });
    expect((await run(twin, ADMIN)).errors).toMatchObject([
      { message: 'Another User has one of these values.', extensions: { code: 'ALREADY_EXISTS' } },
    ]);
    expect(await rows()).toEqual(before);
    expect(onPasswordChanged).not.toHaveBeenCalled();
  });

  test('a query gives 100 items unless asked, and never over 1,000', async () => {
    const { run, ask, User } = await api(backend);
    await User.createMany(Array.from({ length: 102 }, (_, n) => ({ email: `${n}@example.com` })));
    expect(await ask('allUsers { id }')).toHaveLength(100);
    expect(await ask('allUsers(first: null, where: null) { id }')).toHaveLength(100);
    expect(await ask('allUsers(first: 1000) { id }')).toHaveLength(102);
    for (const first of [-1, 1001]) {
      const { errors } = await run(`{ allUsers(first: ${first}) { id } }`, ADMIN);
      expect(errors[0].extensions.code).toBe('INVALID_INPUT');
    }
  });

  test.each([
    ['there is no isAdmin', undefined],
    ['isAdmin gives a promise of false', async () => false],
    ['isAdmin gives something that is merely truthy', () => 'false'],
  ])('all that is for administrators is denied when %s', async (_name, isAdmin) => {
    const { run, ask, addUser, rows } = await api(backend, { schema: { isAdmin } });
    const { id } = await addUser();
    const before = await rows();
    const password = NEW_PASSWORD;
    for (const query of [
      '{ allUsers { email } }',
      `{ User(where: { id: "${id}" }) { email } }`,
      write('createUser', { data: { email: 'other@example.com' } }),
      write('updateUser', { id, data: { password } }),
      `mutation { ${call('changePassword', { personId: String(id), password })} { ok } }`,
      'mutation { configure(config: { password: { minLength: 1 } }) { ok } }',
    ]) {
      const { data, errors } = await run(query, { ...ADMIN, 'x-user': id });
      expect([Object.values(data), errors[0].extensions.code]).toEqual([[null], 'FORBIDDEN']);
    }
    expect(await rows()).toEqual(before);
    expect((await ask('configuration { password { minLength } }')).password.minLength).toBe(8);
  });
});
