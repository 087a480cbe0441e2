import { Types } from 'passfield';
import { expect, test } from 'vitest';
import { EMAIL, NEW_PASSWORD, PASSWORD } from '../express/accounts.js';
import { onEachDatabase } from '../support/backends.js';
import { ADMIN, api, call, failed, OK } from './api.js';

const CREDENTIALS = { email: EMAIL, password: PASSWORD };
const fields = {
  email: { type: Types.Text },
  tenant: { type: Types.Integer },
  active: { type: Types.Checkbox },
  since: { type: Types.DateTime },
};

function suite(backend) {
  test('flags, numbers and dates are inputs, outputs and filters', async () => {
    const { run, ask, mutate, User } = await api(backend, {
      fields,
      schema: { signUpFields: ['active', 'since'] },
    });
    const data = { tenant: 7, active: false, since: '2021-03-28T01:30:00.123Z' };
    const create = (values) =>
      run(`mutation { ${call('createUser', { data: values })} { tenant active since } }`, ADMIN);
    expect(await create(data)).toEqual({ data: { createUser: data } });
    expect(await User.findOne({ tenant: 7 })).toMatchObject({
      ...data,
      since: new Date(data.since),
    });
    expect((await create({ since: 'yesterday' })).errors[0].extensions.code).toBe('INVALID_INPUT');

    const person = { active: true, since: '2020-01-01T00:00:00.000Z' };
    const more = 'result { person { active since } }';
    expect(await mutate('signUp', { ...CREDENTIALS, ...person }, { more })).toEqual({
      ...OK,
      result: { person },
    });
    expect(await ask(`${call('allUsers', { where: data })} { tenant active since }`)).toEqual([
      data,
    ]);
  });

  test("where(context) holds for visitors and for a tenant's administrator", async () => {
    const where = ({ request }) => ({ tenant: request.headers.get('x-tenant') });
    const { run, ask, mutate, auth, rows } = await api(backend, {
      fields,
      strategy: { ignoreCase: true },
      schema: { where, sendResetToken() {} },
    });
    const [one, two] = ['1', '2'].map((tenant) => ({ ...ADMIN, 'x-tenant': tenant }));
    const { id } = await auth.signUp(
      { ...CREDENTIALS, email: 'User@Example.com' },
      { where: { tenant: 1 } },
    );
    const codeOf = async (name, args, headers) =>
      (await mutate(name, args, { headers })).error?.code;
    expect([
      await codeOf('signIn', CREDENTIALS, one),
      await codeOf('signIn', CREDENTIALS, two),
    ]).toEqual([undefined, 'INVALID_CREDENTIALS']);
    expect(await codeOf('signUp', CREDENTIALS, one)).toBe('EMAIL_ALREADY_EXISTS');

    const before = await rows();
    const personId = String(id);
    expect(await codeOf('changePassword', { personId, password: NEW_PASSWORD }, two)).toBe(
      'PERSON_NOT_FOUND',
    );
    const update = `mutation { ${call('updateUser', { id, data: { tenant: 2 } })} { tenant } }`;
    expect([(await run(update, two)).data, (await run(update, one)).data]).toEqual([
      { updateUser: null },
      { updateUser: { tenant: 1 } },
    ]);
    expect(await ask(`${call('User', { where: { id } })} { id }`, two)).toBeNull();
    expect(await ask('allUsers { id }', two)).toEqual([]);
    expect(await ask('allUsers(where: { tenant: 2 }) { id }', one)).toEqual([]);
    expect(await rows()).toEqual(before);

    const token = await auth.createResetToken(EMAIL, { where: { tenant: 1 } });
    const check = (headers) =>
      ask(`${call('checkResetToken', { token })} { error { code } }`, headers);
    expect([await check(one), await check(two)]).toEqual([
      { error: null },
      { error: { code: 'TOKEN_INVALID' } },
    ]);
    expect(await codeOf('resetPassword', { token, password: NEW_PASSWORD }, one)).toBeUndefined();
  });

  test("gives hints and REUSED, and keeps the history through an administrator's changes", async () => {
    const { run, mutate, addUser } = await api(backend, {
      field: { minStrength: 3 },
      strategy: { history: 3 },
    });
    const { id } = await addUser();
    const weak = { password: 'abcabcabcabc' };
    const hints = expect.arrayContaining([expect.stringMatching(/repeat/i)]);
    const { error } = await mutate(
      'signUp',
      { email: 'b@example.com', ...weak },
      { more: 'error { hints }' },
    );
    expect(error).toMatchObject({ weakPasswordReasons: ['TOO_GUESSABLE'], hints });
    const update = (data) => run(`mutation { ${call('updateUser', { id, data })} { id } }`, ADMIN);
    expect((await update(weak)).errors[0].extensions).toMatchObject({ hints });

    await update({ password: NEW_PASSWORD });
    const same = { personId: String(id), password: NEW_PASSWORD };
    expect(await mutate('changePassword', same, { headers: ADMIN })).toEqual(OK);
    const back = { currentPassword: NEW_PASSWORD, newPassword: PASSWORD };
    expect(await mutate('changeMyPassword', back, { headers: { 'x-user': id } })).toEqual(
      failed('TOO_WEAK', 'Password has been used before. Choose another.', ['REUSED']),
    );
  });
}

onEachDatabase('the schema on real tables', suite, ['sqlite', 'mongodb']);
