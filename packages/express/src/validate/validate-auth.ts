import { passwordField } from '@passfield/core';
import { FrontEnd, Options } from '@passfield/core/internal';
import { checkPassword } from '@passfield/core/policy';
import type { RequestHandler } from 'express';
import { bodyCheck, isBlank } from './body-check.js';
import {
  settingsOf,
  statusOf,
  type EmailOptions,
  type NewPasswordOptions,
  type PassphraseOptions,
  type Settings,
  type ValidateAuthConfig,
} from './options.js';
import { allowPassphrases, type MarkedRequest } from './passphrases.js';

export interface AuthValidators {
  /** Trims, lower-cases and checks the email address, if there is one. */
  readonly validateEmail: (options?: EmailOptions) => RequestHandler;
  /** Checks the password, if there is one. Goes before either passphrase middleware. */
  readonly validateNewPassword: (options?: NewPasswordOptions) => RequestHandler;
  /** Normalises a passphrase of enough words, and puts it where the password goes. */
  readonly allowNewPassphrases: (options?: PassphraseOptions) => RequestHandler;
  /** The same for signing in, with any number of words. */
  readonly allowExistingPassphrases: (options?: PassphraseOptions) => RequestHandler;
  readonly allowNewPassphrase: (options?: PassphraseOptions) => RequestHandler;
  readonly allowExistingPassphrase: (options?: PassphraseOptions) => RequestHandler;
  /** Answers with the rules as JSON. A middleware as it is: do not call it. */
  readonly sendPasswordRequirements: RequestHandler;
  readonly validPassword: (password: unknown) => boolean;
}

function validateEmail(
  { emailKey, lowerCaseEmail }: Settings,
  options: EmailOptions,
): RequestHandler {
  const message = options.invalidEmailMessage || 'Invalid email address';
  return bodyCheck(statusOf(options), message, (body) => {
    const given = body[emailKey];
    if (isBlank(given)) return undefined;
    if (typeof given !== 'string') return message;
    const email = lowerCaseEmail ? given.trim().toLowerCase() : given.trim();
    body[emailKey] = email;
    return FrontEnd.isEmail(email) ? undefined : message;
  });
}

function validateNewPassword(
  { passwordKey }: Settings,
  isValid: (password: unknown) => boolean,
  options: NewPasswordOptions,
): RequestHandler {
  const message = options.invalidPasswordMessage || "Password doesn't meet requirements";
  const check = bodyCheck(statusOf(options), message, ({ [passwordKey]: password }) =>
    isBlank(password) || isValid(password) ? undefined : message,
  );
  return (req: MarkedRequest, res, next) => {
    if (req._passphraseAllowed) {
      throw Options.invalidOption('validateNewPassword needs to be passed before allowPassphrases');
    }
    check(req, res, next);
  };
}

/**
 * Middleware that checks `req.body`, in place of the validate-auth package. It needs no list.
 *
 * @example
 * import { validateAuth } from 'passfield/express';
 * const { validateEmail, validateNewPassword } = validateAuth({ password: { minLength: 10 } });
 * app.post('/sign-up', express.json(), validateEmail(), validateNewPassword(), signUp);
 */
export function validateAuth(config: ValidateAuthConfig = {}): AuthValidators {
  const settings = settingsOf(config);
  const { rules, minWords } = settings;
  // The field's own rules, so that what passes here passes a field with the same preset.
  const { requirements } = passwordField({ preset: 'validate-auth', ...rules });
  const validPassword = (password: unknown): boolean =>
    typeof password === 'string' && checkPassword(password, requirements).length === 0;
  const allowNew = (options: PassphraseOptions = {}): RequestHandler =>
    allowPassphrases('new', settings, options);
  const allowExisting = (options: PassphraseOptions = {}): RequestHandler =>
    allowPassphrases('existing', settings, options);
  return {
    validateEmail: (options = {}) => validateEmail(settings, options),
    validateNewPassword: (options = {}) => validateNewPassword(settings, validPassword, options),
    allowNewPassphrases: allowNew,
    allowExistingPassphrases: allowExisting,
    allowNewPassphrase: allowNew,
    allowExistingPassphrase: allowExisting,
    sendPasswordRequirements(_req, res) {
      res.json({ ...rules, minPassphraseWords: minWords });
    },
    validPassword,
  };
}
