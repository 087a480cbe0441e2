import express from 'express';
import { hashers, passphrase, Types } from 'passfield';
import { validateAuth } from 'passfield/express';
import { checkPassword } from 'passfield/policy';
import { describe, expect, test, vi } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { EMAIL, later, NEW_PASSWORD, PASSWORD } from './accounts.js';
import { answer, refused, site, weak } from './site.js';

const CREDENTIALS = { email: EMAIL, password: PASSWORD };
const CHANGE = { currentPassword: PASSWORD, newPassword: NEW_PASSWORD };
const TOO_SHORT = 'Password must be at least 8 characters long.';
const MISMATCH = weak('Passwords must match.');
const TAKEN = refused(409, 'email-already-exists', 'Email already registered.');
const invalid = (message) => refused(400, 'invalid-input', message);
const shown = (id, more = {}) => ({ user: { id, email: EMAIL, password_is_set: true, ...more } });

onEachDatabase('authRouter', (backend) => {
  describe('POST /signup', () => {
    test('stores a hash under the tidied address, and signs in', async () => {
      const { post, User, expectStored, onSignIn } = await site(backend);
      const data = { email: ' User@Example.com ', password: PASSWORD, password_compare: PASSWORD };
      const reply = await answer(post('/signup', data));
      const user = await User.findOne({ email: EMAIL });
      expect(reply).toEqual({ status: 201, body: shown(user.id) });
      expect(onSignIn.mock.calls.map((call) => call[2])).toEqual([user]);
      await expectStored(PASSWORD);
    });

    test('takes only the listed fields', async () => {
      const { post, rows, expectStored } = await site(backend, {
        fields: { role: { type: Types.Text } },
        router: { signUpFields: ['name'] },
      });
      const extras = { name: 'User', role: 'admin', id: 77, password_hash: 'x', passwordHash: 'x' };
      const { body } = await post('/signup', { ...CREDENTIALS, ...extras });
      expect(body).toEqual(
        shown(
          expect.toSatisfy((id) => id !== 77),
          { name: 'User' },
        ),
      );
      expect((await rows()).map((row) => [row.name, row.role ?? null])).toEqual([['User', null]]);
      await expectStored(PASSWORD);
      expect(await answer(post('/signup', { ...CREDENTIALS, name: { $gt: '' } }))).toEqual(
        invalid('User.name must be text or null.'),
      );
    });

    test('lists every broken rule, and refuses bad input, storing nothing', async () => {
      const field = { preset: 'edgebase', requireUppercase: true, requireNumber: true };
      const { post, rows } = await site(backend, { field: { ...field, hasher: hashers.bcrypt() } });
      const signUp = (data) => answer(post('/signup', { ...CREDENTIALS, ...data }));
      expect(await signUp({ password: 'kite' })).toEqual(
        weak(
          'Password must be at least 8 characters.',
          'Password must contain at least one uppercase letter.',
          'Password must contain at least one digit.',
        ),
      );
      expect(await signUp({ password_confirm: 'other' })).toEqual(MISMATCH);
      for (const value of [undefined, null, '', 12345678, [PASSWORD], { $ne: null }]) {
        const required = invalid('Email and password are required.');
        expect(await signUp({ email: value })).toEqual(required);
        expect(await signUp({ password: value })).toEqual(required);
      }
      const message = 'Invalid email format. Please provide a valid email address.';
      for (const email of ['user', 'a\0@example.com', `${'a'.repeat(250)}@example.com`]) {
        expect(await signUp({ email })).toEqual(refused(400, 'invalid-email', message));
      }
      expect(await rows()).toEqual([]);
    });

    test('gives a taken address 409, also in a race', async () => {
      const { post, rows } = await site(backend);
      const replies = await Promise.all([1, 2, 3].map(() => answer(post('/signup', CREDENTIALS))));
      expect(replies.filter(({ status }) => status !== 201)).toEqual([TAKEN, TAKEN]);
      const shouted = { ...CREDENTIALS, email: EMAIL.toUpperCase() };
      expect(await answer(post('/signup', shouted))).toEqual(TAKEN);
      expect(await rows()).toHaveLength(1);
    });

    test('gives a taken value of another unique field 409', async () => {
      const { post, addUser } = await site(backend, {
        fields: { name: { type: Types.Text, isUnique: true } },
        router: { signUpFields: ['name'] },
      });
      await addUser({ email: 'other@example.com', name: 'User' });
      const { body } = await post('/signup', { ...CREDENTIALS, name: 'User' });
      expect(body).toMatchObject({ code: 409, slug: 'already-exists' });
    });
  });

  describe('POST /signin', () => {
    test('answers every failure alike, and shows only the chosen fields', async () => {
      const { post, addUser, plant, onSignIn } = await site(backend);
      const { id } = await addUser({ name: 'Not for the reply' });
      await addUser({ email: 'unset@example.com', password: null });
      await addUser({ email: 'damaged@example.com' });
      await plant('damaged@example.com', PASSWORD);
      const others = ['nobody', 'unset', 'damaged', 'A\0'].map((name) => `${name}@example.com`);
      for (const data of [{ password: NEW_PASSWORD }, ...others.map((email) => ({ email }))]) {
        expect(await answer(post('/signin', { ...CREDENTIALS, ...data }))).toEqual(
          refused(401, 'invalid-credentials', 'Invalid credentials.'),
        );
      }
      expect((await post('/signin', { ...CREDENTIALS, email: { $ne: null } })).status).toBe(400);
      expect(onSignIn).not.toHaveBeenCalled();
      expect(await answer(post('/signin', { ...CREDENTIALS, email: ' USER@example.com' }))).toEqual(
        {
          status: 200,
          body: shown(id),
        },
      );
      expect(onSignIn).toHaveBeenCalledOnce();
    });

    test('finds a row that was stored with capitals', async () => {
      const { post, addUser } = await site(backend);
      const credentials = { email: 'User@Example.com', password: PASSWORD };
      await addUser(credentials);
      expect((await post('/signin', credentials)).status).toBe(200);
      expect(await answer(post('/signup', credentials))).toEqual(TAKEN);
    });

    test('is throttled by address, with Retry-After', async () => {
      const strategy = { throttle: { perIdentityAndAddress: 2, windowSeconds: 600 } };
      const { post, addUser } = await site(backend, { strategy });
      await addUser();
      for (const password of ['first', 'second']) await post('/signin', { email: EMAIL, password });
      const { status, headers, body } = await post('/signin', CREDENTIALS);
      expect([status, body.slug]).toEqual([429, 'rate-limited']);
      expect(headers['retry-after']).toSatisfy((text) => /^[1-9]\d*$/.test(text) && text <= 600);
      const elsewhere = { 'x-forwarded-for': '192.0.2.9' };
      expect((await post('/signin', CREDENTIALS, elsewhere)).status).toBe(200);
    });
  });

  describe('POST /change-password', () => {
    test('changes it, ends old logins, then starts a new one', async () => {
      const { post, addUser, expectStored, onPasswordChanged, onSignIn } = await site(backend);
      const { id } = await addUser();
      expect(await answer(post('/change-password', CHANGE, { 'x-user': id }))).toEqual({
        status: 200,
        body: shown(id),
      });
      expect(onPasswordChanged).toHaveBeenCalledBefore(onSignIn);
      await expectStored(NEW_PASSWORD);
    });

    test('names each refusal, and changes nothing', async () => {
      const { post, addUser, expectStored } = await site(backend);
      const { id } = await addUser();
      const unset = await addUser({ email: 'unset@example.com', password: null });
      const change = (data, user = id) =>
        answer(post('/change-password', { ...CHANGE, ...data }, { 'x-user': user }));
      expect(await change({ id }, '')).toEqual(
        refused(401, 'unauthenticated', 'Authentication required.'),
      );
      for (const data of [{ currentPassword: '' }, { newPassword: null }]) {
        expect(await change(data)).toEqual(
          invalid('currentPassword and newPassword are required.'),
        );
      }
      expect(await change({ newPassword: 'kite-4' })).toEqual(weak(TOO_SHORT));
      expect(await change({ newPassword_compare: PASSWORD })).toEqual(MISMATCH);
      expect(await change({}, '999')).toEqual(refused(404, 'user-not-found', 'User not found.'));
      const message = 'This account uses OAuth sign-in. Password login is not available.';
      expect(await change({}, unset.id)).toEqual(refused(403, 'oauth-only', message));
      expect(await change({ currentPassword: NEW_PASSWORD })).toEqual(
        refused(401, 'invalid-password', 'Current password is incorrect.'),
      );
      await expectStored(PASSWORD);
    });
  });

  describe('resetting', () => {
    const BAD_TOKEN = refused(400, 'invalid-token', 'Invalid or expired password reset token.');

    test('answers known and unknown addresses alike, and the token works once', async () => {
      const { post, addUser, expectStored, sendResetToken, onSignIn } = await site(backend);
      const user = await addUser();
      // A sender that never finishes: a reply proves that nothing waited for it.
      sendResetToken.mockReturnValue(new Promise(() => {}));
      const ask = async (email) => {
        const { status, headers, text } = await post('/request-password-reset', { email });
        return { status, text, headers: { ...headers, date: undefined } };
      };
      const unknown = await ask('nobody@example.com');
      expect(unknown.status).toBe(200);
      expect(await ask(EMAIL.toUpperCase())).toEqual(unknown);
      await vi.waitFor(() => expect(sendResetToken).toHaveBeenCalledOnce());
      const [[item, token]] = sendResetToken.mock.calls;
      expect(item.id).toBe(user.id);

      const reset = (newPassword) => answer(post('/reset-password', { token, newPassword }));
      expect(await reset('kite-4')).toEqual(weak(TOO_SHORT));
      expect(await reset(NEW_PASSWORD)).toEqual({
        status: 200,
        body: { ok: true, message: 'Password reset. All sessions revoked.' },
      });
      expect(await reset(PASSWORD)).toEqual(BAD_TOKEN);
      expect(onSignIn).not.toHaveBeenCalled();
      await expectStored(NEW_PASSWORD);
    });

    test('names each refusal, and changes nothing', async () => {
      const { post, auth, addUser, expectStored } = await site(backend);
      await addUser();
      const token = await auth.createResetToken(EMAIL);
      const reset = (data) =>
        answer(post('/reset-password', { token, newPassword: NEW_PASSWORD, ...data }));
      expect(await reset({ token: [token] })).toEqual(invalid('Password reset token is required.'));
      expect(await reset({ newPassword: '' })).toEqual(invalid('New password is required.'));
      expect(await reset({ newPassword_confirm: PASSWORD })).toEqual(MISMATCH);
      expect(await reset({ token: `${token}x` })).toEqual(BAD_TOKEN);
      expect(await later(3_600_001, reset)).toEqual(
        refused(
          400,
          'token-expired',
          'Password reset token has expired. Please request a new one.',
        ),
      );
      expect(await answer(post('/request-password-reset', { email: { $ne: null } }))).toEqual(
        invalid('Email is required.'),
      );
      await expectStored(PASSWORD);
    });
  });

  test('GET /password-requirements gives rules that a client can apply', async () => {
    const { get } = await site(backend, { field: { minLength: 12, requireDigit: 2 } });
    const { body, headers } = await get('/password-requirements');
    expect(headers['cache-control']).toBe('no-store');
    expect(checkPassword('tangerine-4', body).map(({ code }) => code)).toEqual([
      'TOO_SHORT',
      'MISSING_DIGIT',
    ]);
  });

  test('a passphrase that earlier middleware wrapped skips the classes, and signs in', async () => {
    const { allowExistingPassphrases } = validateAuth();
    const wrap = (req, _res, next) => {
      if (req.body.passphrase) req.body.password = passphrase(req.body.password);
      next();
    };
    const { post, expectStored } = await site(backend, {
      field: { requireDigit: true },
      before: [express.json(), allowExistingPassphrases(), wrap],
    });
    const words = 'amber kites drift over quiet harbours';
    expect((await post('/signup', { email: EMAIL, password: words })).status).toBe(400);
    expect((await post('/signup', { email: EMAIL, passphrase: `${words}!` })).status).toBe(201);
    await expectStored(words);
    const shouted = { email: EMAIL, passphrase: words.toUpperCase() };
    expect((await post('/signin', shouted)).status).toBe(200);
  });
});
