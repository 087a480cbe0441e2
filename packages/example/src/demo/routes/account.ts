import { Router } from 'express';
import type { User } from '../../users.js';
import { explain, finish, posted } from '../forms.js';
import { requireLogin } from '../logins.js';
import type { Site } from '../site.js';
import { showAccount } from '../views/account.js';

export function accountRoutes({ auth, logins }: Site): Router {
  const router = Router().use(requireLogin);

  router.get('/', (_req, res) => showAccount(res, res.locals.user as User));
  router.post('/', async (req, res) => {
    const user = res.locals.user as User;
    try {
      const passwords = {
        currentPassword: posted(req, 'currentPassword'),
        newPassword: posted(req, 'newPassword'),
        newPassword_compare: posted(req, 'newPassword_compare'),
      };
      await auth.changePassword(user.id, passwords, { ip: req.ip });
      // onPasswordChanged has ended every login, this one too.
      await logins.begin(req, user);
      finish(res, '/account', 'Your password is changed, and your other logins have ended.');
    } catch (error) {
      showAccount(res, user, explain(error, res));
    }
  });

  return router;
}
