// The two logins of "Ending old logins" in docs/signing-in.md.
import express from 'express';
import session from 'express-session';
import { jwtVerify, SignJWT } from 'jose';
import { Types } from 'passfield';
import { authRouter } from 'passfield/express';
import { expect, test } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { accounts, EMAIL, NEW_PASSWORD, PASSWORD } from './accounts.js';
import { serve } from './http.js';

const key = Buffer.alloc(32, 1);
const loginOf = (user) => ({ id: user.id, since: user.changed_at?.getTime() ?? 0 });

const LOGINS = {
  'a JWT': {
    before: [],
    async start(_req, res, user) {
      const jwt = new SignJWT(loginOf(user)).setProtectedHeader({ alg: 'HS256' });
      res.json({ jwt: await jwt.setExpirationTime('1h').sign(key) });
    },
    read: async (req) => (await jwtVerify(req.get('authorization').slice(7), key)).payload,
    headersAfter: ({ body }) => ({ authorization: `Bearer ${body.jwt}` }),
  },
  'a cookie': {
    before: [session({ secret: 'c'.repeat(32), resave: false, saveUninitialized: false })],
    async start(req, _res, user) {
      await new Promise((resolve) => req.session.regenerate(resolve));
      req.session.login = loginOf(user);
    },
    read: (req) => req.session.login,
    headersAfter: ({ headers }) => ({ cookie: headers['set-cookie'][0].split(';')[0] }),
  },
};

onEachDatabase('changedAt', (backend) => {
  test.each(Object.entries(LOGINS))(
    'ends %s login',
    async (_, { before, start, read, headersAfter }) => {
      const { User, auth, addUser } = await accounts(backend, {
        field: { changedAt: 'changed_at' },
        fields: { changed_at: { type: Types.DateTime } },
      });
      async function currentUserId(req) {
        const login = await read(req);
        const user = login && (await User.findOne({ id: login.id }));
        return user && loginOf(user).since === login.since ? user.id : undefined;
      }
      const app = express()
        .use(...before, authRouter(auth, { currentUserId, onSignIn: start }))
        .post('/me', async (req, res) => res.json(Boolean(await currentUserId(req))));
      const { post } = await serve(app);
      const signIn = async (password) =>
        headersAfter(await post('/signin', { email: EMAIL, password }));
      const areLive = (...logins) =>
        Promise.all(logins.map(async (headers) => (await post('/me', {}, headers)).body));

      const { id } = await addUser();
      const [laptop, stolen] = [await signIn(PASSWORD), await signIn(PASSWORD)];
      expect(await areLive(laptop, stolen)).toEqual([true, true]);
      const change = { currentPassword: PASSWORD, newPassword: NEW_PASSWORD };
      const renewed = headersAfter(await post('/change-password', change, laptop));
      expect(await areLive(renewed, stolen)).toEqual([true, false]);

      await auth.resetPassword(await auth.createResetToken(EMAIL), PASSWORD);
      const afterReset = await signIn(PASSWORD);
      expect(await areLive(afterReset, renewed)).toEqual([true, false]);
      await User.update(id, { password: NEW_PASSWORD });
      expect(await areLive(afterReset)).toEqual([false]);
    },
  );
});
