import { Router } from 'express';
import { checkProfile, explain, finish, FormError, posted, postedProfile } from '../forms.js';
import { beginLogin, passwordChangedAt, requireLogin } from '../logins.js';
import type { Site } from '../site.js';
import { showEditUser, showUsers } from '../views/admin.js';
import { showError } from '../views/error.js';

export function adminRoutes({ User }: Site): Router {
  const router = Router().use(requireLogin, (_req, res, next) => {
    if (res.locals.isAdmin) next();
    else showError(res, 403, 'Administrators only', 'Your account may not open this page.');
  });

  router.get('/', (_req, res) => res.redirect('/admin/users'));
  router.get('/users', async (_req, res) => showUsers(res, await User.findMany()));

  router.get('/users/:id', async (req, res, next) => {
    const user = await User.findOne({ id: req.params.id });
    if (user) showEditUser(res, user);
    else next();
  });

  router.post('/users/:id', async (req, res, next) => {
    const user = await User.findOne({ id: req.params.id });
    if (!user) return next();
    const isSelf = user.id === res.locals.user?.id;
    const profile = {
      ...postedProfile(req),
      is_suspended: !isSelf && posted(req, 'is_suspended') !== '',
    };
    // The element submits neither until Change is pressed. The preset's keepOnEmpty ignores blanks.
    const passwords = {
      password: posted(req, 'password'),
      password_compare: posted(req, 'password_compare'),
    };
    try {
      checkProfile(profile);
      const holder = await User.findOne({ email: profile.email });
      if (holder && holder.id !== user.id) {
        throw new FormError(409, 'Another user has that email address. Nothing was saved.');
      }
      const saved = await User.update(user.id, { ...profile, ...passwords });
      if (!saved) return next();
      const changesPassword = passwordChangedAt(saved) !== passwordChangedAt(user);
      if (isSelf && passwords.password !== '') await beginLogin(req, saved);
      const detail = changesPassword ? ', with a new password' : '';
      finish(res, '/admin/users', `Saved ${saved.email}${detail}.`);
    } catch (error) {
      showEditUser(res, user, profile, explain(error, res));
    }
  });

  return router;
}
