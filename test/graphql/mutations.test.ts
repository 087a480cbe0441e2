import { Types } from 'passfield';
import { describe, expect, test, vi } from 'vitest';
import { EMAIL, later, NEW_PASSWORD, PASSWORD } from '../express/accounts.js';
import { onEachDatabase } from '../support/backends.js';
import { ADMIN, api, call, failed, OK } from './api.js';

const CREDENTIALS = { email: EMAIL, password: PASSWORD };
const field = { preset: 'contember' };
const SHORT = 'Kite-4';
const TOO_SHORT = failed('TOO_WEAK', 'Password is too short. Minimum length is 8.', ['TOO_SHORT']);

onEachDatabase('passwordSchema', (backend) => {
  describe('signUp', () => {
    test('stores a hash, and refuses the address from then on', async () => {
      const { mutate, expectStored } = await api(backend);
      const args = { email: ' User@Example.com', password: PASSWORD, name: 'User' };
      const more = 'errors { code } result { person { email name password_is_set } }';
      expect(await mutate('signUp', args, { more })).toEqual({
        ...OK,
        errors: [],
        result: { person: { email: EMAIL, name: 'User', password_is_set: true } },
      });
      const again = { email: EMAIL, password: NEW_PASSWORD };
      expect(await mutate('signUp', again, { more: 'errors { code recommendedAction }' })).toEqual({
        ...failed('EMAIL_ALREADY_EXISTS', `User with email ${EMAIL} already exists`),
        errors: [{ code: 'EMAIL_ALREADY_EXISTS', recommendedAction: 'SIGN_IN' }],
      });
      await expectStored(PASSWORD);
    });

    test('gives every reason, and stores nothing', async () => {
      const { mutate, rows } = await api(backend, { field });
      expect(await mutate('signUp', { email: EMAIL, password: 'dragon' })).toEqual(
        failed(
          'TOO_WEAK',
          'Password is too short. Minimum length is 8. Password must contain at least 1 uppercase letter. ' +
            'Password must contain at least 1 digit. Password is blacklisted.',
          ['TOO_SHORT', 'MISSING_UPPERCASE', 'MISSING_DIGIT', 'BLACKLISTED'],
        ),
      );
      const hash = `$2b$04$${'.'.repeat(53)}`;
      for (const [args, reason] of [
        [{}, 'REQUIRED'],
        [{ password: '' }, 'REQUIRED'],
        [{ password: hash }, 'LOOKS_HASHED'],
        [{ password: `${PASSWORD}\0` }, 'INVALID_CHARACTER'],
      ]) {
        const { error } = await mutate('signUp', { email: EMAIL, ...args });
        expect(error.weakPasswordReasons).toEqual([reason]);
      }
      expect(await mutate('signUp', { ...CREDENTIALS, email: 'user' })).toEqual(
        failed('INVALID_EMAIL_FORMAT', 'E-mail address is not in a valid format'),
      );
      expect(await rows()).toEqual([]);
    });

    test('tells an invited person to reset, and reports its other fields', async () => {
      const { mutate, addUser } = await api(backend, {
        fields: { name: { type: Types.Text, isUnique: true } },
        strategy: { allowResetWithoutPassword: true },
      });
      await addUser({ password: null, name: 'User' });
      const errorFor = async (args) =>
        (await mutate('signUp', { ...CREDENTIALS, ...args }, { more })).error;
      const more = 'error { recommendedAction }';
      const email = 'other@example.com';
      expect((await errorFor({})).recommendedAction).toBe('RESET_PASSWORD');
      expect((await errorFor({ email, name: 'User' })).code).toBe('ALREADY_EXISTS');
      expect((await errorFor({ email, name: '\0' })).code).toBe('INVALID_INPUT');
    });
  });

  test('signIn fails alike for everybody, and hands on the token of onSignIn', async () => {
    const onSignIn = vi.fn(async (_context, { email }) => ({ token: `for ${email}` }));
    const { mutate, addUser } = await api(backend, { schema: { onSignIn } });
    const { id } = await addUser();
    for (const args of [{ password: NEW_PASSWORD }, { password: '' }, { email: 'nobody' }]) {
      expect(await mutate('signIn', { ...CREDENTIALS, ...args })).toEqual(
        failed('INVALID_CREDENTIALS', '[passwordAuth:failure] Authentication failed'),
      );
    }
    expect(onSignIn).not.toHaveBeenCalled();
    const more = 'result { token person { id } }';
    expect(await mutate('signIn', { ...CREDENTIALS, email: 'USER@example.com' }, { more })).toEqual(
      {
        ...OK,
        result: { token: `for ${EMAIL}`, person: { id: String(id) } },
      },
    );
  });

  test('changeMyPassword names each refusal, then changes it', async () => {
    const { mutate, addUser, expectStored, onPasswordChanged } = await api(backend, { field });
    const { id } = await addUser();
    const unset = await addUser({ email: 'unset@example.com', password: null });
    const change = (args, user = id) =>
      mutate(
        'changeMyPassword',
        { currentPassword: PASSWORD, newPassword: NEW_PASSWORD, ...args },
        { headers: { 'x-user': user } },
      );
    for (const user of ['', '999']) {
      expect(await change({ newPassword: SHORT }, user)).toEqual(
        failed('NOT_A_PERSON', 'Only a person can change a password'),
      );
    }
    expect(await change({ currentPassword: 'wrong', newPassword: SHORT })).toEqual(TOO_SHORT);
    expect(await change({}, unset.id)).toEqual(failed('NO_PASSWORD_SET', 'No password set'));
    expect(await change({ currentPassword: 'wrong' })).toEqual(
      failed('INVALID_PASSWORD', 'Password does not match'),
    );
    await expectStored(PASSWORD);
    expect(await change({})).toEqual(OK);
    await expectStored(NEW_PASSWORD);
    expect(onPasswordChanged).toHaveBeenCalledOnce();
  });

  test("changePassword sets anybody's, under the policy", async () => {
    const { mutate, addUser, expectStored, onPasswordChanged } = await api(backend, { field });
    const user = await addUser();
    const change = (password, personId = String(user.id)) =>
      mutate('changePassword', { personId, password }, { headers: ADMIN });
    for (const personId of ['999', 'nobody', '']) {
      expect(await change(SHORT, personId)).toEqual(failed('PERSON_NOT_FOUND', 'Person not found'));
    }
    expect(await change(SHORT)).toEqual(TOO_SHORT);
    expect((await change('')).error.weakPasswordReasons).toEqual(['REQUIRED']);
    await expectStored(PASSWORD);
    expect(await change(NEW_PASSWORD)).toEqual(OK);
    await expectStored(NEW_PASSWORD);
    expect(onPasswordChanged).toHaveBeenCalledExactlyOnceWith(user);
  });

  test('a reset is asked for in the same way by anybody, and its token works once', async () => {
    const sendResetToken = vi.fn(() => new Promise(() => {}));
    const app = await api(backend, { field, schema: { sendResetToken } });
    await app.addUser();
    for (const email of ['nobody@example.com', EMAIL]) {
      expect(await app.mutate('createResetPasswordRequest', { email })).toEqual(OK);
    }
    await vi.waitFor(() => expect(sendResetToken).toHaveBeenCalledOnce());
    const [[, token]] = sendResetToken.mock.calls;
    const reset = (args) => app.mutate('resetPassword', { token, password: NEW_PASSWORD, ...args });

    expect(await reset({ token: 'other', password: SHORT })).toEqual(
      failed('TOKEN_NOT_FOUND', 'Token not found'),
    );
    expect(await reset({ password: SHORT })).toEqual(TOO_SHORT);
    expect(await later(3_600_001, reset)).toEqual(
      failed('TOKEN_EXPIRED', expect.stringMatching(/^Token expired at \d{4}-[\d-]+T[\d:.]+Z$/)),
    );
    expect(await reset()).toEqual(OK);
    expect(await reset({ password: PASSWORD })).toEqual(failed('TOKEN_INVALID', 'Token invalid'));
    await app.expectStored(NEW_PASSWORD);
    expect(app.onPasswordChanged).toHaveBeenCalledOnce();
  });

  test.each([
    ['signIn', (n) => ({ email: `${n}@example.com`, password: PASSWORD })],
    ['signUp', (n) => ({ email: `${n}@example.com`, password: PASSWORD })],
    ['changeMyPassword', (n) => ({ currentPassword: `guess ${n}`, newPassword: NEW_PASSWORD })],
    ['createResetPasswordRequest', (n) => ({ email: `${n}@example.com` })],
    ['resetPassword', (n) => ({ token: `guess ${n}`, password: NEW_PASSWORD })],
  ])('each alias of %s in one request is throttled', async (name, argsFor) => {
    const { run, addUser } = await api(backend, {
      strategy: { throttle: { perAddress: 3 } },
      schema: { sendResetToken() {} },
    });
    const { id } = await addUser();
    const aliases = [0, 1, 2, 3, 4].map(
      (n) => `a${n}: ${call(name, argsFor(n))} { error { code retryAfter } }`,
    );
    const { data } = await run(`mutation { ${aliases.join(' ')} }`, { 'x-user': id });
    const isThrottled = ({ error }) =>
      error?.code === 'RATE_LIMIT_EXCEEDED' && error.retryAfter > 0;
    expect(Object.values(data).map(isThrottled)).toEqual([false, false, false, true, true]);
  });
});
