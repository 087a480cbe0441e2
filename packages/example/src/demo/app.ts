import { randomBytes } from 'node:crypto';
import { csrfSync } from 'csrf-sync';
import express, { type Express, type Router } from 'express';
import session from 'express-session';
import helmet from 'helmet';
import { PasswordAuthStrategy } from 'passfield';
import { authRouter } from 'passfield/express';
import { identify } from './logins.js';
import { accountRoutes } from './routes/account.js';
import { adminRoutes } from './routes/admin.js';
import { errorPage, notFound } from './routes/errors.js';
import { resetRoutes } from './routes/reset.js';
import { signInRoutes } from './routes/sign-in.js';
import type { Settings, Site } from './site.js';

// New at every start, which ends all logins and reset links. A real site keeps its secrets.
const randomSecret = (): string => randomBytes(32).toString('base64url');

const securityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      baseUri: ["'none'"],
      objectSrc: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
      requireTrustedTypesFor: ["'script'"],
    },
  },
  // The address of the reset page holds the token.
  referrerPolicy: { policy: 'no-referrer' },
});

export function createApp(settings: Settings, assets: Router): Express {
  const auth = new PasswordAuthStrategy({
    list: settings.User,
    resetSecret: randomSecret(),
    canSignIn: (user) => !user.is_suspended,
    onError: (error) => console.error(error),
  });
  const site: Site = { ...settings, auth };
  const csrf = csrfSync({ getTokenFromRequest: (req) => req.body?._csrf, size: 32 });

  const app = express();
  app.use(securityHeaders, assets);
  // The pages post plain forms, so of the router's JSON routes only this one is let through.
  app.get('/password-requirements', authRouter(auth));
  app.use(
    // Sessions are kept in memory here. A real site names a `store`.
    session({
      name: 'passfield.demo',
      secret: randomSecret(),
      resave: false,
      saveUninitialized: false,
      cookie: { httpOnly: true, sameSite: 'lax', secure: 'auto', maxAge: 8 * 3600_000 },
    }),
    identify(site),
    express.urlencoded({ limit: '16kb' }),
    csrf.csrfSynchronisedProtection,
  );
  app.use(signInRoutes(site), resetRoutes(site));
  app.use('/account', accountRoutes(site));
  app.use('/admin', adminRoutes(site));
  app.use(notFound, errorPage);
  return app;
}
