import { PassfieldError } from '../base/errors.js';
import { intentOf } from '../field/find.js';
import { asObject, invalidInput, readData, type Data } from '../list/inputs.js';
import type { AnyItem } from '../list/list.js';
import { rejection, violationsOf } from '../policy/rejection.js';
import { findCandidates } from './accounts.js';
import type { Call } from './call.js';
import { isIdentity } from './identities.js';
import { checkChosen } from './new-password.js';
import { identitySubject } from './throttle-keys.js';

function readSignUp({ storage, scope, identityField, ignoreCase }: Call, given: unknown): Data {
  if (scope.isEmpty) throw invalidInput("The call's where contradicts the strategy's.");
  const scoped = { ...asObject(given, 'The data'), ...scope.equals };
  const data = readData(storage.shape, scoped, { creating: true });
  const typed = data[identityField] as string | null | undefined;
  const identity = (ignoreCase ? typed?.trim() : typed)?.normalize('NFC');
  if (!isIdentity(identity)) throw invalidInput(`${identityField} must be text, and not empty.`);
  return { ...data, [identityField]: identity };
}

async function isTaken(call: Call, data: Data): Promise<boolean> {
  return (await findCandidates(call, data[call.identityField])).length > 0;
}

/** Such an index may be held by a row that the call cannot see, as a deleted user's. */
function isIdentityIndex({ storage, identityField, scope }: Call, index: string): boolean {
  const words = (text: string): string => ` ${text.toLowerCase().replace(/[\W_]+/g, ' ')} `;
  const named = [...storage.shape.plain.keys()].filter(
    (name) => !(name in scope.equals) && words(index).includes(words(name)),
  );
  return named.length === 1 && named[0] === identityField;
}

function identityTaken({ identityField }: Call): PassfieldError {
  return new PassfieldError('IDENTITY_TAKEN', `That ${identityField} is already registered.`);
}

/** A failure of `create`, as `signUp` gives it. */
async function failureOf(call: Call, data: Data, error: unknown): Promise<unknown> {
  const { storage } = call;
  const violations = violationsOf(error);
  if (violations.length > 0) return rejection(storage.shape.key, violations);
  if (!storage.isDuplicate(error)) return error;
  const isIdentitys = isIdentityIndex(call, storage.indexIn(error)) || (await isTaken(call, data));
  return isIdentitys ? identityTaken(call) : error;
}

async function create(call: Call, data: Data): Promise<AnyItem> {
  const { list, storage, secretField } = call;
  const { declared } = storage.policy(secretField);
  const value = data[secretField];
  if (intentOf(declared, value).kind !== 'password' || (await isTaken(call, data))) {
    // The password is checked first, and one that is empty or a ready hash never passes.
    const confirmations = declared.confirmationNames(secretField).map((name) => data[name]);
    await checkChosen(call, { value, confirmations }, data);
    throw identityTaken(call);
  }
  try {
    // As text, so that a model's hooks and validators see what they see in create().
    return await list.create(data);
  } catch (error) {
    throw await failureOf(call, data, error);
  }
}

export async function signUp(call: Call, given: unknown): Promise<AnyItem> {
  const data = readSignUp(call, given);
  await call.throttle.count('sign-up', undefined, call.ip);
  const subject = identitySubject(data[call.identityField], call.scope);
  const attempt = await call.throttle.count('sign-up', subject, undefined);
  try {
    return await create(call, data);
  } catch (error) {
    // Finding an acceptable password may take a person many attempts. They count for the address.
    if (violationsOf(error).length > 0) await attempt.refund();
    throw error;
  }
}
