import { PassfieldError } from '../base/errors.js';
import { checkAll } from '../field/check.js';
import { confirmationNames } from '../field/find.js';
import { hashAll } from '../field/hash.js';
import { hashed } from '../field/wrappers.js';
import { invalidInput, readData } from '../list/inputs.js';
import type { AnyItem } from '../list/list.js';
import { findByIdentity, isIdentity, subjectOf } from './accounts.js';
import { newPasswordWrite } from './new-password.js';
import type { AuthSetup } from './options.js';

export async function signUp(
  setup: AuthSetup,
  given: unknown,
  ip: string | undefined,
): Promise<AnyItem> {
  const { list, storage, throttle, identityField, secretField } = setup;
  const data = readData(storage.shape, given, { creating: true });
  const identity = data[identityField];
  if (!isIdentity(identity)) throw invalidInput(`${identityField} must be text, and not empty.`);
  const taken = (): PassfieldError =>
    new PassfieldError('IDENTITY_TAKEN', `That ${identityField} is already registered.`);

  // Every attempt counts for the address. Finding an acceptable password may take a person many,
  // so only those with one count for the identity.
  await throttle.count('sign-up', undefined, ip);
  const confirmations = confirmationNames(secretField);
  const write = await newPasswordWrite(
    setup,
    data[secretField],
    confirmations.map((name) => data[name]),
  );
  await checkAll([write], 'single');
  await throttle.count('sign-up', subjectOf(identity), undefined);

  if ((await findByIdentity(setup, identity)).length > 0) throw taken();
  const [hash] = await hashAll([write], 'single');
  for (const name of confirmations) delete data[name];
  try {
    return await list.create({ ...data, [secretField]: hashed(hash as string) });
  } catch (error) {
    // The index may be another field's.
    const lostRace =
      storage.isDuplicate(error) && (await findByIdentity(setup, identity)).length > 0;
    throw lostRace ? taken() : error;
  }
}
