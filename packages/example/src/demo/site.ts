import type { Id, PasswordAuthStrategy } from 'passfield';
import type { User, UserList } from './user.js';

export interface Settings {
  readonly User: UserList;
  /** By id, not by address: anybody can sign up with an address that has become free. */
  readonly adminId: Id;
  /** Where the site is reached. Links use this and never the Host header, which a client picks. */
  readonly origin: string;
  sendResetLink(email: string, link: string): void;
}

/** What the routes share. */
export interface Site extends Settings {
  readonly auth: PasswordAuthStrategy<User>;
}
