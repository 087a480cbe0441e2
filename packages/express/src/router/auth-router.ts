import type { AnyItem, PasswordAuthStrategy } from '@passfield/core';
import { FrontEnd, type AuthSetup } from '@passfield/core/internal';
import express, { type Request, type RequestHandler, type Response, type Router } from 'express';
import { readBody } from './body.js';
import type { AuthRouterOptions } from './options.js';
import { refusalFor } from './refusals.js';
import * as routes from './routes.js';

/** Express 4 does not catch a rejection, and both majors take `undefined` or `'route'` for no error. */
function handler(respond: (req: Request, res: Response) => Promise<void>): RequestHandler {
  return (req, res, next) => {
    res.set('Cache-Control', 'no-store');
    respond(req, res).catch((error: unknown) => {
      const isObject = typeof error === 'object' && error !== null;
      next(isObject ? error : new Error('A hook of authRouter failed.', { cause: error }));
    });
  };
}

function hasResetSecret(setup: AuthSetup): boolean {
  try {
    return Boolean(setup.tokens());
  } catch {
    return false;
  }
}

/**
 * JSON routes for signing up and in, and for changing and resetting a password.
 *
 * @example
 * import { authRouter } from 'passfield/express';
 * app.use('/auth', authRouter(auth, { currentUserId, onSignIn, sendResetToken }));
 */
export function authRouter<TItem extends AnyItem>(
  auth: PasswordAuthStrategy<TItem>,
  options: AuthRouterOptions<TItem> = {},
): Router {
  FrontEnd.checkOptions('authRouter', options, ['onSignIn']);
  const front = new FrontEnd(auth, options);

  const post = (route: (call: routes.Call) => Promise<routes.Outcome>): RequestHandler =>
    handler(async (req, res) => {
      let outcome: routes.Outcome;
      try {
        const body = await readBody(req, res);
        outcome = await route({ front, req, res, body, caller: await front.callerOf(req, req.ip) });
      } catch (error) {
        const refusal = refusalFor(error, front.setup);
        if (!refusal) throw error;
        return refusal.send(res);
      }
      if ('message' in outcome) return void res.json({ ok: true, message: outcome.message });
      // Set first, for an onSignIn that sends a body of its own.
      res.status(outcome.status);
      try {
        if (outcome.signsIn) await options.onSignIn?.(req, res, outcome.item as TItem);
      } catch (error) {
        // An error handler that sets no status must not report a success.
        if (!res.headersSent && res.statusCode < 400) res.status(500);
        throw error;
      }
      if (!res.headersSent) res.json({ user: front.show(outcome.item) });
    });

  const router = express.Router();
  if (options.allowSignUp !== false) router.post('/signup', post(routes.signUp));
  router.post('/signin', post(routes.signIn));
  router.post('/change-password', post(routes.changePassword));
  if (options.sendResetToken) router.post('/request-password-reset', post(routes.startReset));
  if (hasResetSecret(front.setup)) {
    router.post('/check-reset-token', post(routes.checkReset));
    router.post('/reset-password', post(routes.finishReset));
  }
  router.get(
    '/password-requirements',
    handler(async (_req, res) => void res.json(await front.requirements())),
  );
  return router;
}
