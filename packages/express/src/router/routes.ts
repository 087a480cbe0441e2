import { finished } from 'node:stream';
import type { AnyItem } from '@passfield/core';
import { Passwords, type Caller, type Data, type FrontEnd } from '@passfield/core/internal';
import type { Request, Response } from 'express';
import { identityLabel, invalidInput, refusal } from './refusals.js';

/** One request to a POST route. */
export interface Call {
  readonly front: FrontEnd;
  readonly caller: Caller;
  readonly req: Request;
  readonly res: Response;
  readonly body: Data;
}

/** A route's success: an item to show, or a message. */
export type Outcome =
  | { readonly status: number; readonly item: AnyItem; readonly signsIn: boolean }
  | { readonly message: string };

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

/** Text that is not empty, or what earlier middleware wrapped in `passphrase()`. */
function isPassword(value: unknown): boolean {
  return typeof value === 'string' ? value !== '' : Passwords.unwrap(value)?.kind === 'Passphrase';
}

function checkCredentials({ setup }: FrontEnd, body: Data): void {
  if (isText(body[setup.identityField]) && isPassword(body[setup.secretField])) return;
  throw invalidInput(`${identityLabel(setup)} and ${setup.secretField} are required.`);
}

export async function signUp({ front, body, caller }: Call): Promise<Outcome> {
  checkCredentials(front, body);
  const item = await front.signUp(body, caller);
  if (typeof item === 'object') {
    return { status: 201, item, signsIn: await front.maySignIn(item, caller) };
  }
  throw item === 'malformed'
    ? refusal(400, 'invalid-email', 'Invalid email format. Please provide a valid email address.')
    : refusal(409, 'already-exists', 'One of these values is already registered.');
}

export async function signIn({ front, body, caller }: Call): Promise<Outcome> {
  checkCredentials(front, body);
  const result = await front.signIn(body, caller);
  if (!result.success) throw refusal(401, 'invalid-credentials', 'Invalid credentials.');
  return { status: 200, item: result.item, signsIn: true };
}

export async function changePassword({ front, req, body, caller }: Call): Promise<Outcome> {
  const id = await front.currentUserId(req);
  if (id === undefined) throw refusal(401, 'unauthenticated', 'Authentication required.');
  if (!isPassword(body.currentPassword) || !isPassword(body.newPassword)) {
    throw invalidInput('currentPassword and newPassword are required.');
  }
  return { status: 200, item: await front.changePassword(id, body, caller), signsIn: true };
}

export async function startReset({ front, res, body, caller }: Call): Promise<Outcome> {
  const { identityField } = front.setup;
  if (!isText(body[identityField]))
    throw invalidInput(`${identityLabel(front.setup)} is required.`);
  finished(res, await front.requestReset(body, caller));
  return { message: `If the ${identityField} exists, a reset link has been sent.` };
}

function requireToken({ token }: Data): void {
  if (!isText(token)) throw invalidInput('Password reset token is required.');
}

export async function checkReset({ front, body, caller }: Call): Promise<Outcome> {
  requireToken(body);
  await front.checkResetToken(body, caller);
  return { message: 'Password reset token is valid.' };
}

export async function finishReset({ front, body, caller }: Call): Promise<Outcome> {
  requireToken(body);
  if (!isPassword(body.newPassword)) throw invalidInput('New password is required.');
  await front.resetPassword(body, caller);
  return { message: 'Password reset. All sessions revoked.' };
}
