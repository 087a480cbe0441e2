import { Router } from 'express';
import {
  checkProfile,
  explain,
  finish,
  FormError,
  posted,
  postedEmail,
  postedProfile,
} from '../forms.js';
import { beginLogin, endLogin } from '../logins.js';
import type { Site } from '../site.js';
import { showSignIn, showSignUp } from '../views/visitor.js';

export function signInRoutes({ auth }: Site): Router {
  const router = Router();

  router.get('/', (_req, res) => {
    const { user, isAdmin } = res.locals;
    res.redirect(isAdmin ? '/admin/users' : user ? '/account' : '/sign-in');
  });

  router.get('/sign-in', (_req, res) => showSignIn(res));
  router.post('/sign-in', async (req, res) => {
    const email = postedEmail(req);
    try {
      const password = posted(req, 'password');
      const result = await auth.validate({ email, password }, { ip: req.ip });
      if (!result.success) throw new FormError(400, 'The email address or password is incorrect.');
      await beginLogin(req, result.item);
      res.redirect(303, '/');
    } catch (error) {
      showSignIn(res, email, explain(error, res));
    }
  });

  router.get('/sign-up', (_req, res) => showSignUp(res));
  router.post('/sign-up', async (req, res) => {
    const profile = postedProfile(req);
    try {
      checkProfile(profile);
      // Named one by one: signUp writes all that it is given.
      const data = {
        ...profile,
        password: posted(req, 'password'),
        password_compare: posted(req, 'password_compare'),
      };
      await beginLogin(req, await auth.signUp(data, { ip: req.ip }));
      finish(res, '/account', 'Your account is ready.');
    } catch (error) {
      showSignUp(res, profile, explain(error, res));
    }
  });

  router.post('/sign-out', async (req, res) => {
    await endLogin(req);
    finish(res, '/sign-in', 'You are signed out.');
  });

  return router;
}
