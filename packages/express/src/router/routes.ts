import { finished } from 'node:stream';
import type { AnyItem, Passphrase, PasswordAuthStrategy } from '@passfield/core';
import { FrontEnd, Passwords, type AuthSetup, type Data } from '@passfield/core/internal';
import type { Request, Response } from 'express';
import type { AuthRouterOptions } from './options.js';
import { identityLabel, invalidInput, refusal } from './refusals.js';

/** One request to a POST route. */
export interface Call {
  readonly auth: PasswordAuthStrategy;
  readonly setup: AuthSetup;
  readonly options: AuthRouterOptions;
  readonly signUpFields: readonly string[];
  readonly req: Request;
  readonly res: Response;
  readonly body: Data;
}

/** A route's success: an item to sign in, or a message. */
export type Outcome =
  { readonly status: number; readonly item: AnyItem } | { readonly message: string };

const NEW_CONFIRMATIONS = Passwords.confirmationNames('newPassword');

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

/** Text that is not empty, or what earlier middleware wrapped in `passphrase()`. */
function isPassword(value: unknown): value is string | Passphrase {
  return typeof value === 'string' ? value !== '' : Passwords.unwrap(value)?.kind === 'Passphrase';
}

function credentialsOf({ setup, body }: Call): { typed: string; password: string | Passphrase } {
  const { [setup.identityField]: typed, [setup.secretField]: password } = body;
  if (isText(typed) && isPassword(password)) return { typed, password };
  throw invalidInput(`${identityLabel(setup)} and ${setup.secretField} are required.`);
}

export async function signUp(call: Call): Promise<Outcome> {
  const { auth, setup, signUpFields, req, body } = call;
  const { typed, password } = credentialsOf(call);
  if (!FrontEnd.isWellFormed(setup, typed)) {
    const message = 'Invalid email format. Please provide a valid email address.';
    throw refusal(400, 'invalid-email', message);
  }
  const data = {
    ...FrontEnd.pick(body, [...signUpFields, ...Passwords.confirmationNames(setup.secretField)]),
    [setup.identityField]: await FrontEnd.identityFor(setup, typed),
    [setup.secretField]: password,
  };
  try {
    return { status: 201, item: await auth.signUp(data, { ip: req.ip }) };
  } catch (error) {
    if (!setup.storage.isDuplicate(error)) throw error;
    throw refusal(409, 'already-exists', 'One of these values is already registered.');
  }
}

export async function signIn(call: Call): Promise<Outcome> {
  const { auth, setup, req } = call;
  const { typed, password } = credentialsOf(call);
  const result = await auth.validate(
    {
      [setup.identityField]: await FrontEnd.identityFor(setup, typed),
      [setup.secretField]: password,
    },
    { ip: req.ip },
  );
  if (!result.success) throw refusal(401, 'invalid-credentials', 'Invalid credentials.');
  return { status: 200, item: result.item };
}

export async function changePassword({ auth, options, req, body }: Call): Promise<Outcome> {
  const id = FrontEnd.idOfVisitor(await options.currentUserId?.(req));
  if (id === undefined) throw refusal(401, 'unauthenticated', 'Authentication required.');
  const { currentPassword, newPassword } = body;
  if (!isPassword(currentPassword) || !isPassword(newPassword)) {
    throw invalidInput('currentPassword and newPassword are required.');
  }
  const change = { ...FrontEnd.pick(body, NEW_CONFIRMATIONS), currentPassword, newPassword };
  return { status: 200, item: await auth.changePassword(id, change, { ip: req.ip }) };
}

export async function startReset({ setup, options, req, res, body }: Call): Promise<Outcome> {
  const typed = body[setup.identityField];
  if (!isText(typed)) throw invalidInput(`${identityLabel(setup)} is required.`);
  const reset = await FrontEnd.requestReset(
    setup,
    await FrontEnd.identityFor(setup, typed),
    req.ip,
  );
  if (reset) {
    const send = async (): Promise<unknown> => options.sendResetToken?.(reset.item, reset.token);
    // Only once the answer is out: even the sender's synchronous work would give the account away.
    finished(res, () => void send().catch(setup.onFault));
  }
  return { message: `If the ${setup.identityField} exists, a reset link has been sent.` };
}

export async function finishReset({ setup, req, body }: Call): Promise<Outcome> {
  const { token, newPassword } = body;
  if (!isText(token)) throw invalidInput('Password reset token is required.');
  if (!isPassword(newPassword)) throw invalidInput('New password is required.');
  const confirmations = NEW_CONFIRMATIONS.map((name) => body[name]);
  await FrontEnd.resetPassword(setup, token, newPassword, req.ip, confirmations);
  return { message: 'Password reset. All sessions revoked.' };
}
