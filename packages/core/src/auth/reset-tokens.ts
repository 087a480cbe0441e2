import { createHmac } from 'node:crypto';
import { PassfieldError } from '../base/errors.js';
import { invalidOption } from '../base/option-checks.js';
import { sameBytes } from '../hashers/hasher.js';
import { idText, portableId, type Id } from '../list/ids.js';

/** What a token is bound to. It dies when any of it changes. */
export interface Account {
  readonly id: Id;
  readonly identity: unknown;
  readonly hash: unknown;
  /** Undefined for a field without the option. */
  readonly changedAt: unknown;
  /** The key of the call's scope. */
  readonly scope: string;
}

/** A token whose signature and expiry have been checked. */
export interface Claim {
  readonly id: Id;
  /** Whether the account is still as it was when the token was made. */
  holdsFor(account: Account): boolean;
}

/** `context` is absent where the field had no `changedAt` and the call no `where`. */
type Payload = [id: Id, expiry: number, state: string, context?: string];
type Signer = (...parts: unknown[]) => string;

const VERSION = 'v1';
const MAX_TOKEN_LENGTH = 2048;

export function invalidToken(): PassfieldError {
  return new PassfieldError('TOKEN_INVALID', 'Invalid or expired password reset token.');
}

const sameText = (a: string, b: string): boolean => sameBytes(Buffer.from(a), Buffer.from(b));

function signerOf(secret: unknown, purpose: readonly string[]): Signer {
  const isBytes = typeof secret === 'string' || ArrayBuffer.isView(secret);
  const key = Buffer.from(isBytes ? (secret as string) : '');
  if (key.length < 32) {
    throw invalidOption('resetSecret must be a random string or buffer of 32 bytes or more.');
  }
  // JSON keeps the parts apart, whatever they hold.
  return (...parts) =>
    createHmac('sha256', key)
      .update(JSON.stringify([...purpose, ...parts]))
      .digest('base64url');
}

function stateOf(sign: Signer, { id, identity, hash }: Account, expiry: number): string {
  return sign('state', idText(id), identity, hash, expiry);
}

function contextOf(sign: Signer, { changedAt, scope }: Account, expiry: number): string {
  return sign('context', String(changedAt), scope, expiry);
}

/**
 * Stateless tokens: `v1.<payload>.<signature>`. The payload holds the id, the expiry and MACs of
 * the account's state. The outer signature lets a forged token be refused without a query.
 */
export class ResetTokens {
  /** The first signs, and all verify. */
  readonly #signers: readonly Signer[];
  readonly #lifetimeMs: number;

  constructor(secrets: unknown, listKey: string, path: string, lifetimeSeconds: number) {
    const [first, ...older] = Array.isArray(secrets) ? secrets : [secrets];
    const purpose = ['passfield.reset-password', VERSION, listKey, path];
    this.#signers = [first, ...older].map((secret) => signerOf(secret, purpose));
    this.#lifetimeMs = lifetimeSeconds * 1000;
  }

  create(account: Account): string {
    const sign = this.#signers[0] as Signer;
    const expiry = Date.now() + this.#lifetimeMs;
    const content: Payload = [portableId(account.id), expiry, stateOf(sign, account, expiry)];
    if (account.changedAt !== undefined || account.scope) {
      content.push(contextOf(sign, account, expiry));
    }
    const payload = Buffer.from(JSON.stringify(content)).toString('base64url');
    return `${VERSION}.${payload}.${sign('token', payload)}`;
  }

  /** @throws `TOKEN_INVALID`, `TOKEN_EXPIRED` */
  open(pasted: unknown): Claim {
    if (typeof pasted !== 'string' || pasted.length > MAX_TOKEN_LENGTH) throw invalidToken();
    const token = pasted.trim();
    const payload = token.split('.')[1] ?? '';
    const sign = this.#signers.find((each) =>
      sameText(token, `${VERSION}.${payload}.${each('token', payload)}`),
    );
    if (!sign) throw invalidToken();
    const content = Buffer.from(payload, 'base64url').toString();
    const [id, expiry, state, context] = JSON.parse(content) as Payload;
    if (Date.now() >= expiry) {
      const message = 'Password reset token has expired. Please request a new one.';
      const expiredAt = new Date(expiry);
      throw Object.assign(new PassfieldError('TOKEN_EXPIRED', message), { expiredAt });
    }
    const hasState = (account: Account): boolean => sameText(state, stateOf(sign, account, expiry));
    const holdsFor = (account: Account): boolean =>
      // Version 0.1 signed no identity where a model does not select it.
      (hasState(account) || hasState({ ...account, identity: undefined })) &&
      (context === undefined || sameText(context, contextOf(sign, account, expiry)));
    return { id, holdsFor };
  }
}
