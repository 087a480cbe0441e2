import { Router } from 'express';
import type { User } from '../user.js';
import { explain, finish, posted } from '../forms.js';
import { beginLogin, requireLogin } from '../logins.js';
import type { Site } from '../site.js';
import { showAccount } from '../views/account.js';

export function accountRoutes({ auth }: Site): Router {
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
      const changed = await auth.changePassword(user.id, passwords, { ip: req.ip });
      // The new changedAt has ended every login, this one too.
      await beginLogin(req, changed);
      finish(res, '/account', 'Your password is changed, and your other logins have ended.');
    } catch (error) {
      showAccount(res, user, explain(error, res));
    }
  });

  return router;
}
