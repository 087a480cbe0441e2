import { buildSchema, validateSchema } from 'graphql';
import { PasswordAuthStrategy, Types } from 'passfield';
import { passwordSchema } from 'passfield/graphql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { accounts, EMAIL, PASSWORD, whileQueueIsFull } from '../express/accounts.js';
import { onEachDatabase } from '../support/backends.js';
import { ADMIN, api, call, OK } from './api.js';

const CREDENTIALS = { email: EMAIL, password: PASSWORD };
const pin = { type: Types.Password, workFactor: 4 };

function suite(backend) {
  async function schemaOf(options = {}) {
    const { auth } = await accounts(backend, { fields: { role: { type: Types.Text }, pin } });
    const schema = buildSchema(passwordSchema({ auth, ...options }).typeDefs);
    expect(validateSchema(schema)).toEqual([]);
    const mutations = schema.getMutationType().getFields();
    return {
      fieldsOf: (type) => Object.keys(schema.getType(type).getFields()).join(' '),
      argsOf: (name) => mutations[name].args.map((arg) => arg.name),
    };
  }

  test('a password is an input, and never an output or a filter', async () => {
    const { fieldsOf, argsOf } = await schemaOf();
    const readable = 'id email name role password_is_set pin_is_set';
    expect([fieldsOf('User'), fieldsOf('UserWhereInput')]).toEqual([readable, readable]);
    const writable =
      'email name role password password_compare password_confirm pin pin_compare pin_confirm';
    expect([fieldsOf('UserCreateInput'), fieldsOf('UserUpdateInput')]).toEqual([
      writable,
      writable,
    ]);
    expect(fieldsOf('UserPerson')).toBe('id email name password_is_set');
    expect(argsOf('signUp')).toEqual(['email', 'password', 'name']);
  });

  test('the options choose names, fields and mutations', async () => {
    const options = { typeName: 'Member', userFields: ['role'], signUpFields: [] };
    const { fieldsOf, argsOf } = await schemaOf(options);
    expect(fieldsOf('Query')).toBe('Member allMembers configuration');
    expect(fieldsOf('MemberPerson')).toBe('id role');
    expect(argsOf('signUp')).toEqual(['email', 'password']);
    expect((await schemaOf({ allowSignUp: false })).fieldsOf('Mutation')).toBe(
      'createUser updateUser configure signIn changeMyPassword changePassword resetPassword',
    );
  });

  test('bad options throw when the schema is made', async () => {
    const { auth, User } = await accounts(backend, { fields: { 'a-b': { type: Types.Text } } });
    expect(passwordSchema({ auth }).typeDefs).not.toContain('a-b');
    for (const [options, message] of [
      [{ auth: User }, 'must be a PasswordAuthStrategy'],
      [{ isAdmin: true }, 'isAdmin must be a function'],
      [{ isadmin() {} }, 'no option "isadmin"'],
      [{ allowSignUp: 0 }, 'allowSignUp'],
      [{ typeName: 'A { b }' }, 'no GraphQL name'],
      [{ signUpFields: ['a-b'] }, 'cannot hold a-b'],
      [{ userFields: ['password'] }, 'userFields'],
      [{ auth: new PasswordAuthStrategy({ list: User }), sendResetToken() {} }, 'resetSecret'],
    ]) {
      expect(() => passwordSchema({ auth, ...options })).toThrow(message);
    }
  });

  test("it merges with an application's schema", async () => {
    const own = {
      typeDefs: 'type Query { hello: String } extend type User { shout: String }',
      resolvers: {
        Query: { hello: () => 'world' },
        User: { shout: ({ email }) => email.toUpperCase() },
      },
    };
    const { run, addUser } = await api(backend, { own });
    await addUser();
    expect(await run('{ hello allUsers { shout } }', ADMIN)).toEqual({
      data: { hello: 'world', allUsers: [{ shout: EMAIL.toUpperCase() }] },
    });
  });

  test('other identity and secret fields name the arguments', async () => {
    const strategy = { identityField: 'name', secretField: 'pin' };
    const { mutate } = await api(backend, { fields: { pin }, strategy });
    expect(await mutate('signUp', { name: 'User', pin: PASSWORD })).toEqual(OK);
    expect(await mutate('signIn', { name: 'User', pin: PASSWORD })).toEqual(OK);
  });

  test.each([
    ['no header is trusted by default', undefined, 'RATE_LIMIT_EXCEEDED'],
    [
      'ip() names the address',
      (c) => c.request.headers.get('x-forwarded-for'),
      'INVALID_CREDENTIALS',
    ],
  ])('%s', async (_name, ip, code) => {
    const strategy = { throttle: { perAddress: 1 } };
    const { mutate } = await api(backend, { strategy, schema: { ip } });
    const from = (address) =>
      mutate('signIn', CREDENTIALS, { headers: { 'x-forwarded-for': address } });
    await from('192.0.2.1');
    expect((await from('192.0.2.2')).error.code).toBe(code);
  });

  test('with no address in the context it warns, and throttles by identity', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const strategy = { throttle: { perIdentityAndAddress: 1 } };
    const { auth } = await accounts(backend, { strategy });
    const signIn = () => passwordSchema({ auth }).resolvers.Mutation.signIn(null, CREDENTIALS);
    await signIn();
    expect((await signIn()).error.code).toBe('RATE_LIMIT_EXCEEDED');
    expect(warn.mock.calls.map(([, { code }]) => code)).toEqual(['PASSFIELD_NO_ADDRESS']);
  });

  test("graphql-js's own error for a bad variable echoes it, as the docs warn", async () => {
    const { run } = await api(backend);
    const query = 'mutation ($data: UserCreateInput!) { createUser(data: $data) { id } }';
    const { errors } = await run(query, ADMIN, { data: { password: PASSWORD, nmae: 'User' } });
    expect(errors[0].message).toContain(`got invalid value { password: "${PASSWORD}"`);
  });

  test('a full queue gives BUSY', async () => {
    const { run, mutate, User } = await api(backend);
    await whileQueueIsFull(User, async () => {
      expect((await mutate('signIn', CREDENTIALS)).error.code).toBe('BUSY');
      const create = `mutation { ${call('createUser', { data: CREDENTIALS })} { id } }`;
      expect((await run(create, ADMIN)).errors[0].extensions.code).toBe('BUSY');
    });
  });

  test('a hook that throws fails the field, or for a sender goes to onError', async () => {
    const failure = new Error('The service is down.');
    const fail = () => Promise.reject(failure);
    const app = await api(backend, {
      schema: { onSignIn: fail, isAdmin: fail, sendResetToken: fail },
    });
    await app.addUser();
    for (const query of [
      `mutation { ${call('signIn', CREDENTIALS)} { ok } }`,
      '{ allUsers { id } }',
    ]) {
      const { data, errors } = await app.run(query, ADMIN);
      expect([Object.values(data), errors[0].message]).toEqual([[null], 'Unexpected error.']);
    }
    expect(await app.mutate('createResetPasswordRequest', { email: EMAIL })).toEqual(OK);
    await vi.waitFor(() => expect(app.onError).toHaveBeenCalledExactlyOnceWith(failure));
  });
}

// Nothing here depends on the database.
onEachDatabase('the schema', suite, ['sqlite']);
