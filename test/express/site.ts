import express from 'express';
import { authRouter } from 'passfield/express';
import { vi } from 'vitest';
import { accounts } from './accounts.js';
import { serve } from './http.js';

/** An application with the routes at its root. The `x-user` header stands in for a session. */
export async function site(backend, { router = {}, before = [], after = [], ...rest } = {}) {
  const setup = await accounts(backend, rest);
  const hooks = { onSignIn: vi.fn(), sendResetToken: vi.fn() };
  const currentUserId = async (req) => req.get('x-user');
  const errors = [];
  const app = express()
    .set('trust proxy', 'loopback')
    .use(...before, authRouter(setup.auth, { currentUserId, ...hooks, ...router }), ...after)
    .use((error, _req, res, _next) => {
      errors.push(error);
      res.end('handled by the application');
    });
  return { ...setup, ...hooks, ...(await serve(app)), errors };
}

/** An EdgeBase error, to match a reply against. */
export const refused = (code, slug, message) => ({ status: code, body: { code, message, slug } });

export const weak = (...errors) => ({
  status: 400,
  body: { error: 'Password validation failed', details: { errors } },
});

/** A reply's status and body, for an exact comparison. */
export async function answer(reply) {
  const { status, body } = await reply;
  return { status, body };
}
