import { Lists } from '@passfield/core/internal';
import { Types } from 'passfield';
import { expect, test, vi } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { EMAIL, NEW_PASSWORD, PASSWORD } from './accounts.js';
import { answer, refused, site, weak } from './site.js';

const CREDENTIALS = { email: EMAIL, password: PASSWORD };
const CHANGE = { currentPassword: PASSWORD, newPassword: NEW_PASSWORD };
const BAD_TOKEN = refused(400, 'invalid-token', 'Invalid or expired password reset token.');
const statusOf = async (reply) => (await reply).status;

function suite(backend) {
  test("where(req) keeps every route within a request's tenant", async () => {
    const { post, rows, sendResetToken, errors } = await site(backend, {
      fields: { email: { type: Types.Text }, tenant: { type: Types.Integer } },
      router: { where: async (req) => req.get('x-tenant') && { tenant: req.get('x-tenant') } },
    });
    const [one, two] = [{ 'x-tenant': '1' }, { 'x-tenant': '2' }];
    const { id } = (await post('/signup', { ...CREDENTIALS, tenant: 2 }, one)).body.user;
    expect(await statusOf(post('/signin', CREDENTIALS, two))).toBe(401);
    expect(await statusOf(post('/change-password', CHANGE, { ...two, 'x-user': id }))).toBe(404);
    for (const tenant of [two, one]) await post('/request-password-reset', CREDENTIALS, tenant);
    await vi.waitFor(() => expect(sendResetToken).toHaveBeenCalledOnce());
    const reset = { token: sendResetToken.mock.calls[0][1], newPassword: NEW_PASSWORD };
    for (const route of ['/check-reset-token', '/reset-password']) {
      expect(await answer(post(route, reset, two))).toEqual(BAD_TOKEN);
      expect(await statusOf(post(route, reset, one))).toBe(200);
    }
    expect(await answer(post('/check-reset-token', reset, one))).toEqual(BAD_TOKEN);
    expect(await statusOf(post('/signup', CREDENTIALS, two))).toBe(201);
    expect((await rows()).map(({ tenant }) => tenant)).toEqual([1, 2]);

    await post('/signin', CREDENTIALS);
    expect(errors).toMatchObject([{ code: 'INVALID_OPTION' }]);
  });

  test('a new account that canSignIn refuses gets no login', async () => {
    const { post, onSignIn } = await site(backend, {
      strategy: { canSignIn: (user) => user.name },
    });
    expect(await statusOf(post('/signup', CREDENTIALS))).toBe(201);
    expect(await statusOf(post('/signin', CREDENTIALS))).toBe(401);
    expect(onSignIn).not.toHaveBeenCalled();
  });

  test('takes international addresses once, and refuses ones that hide something', async () => {
    const { post } = await site(backend);
    const statuses = {
      'a@bücher.example': 201,
      'A@BÜCHER.example': 409,
      'a@xn--bcher-kva.example': 409,
      '用户@例子.广告': 201,
      'می\u200cروم@example.xn--p1ai': 201,
      'a\u200b@example.com': 400,
      'a\u200db@example.com': 400,
      'a\u202e@example.com': 400,
      'a@exam\u00adple.com': 400,
      'a@ｅxample.com': 400,
      'a@example。com': 400,
      'a@bü/cher.example': 400,
    };
    for (const [email, status] of Object.entries(statuses)) {
      expect([email, await statusOf(post('/signup', { email, password: PASSWORD }))]).toEqual([
        email,
        status,
      ]);
    }
  });

  test('gives the messages of validate and history, and the hints of minStrength', async () => {
    const validate = { validator: (text) => !text.includes('lamps'), message: 'No lamps.' };
    const { post, get, addUser } = await site(backend, {
      field: { validate, minStrength: 3, notSimilarTo: ['email'], confirmPath: 'again' },
      strategy: { history: 2 },
    });
    const { id } = await addUser();
    const change = (newPassword) =>
      answer(post('/change-password', { ...CHANGE, newPassword }, { 'x-user': id }));
    const signUp = (data) =>
      answer(post('/signup', { ...CREDENTIALS, email: 'b@example.com', ...data }));
    expect(await change('seven quiet lamps')).toEqual(weak('No lamps.'));
    expect(await signUp({ password: 'seven quiet lamps' })).toEqual(weak('No lamps.'));
    expect(await signUp({ again: NEW_PASSWORD })).toEqual(weak('Passwords must match.'));
    expect(await change(PASSWORD)).toEqual(weak('Password has been used before. Choose another.'));
    for (const reply of [
      await change('abcabcabcabc'),
      await signUp({ password: 'abcabcabcabc' }),
    ]) {
      expect(reply.body.details).toEqual({
        errors: ['Password is too easy to guess.'],
        hints: expect.arrayContaining([expect.stringMatching(/repeat/i)]),
      });
    }
    expect((await get('/password-requirements')).body).toMatchObject({
      minStrength: 3,
      notSimilarTo: ['email'],
    });
  });
}

onEachDatabase('authRouter on real tables', suite, ['sqlite', 'mongodb']);

function throttling(backend) {
  test('a throttled request causes no look-up, and a port makes no new address', async () => {
    const { post, addUser, User } = await site(backend, {
      strategy: { throttle: { perAddress: 1 } },
    });
    const { id } = await addUser();
    const find = vi.spyOn(Lists.storageOf(User), 'find');
    const body = {
      email: 'User@Example.com',
      password: 'a wrong guess',
      token: 'v1.a.b',
      ...CHANGE,
      currentPassword: 'wrong',
    };
    for (const route of [
      '/signin',
      '/signup',
      '/change-password',
      '/request-password-reset',
      '/reset-password',
    ]) {
      const from = (port) =>
        post(route, body, { 'x-user': id, 'x-forwarded-for': `203.0.113.5:${port}` });
      await from(50_000);
      find.mockClear();
      expect([route, await statusOf(from(50_001)), find.mock.calls]).toEqual([route, 429, []]);
    }
  });
}

onEachDatabase('authRouter and the throttle', throttling, ['sqlite']);
