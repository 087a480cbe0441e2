import type { PasswordAuthStrategy } from 'passfield';
import type { User } from '../users.js';
import type { Logins } from './logins.js';
import type { Settings } from './settings.js';

/** What the routes share. */
export interface Site extends Settings {
  readonly auth: PasswordAuthStrategy<User>;
  readonly logins: Logins;
}
