import { PassfieldError } from '../base/errors.js';
import { intentOf } from '../field/find.js';
import { asObject, invalidInput, readData, type Data } from '../list/inputs.js';
import type { AnyItem } from '../list/list.js';
import { violationsOf } from '../policy/rejection.js';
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

async function create(call: Call, data: Data): Promise<AnyItem> {
  const { list, storage, identityField, secretField } = call;
  const isTaken = async (): Promise<boolean> =>
    (await findCandidates(call, data[identityField])).length > 0;
  const { declared } = storage.policy(secretField);
  const value = data[secretField];

  if (intentOf(declared, value).kind === 'password' && !(await isTaken())) {
    try {
      // As text, so that a model's hooks and validators see what they see in create().
      return await list.create(data);
    } catch (error) {
      // The index may be another field's.
      if (!storage.isDuplicate(error) || !(await isTaken())) throw error;
    }
  } else {
    // The password is checked first, and one that is empty or a ready hash never passes.
    const confirmations = declared.confirmationNames(secretField).map((name) => data[name]);
    await checkChosen(call, { value, confirmations }, data);
  }
  throw new PassfieldError('IDENTITY_TAKEN', `That ${identityField} is already registered.`);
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
