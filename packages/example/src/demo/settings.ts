import type { Id } from 'passfield';
import type { Users } from '../users.js';

export interface Settings {
  readonly User: Users['User'];
  /** By id, not by address: anybody can sign up with an address that has become free. */
  readonly adminId: Id;
  /** Where the site is reached. Links use this and never the Host header, which a client picks. */
  readonly origin: string;
  sendResetLink(email: string, link: string): void;
}
