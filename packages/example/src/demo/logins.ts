// Who is signed in. A login holds until its user's password next changes, however that happens.
import { promisify } from 'node:util';
import type { Request, RequestHandler } from 'express';
import type { Id } from 'passfield';
import type { Site } from './site.js';
import type { User } from './user.js';

declare module 'express-session' {
  interface SessionData {
    login: { userId: Id; passwordChangedAt: number };
    /** Shown once, on the next page. */
    notice: string;
  }
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- how Express's types are extended
  namespace Express {
    interface Locals {
      user?: User | undefined;
      isAdmin?: boolean;
    }
  }
}

export const passwordChangedAt = (user: User): number => user.password_changed_at?.getTime() ?? 0;

/**
 * `user` is the row whose password was checked. Its own time is kept, and no clock's, so a sign-in
 * that races a change does not outlive the change.
 */
export async function beginLogin(req: Request, user: User): Promise<void> {
  await endLogin(req);
  req.session.login = { userId: user.id, passwordChangedAt: passwordChangedAt(user) };
}

/** Swaps the session for an empty one, so that no id or CSRF token from before stays valid. */
export function endLogin(req: Request): Promise<void> {
  return promisify(req.session.regenerate).call(req.session);
}

/** Puts the visitor's `user` and `isAdmin` in `res.locals`. */
export function identify({ User, adminId }: Site): RequestHandler {
  return async ({ session: { login } }, res, next) => {
    const user = login && (await User.findOne({ id: login.userId }));
    if (user && !user.is_suspended && passwordChangedAt(user) === login.passwordChangedAt) {
      res.locals.user = user;
      res.locals.isAdmin = user.id === adminId;
    }
    next();
  };
}

export const requireLogin: RequestHandler = (_req, res, next) => {
  if (res.locals.user) next();
  else res.redirect(303, '/sign-in');
};
