import { gzipSync } from 'node:zlib';
import express from 'express';
import { hashed, PasswordAuthStrategy, Types } from 'passfield';
import { authRouter, bodyErrorHandler } from 'passfield/express';
import { describe, expect, test, vi } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { accounts, EMAIL, NEW_PASSWORD, PASSWORD, whileQueueIsFull } from './accounts.js';
import { serve } from './http.js';
import { answer, refused, site } from './site.js';

const CREDENTIALS = { email: EMAIL, password: PASSWORD };
const ROUTES = ['signup', 'signin', 'change-password', 'request-password-reset', 'reset-password'];
const MALFORMED = refused(400, 'invalid-input', 'The request body must be a JSON object.');

/** Credentials as JSON of exactly `size` bytes, most of them in two-byte characters. */
function bodyOf(size) {
  const room = size - JSON.stringify({ ...CREDENTIALS, pad: '' }).length;
  return JSON.stringify({ ...CREDENTIALS, pad: 'é'.repeat(room >> 1) + 'x'.repeat(room & 1) });
}

function suite(backend) {
  describe.each([
    ['no parser', []],
    ['json and form parsers', [express.json(), express.urlencoded({ extended: false })]],
    ['a raw parser', [express.raw({ type: '*/*' })]],
  ])('behind %s', (_name, before) => {
    test.each([
      ['plain', (text) => [text]],
      ['chunked', (text) => [text, { chunked: true }]],
      ['compressed', (text) => [gzipSync(text), { headers: { 'content-encoding': 'gzip' } }]],
    ])('a %s body may hold 16 KB and no more', async (_kind, encode) => {
      const { postRaw } = await site(backend, { before });
      expect((await postRaw('/signup', ...encode(bodyOf(16_384)))).status).toBe(201);
      for (const route of ROUTES) {
        expect(await answer(postRaw(`/${route}`, ...encode(bodyOf(16_385))))).toEqual(
          refused(413, 'payload-too-large', 'The request body is too large.'),
        );
      }
    });

    test('what a form on another site can send is refused', async () => {
      const { send, rows } = await site(backend, { before });
      const json = JSON.stringify(CREDENTIALS);
      for (const [type, body] of [
        ['application/x-www-form-urlencoded', String(new URLSearchParams(CREDENTIALS))],
        ['text/plain; type=application/json', json],
        [undefined, json],
      ]) {
        const headers = type && { 'content-type': type };
        expect((await send('POST', '/signup', { body, headers })).status).toBe(415);
      }
      expect((await send('POST', '/signup')).status).toBe(400);
      expect(await rows()).toEqual([]);
    });

    test('broken JSON is not quoted, to the client or to the application', async () => {
      const after = before.length > 0 ? [bodyErrorHandler()] : [];
      const { postRaw, errors } = await site(backend, { before, after });
      for (const body of [`{"password": ${PASSWORD}}`, `"${PASSWORD}"`, '[]']) {
        expect(await answer(postRaw('/signin', body))).toEqual(MALFORMED);
      }
      expect(errors).toEqual([]);
    });
  });

  test('bytes that are not UTF-8 are refused, not replaced', async () => {
    const { postRaw } = await site(backend);
    const latin = Buffer.from(JSON.stringify({ email: EMAIL, password: 'Tängerine-41' }), 'latin1');
    expect(await answer(postRaw('/signup', latin))).toEqual(MALFORMED);
  });

  test("its own replies are never cached, and the application's routes are left alone", async () => {
    const other = (req, res) => res.json({ isUnread: req.readable && req.body === undefined });
    const { post } = await site(backend, { after: [other] });
    for (const route of ROUTES) {
      expect((await post(`/${route}`, CREDENTIALS)).headers['cache-control']).toBe('no-store');
    }
    const { body, headers } = await post('/other', CREDENTIALS);
    expect([body, headers['cache-control']]).toEqual([{ isUnread: true }, undefined]);
  });

  test('every route counts against the address', async () => {
    const { post, addUser } = await site(backend, { strategy: { throttle: { perAddress: 1 } } });
    const { id } = await addUser();
    const data = { email: EMAIL, password: NEW_PASSWORD, token: 'x' };
    const change = { currentPassword: 'wrong', newPassword: NEW_PASSWORD };
    for (const route of ROUTES) {
      const attempt = () => post(`/${route}`, { ...data, ...change }, { 'x-user': id });
      expect((await attempt()).status, route).not.toBe(429);
      expect((await attempt()).status, route).toBe(429);
    }
  });

  test('a full queue gives 503 on every route that hashes', async () => {
    const { post, auth, User, addUser } = await site(backend);
    const { id } = await addUser();
    const data = { email: 'new@example.com', password: PASSWORD, currentPassword: PASSWORD };
    const reset = { token: await auth.createResetToken(EMAIL), newPassword: NEW_PASSWORD };
    await whileQueueIsFull(User, async () => {
      for (const route of ROUTES.filter((name) => name !== 'request-password-reset')) {
        const reply = await post(`/${route}`, { ...data, ...reset }, { 'x-user': id });
        expect([reply.status, reply.body.slug, reply.headers['retry-after']]).toEqual([
          503,
          'busy',
          '1',
        ]);
      }
    });
    expect((await post('/signin', CREDENTIALS)).status).toBe(200);
  });

  test('a hashed() value is no password', async () => {
    const wrap = (req, _res, next) => {
      req.body.password = hashed(req.body.password);
      next();
    };
    const { post, rows } = await site(backend, { before: [express.json(), wrap] });
    const password = `$2b$04$${'.'.repeat(53)}`;
    expect((await post('/signup', { email: EMAIL, password })).status).toBe(400);
    expect(await rows()).toEqual([]);
  });

  describe('onSignIn', () => {
    test('may answer by itself', async () => {
      const onSignIn = async (_req, res, { email }) => res.json({ accessToken: `for ${email}` });
      const { post, errors } = await site(backend, { router: { onSignIn } });
      expect(await answer(post('/signup', CREDENTIALS))).toEqual({
        status: 201,
        body: { accessToken: `for ${EMAIL}` },
      });
      expect(errors).toEqual([]);
    });

    test('may set a cookie, and what it returns is not sent', async () => {
      const onSignIn = (_req, res) => res.cookie('sid', 'abc') && { secret: 'kept' };
      const { post } = await site(backend, { router: { onSignIn, userFields: [] } });
      const { headers, body } = await post('/signup', CREDENTIALS);
      expect([headers['set-cookie'], body]).toEqual([['sid=abc; Path=/'], { user: { id: 1 } }]);
    });

    test.each([new Error('No session.'), undefined, 'route'])(
      'that throws %s reaches the error handler, and is no success',
      async (thrown) => {
        const { post, onSignIn, errors } = await site(backend);
        onSignIn.mockRejectedValue(thrown);
        expect((await post('/signup', CREDENTIALS)).status).toBe(500);
        expect(errors).toEqual([expect.any(Error)]);
      },
    );
  });

  test('sendResetToken runs after the reply, and its failure goes to onError', async () => {
    let response, wasAnswered;
    const watch = (_req, res, next) => {
      response = res;
      next();
    };
    const failure = new Error('The mail server is down.');
    const sendResetToken = () => {
      wasAnswered = response.writableFinished;
      throw failure;
    };
    const app = await site(backend, { before: [watch], router: { sendResetToken } });
    await app.addUser();
    expect((await app.post('/request-password-reset', { email: EMAIL })).status).toBe(200);
    await vi.waitFor(() => expect(app.onError).toHaveBeenCalledExactlyOnceWith(failure));
    expect([wasAnswered, app.errors]).toEqual([true, []]);
  });

  test('other identity and secret fields name the keys, and are not lower-cased', async () => {
    const { post } = await site(backend, {
      fields: { pin: { type: Types.Password, workFactor: 4 } },
      strategy: { identityField: 'name', secretField: 'pin' },
    });
    expect((await post('/signup', CREDENTIALS)).body.message).toBe('Name and pin are required.');
    expect((await post('/signup', { name: 'User', pin: PASSWORD })).body).toEqual({
      user: { id: 1, name: 'User', pin_is_set: true },
    });
    expect((await post('/signin', { name: 'User', pin: PASSWORD })).status).toBe(200);
  });

  test('the router is of the Express that the application runs', async () => {
    const { auth } = await accounts(backend);
    const { route } = authRouter(auth).stack[0];
    expect(route).toBeInstanceOf(express.Route);
  });

  test('routes that are not set up are not there', async () => {
    const { User } = await accounts(backend);
    const router = authRouter(new PasswordAuthStrategy({ list: User }), { allowSignUp: false });
    const { post } = await serve(express().use('/auth', router));
    const statuses = [];
    for (const route of ROUTES) statuses.push((await post(`/auth/${route}`, {})).status);
    expect(statuses).toEqual([404, 400, 401, 404, 404]);
  });

  test('bad options throw when the router is made', async () => {
    const { auth, User } = await accounts(backend);
    expect(() => authRouter(User)).toThrow('must be a PasswordAuthStrategy');
    for (const options of [
      { onSignin() {} },
      { onSignIn: 'yes' },
      { allowSignUp: 'false' },
      { signUpFields: 'name' },
      { signUpFields: ['id'] },
      { userFields: ['password'] },
    ]) {
      expect(() => authRouter(auth, options)).toThrow(Object.keys(options)[0]);
    }
    const noSecret = new PasswordAuthStrategy({ list: User });
    expect(() => authRouter(noSecret, { sendResetToken() {} })).toThrow('resetSecret');
  });
}

// Nothing here depends on the database.
onEachDatabase('authRouter and HTTP', suite, ['sqlite']);
