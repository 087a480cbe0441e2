import { createHmac } from 'node:crypto';
import { PassfieldError } from '../base/errors.js';
import { invalidOption } from '../base/option-checks.js';
import { sameBytes } from '../hashers/hasher.js';
import type { Id } from '../list/list.js';

/** What a token is bound to. It dies when any of it changes. */
export interface Account {
  readonly id: Id;
  readonly identity: unknown;
  readonly hash: unknown;
}

/** A token whose signature and expiry have been checked. */
export interface Claim {
  readonly id: Id;
  /** Whether the account is still as it was when the token was made. */
  holdsFor(account: Account): boolean;
}

const VERSION = 'v1';
const MAX_TOKEN_LENGTH = 2048;

export function invalidToken(): PassfieldError {
  return new PassfieldError('TOKEN_INVALID', 'Invalid or expired password reset token.');
}

const sameText = (a: string, b: string): boolean => sameBytes(Buffer.from(a), Buffer.from(b));

/**
 * Stateless tokens: `v1.<payload>.<signature>`. The payload holds the id, the expiry and a MAC of
 * the account's state. The outer signature lets a forged token be refused without a query.
 */
export class ResetTokens {
  readonly #secret: Buffer;
  readonly #scope: readonly string[];
  readonly #lifetimeMs: number;

  constructor(secret: unknown, listKey: string, path: string, lifetimeSeconds: number) {
    const isBytes = typeof secret === 'string' || ArrayBuffer.isView(secret);
    this.#secret = Buffer.from(isBytes ? (secret as string) : '');
    if (this.#secret.length < 32) {
      throw invalidOption('resetSecret must be a random string or buffer of 32 bytes or more.');
    }
    this.#scope = ['passfield.reset-password', VERSION, listKey, path];
    this.#lifetimeMs = lifetimeSeconds * 1000;
  }

  create(account: Account): string {
    const expiry = Date.now() + this.#lifetimeMs;
    const content = JSON.stringify([account.id, expiry, this.#signState(account, expiry)]);
    const payload = Buffer.from(content).toString('base64url');
    return `${VERSION}.${payload}.${this.#sign('token', payload)}`;
  }

  /** @throws `TOKEN_INVALID`, `TOKEN_EXPIRED` */
  open(token: unknown): Claim {
    if (typeof token !== 'string' || token.length > MAX_TOKEN_LENGTH) throw invalidToken();
    const payload = token.split('.')[1] ?? '';
    if (!sameText(token, `${VERSION}.${payload}.${this.#sign('token', payload)}`)) {
      throw invalidToken();
    }
    const content = Buffer.from(payload, 'base64url').toString();
    const [id, expiry, state] = JSON.parse(content) as [Id, number, string];
    if (Date.now() >= expiry) {
      const message = 'Password reset token has expired. Please request a new one.';
      const expiredAt = new Date(expiry);
      throw Object.assign(new PassfieldError('TOKEN_EXPIRED', message), { expiredAt });
    }
    return { id, holdsFor: (account) => sameText(state, this.#signState(account, expiry)) };
  }

  #signState({ id, identity, hash }: Account, expiry: number): string {
    return this.#sign('state', String(id), identity, hash, expiry);
  }

  // JSON keeps the parts apart, whatever they hold.
  #sign(...parts: unknown[]): string {
    const message = JSON.stringify([...this.#scope, ...parts]);
    return createHmac('sha256', this.#secret).update(message).digest('base64url');
  }
}
