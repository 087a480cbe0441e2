import { Router } from 'express';
import { PassfieldError } from 'passfield';
import { explain, finish, posted, postedEmail } from '../forms.js';
import type { Site } from '../site.js';
import { showForgotPassword, showResetPassword } from '../views/visitor.js';

const DEAD_LINK = { message: 'That link is invalid, used or expired. Ask for a new one.' };
const MISMATCH = { violations: [{ code: 'MISMATCH', message: 'Passwords must match.' }] } as const;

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

  router.get('/reset-password', ({ query: { token } }, res) => {
    if (typeof token === 'string' && token !== '') showResetPassword(res, token);
    else showForgotPassword(res.status(400), '', DEAD_LINK);
  });
  router.post('/reset-password', async (req, res) => {
    const token = posted(req, 'token');
    const password = posted(req, 'password');
    // resetPassword takes no confirmation.
    if (password.normalize() !== posted(req, 'password_compare').normalize()) {
      return showResetPassword(res.status(400), token, MISMATCH);
    }
    try {
      await auth.resetPassword(token, password, { ip: req.ip });
      finish(res, '/sign-in', 'Your password is reset. Sign in with the new one.');
    } catch (error) {
      const code = error instanceof PassfieldError && error.code;
      if (code === 'TOKEN_INVALID' || code === 'TOKEN_EXPIRED') {
        showForgotPassword(res.status(400), '', DEAD_LINK);
      } else {
        showResetPassword(res, token, explain(error, res));
      }
    }
  });

  return router;
}
