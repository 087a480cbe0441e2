import { promisify } from 'node:util';
import type { Request, RequestHandler } from 'express';
import type { Id } from 'passfield';
import type { User } from '../users.js';
import type { Settings } from './settings.js';

declare module 'express-session' {
  interface SessionData {
    login: { userId: Id; since: number };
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

/** Who is signed in. A login holds until its user's password next changes. */
export class Logins {
  /** When each user's logins were last ended. Keep this wherever the sessions are kept. */
  readonly #endedAt = new Map<string, number>();
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /**
   * `since` is a time at which the password was still good. Taken before the password is checked,
   * it keeps a sign-in that races a change from outliving the change.
   */
  async begin(req: Request, user: User, since: number = Date.now()): Promise<void> {
    await this.end(req);
    req.session.login = { userId: user.id, since };
  }

  /** Swaps the session for an empty one, so that no id or CSRF token from before stays valid. */
  end(req: Request): Promise<void> {
    return promisify(req.session.regenerate).call(req.session);
  }

  endAll(userId: Id): void {
    this.#endedAt.set(String(userId), Date.now());
  }

  /** Puts the visitor's `user` and `isAdmin` in `res.locals`. */
  readonly identify: RequestHandler = async (req, res, next) => {
    const { User, adminId } = this.#settings;
    const { login } = req.session;
    if (login && login.since >= (this.#endedAt.get(String(login.userId)) ?? 0)) {
      res.locals.user = (await User.findOne({ id: login.userId })) ?? undefined;
      res.locals.isAdmin = res.locals.user?.id === adminId;
    }
    next();
  };
}

export const requireLogin: RequestHandler = (_req, res, next) => {
  if (res.locals.user) next();
  else res.redirect(303, '/sign-in');
};
