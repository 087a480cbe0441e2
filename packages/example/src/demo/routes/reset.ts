import { Router, type Response } from 'express';
import { PassfieldError } from 'passfield';
import { explain, finish, posted, postedEmail, postedProfile } from '../forms.js';
import type { Site } from '../site.js';
import { showForgotPassword, showResetPassword } from '../views/visitor.js';

const DEAD_LINK = { message: 'That link is invalid, used or expired. Ask for a new one.' };
const MISMATCH = { violations: [{ code: 'MISMATCH', message: 'Passwords must match.' }] } as const;

function isDeadLink(error: unknown): boolean {
  return error instanceof PassfieldError && ['TOKEN_INVALID', 'TOKEN_EXPIRED'].includes(error.code);
}

function showDeadLink(res: Response): void {
  showForgotPassword(res.status(400), '', DEAD_LINK);
}

export function resetRoutes({ auth, origin, sendResetLink }: Site): Router {
  const router = Router();

  router.get('/forgot-password', (_req, res) => showForgotPassword(res));
  router.post('/forgot-password', async (req, res) => {
    const email = postedEmail(req);
    try {
      const token = await auth.createResetToken(email, { ip: req.ip });
      // Neither the answer nor its delay may tell who has an account, so the link goes out after.
      if (token) {
        const link = `${origin}/reset-password?${new URLSearchParams({ token })}`;
        res.once('close', () => sendResetLink(email, link));
      }
      finish(res, '/sign-in', 'If that address has an account, a reset link is in the terminal.');
    } catch (error) {
      showForgotPassword(res, email, explain(error, res));
    }
  });

  // Nobody should think up a password for a dead link. Looking does not use the token up.
  router.get('/reset-password', async ({ query: { token }, ip }, res) => {
    if (typeof token !== 'string') return showDeadLink(res);
    try {
      showResetPassword(res, token, await auth.checkResetToken(token, { ip }));
    } catch (error) {
      if (isDeadLink(error)) showDeadLink(res);
      else showForgotPassword(res, '', explain(error, res));
    }
  });
  router.post('/reset-password', async (req, res) => {
    const token = posted(req, 'token');
    const password = posted(req, 'password');
    // resetPassword takes no confirmation.
    if (password.normalize() !== posted(req, 'password_compare').normalize()) {
      return showResetPassword(res.status(400), token, postedProfile(req), MISMATCH);
    }
    try {
      await auth.resetPassword(token, password, { ip: req.ip });
      finish(res, '/sign-in', 'Your password is reset. Sign in with the new one.');
    } catch (error) {
      if (isDeadLink(error)) showDeadLink(res);
      else showResetPassword(res, token, postedProfile(req), explain(error, res));
    }
  });

  return router;
}
