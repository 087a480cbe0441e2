import { PassfieldError } from '../base/errors.js';
import { scheduler } from '../base/scheduler.js';
import { isSet } from '../hashers/formats.js';
import { idText, isId } from '../list/ids.js';
import { asObject } from '../list/inputs.js';
import type { AnyItem } from '../list/list.js';
import type { Row } from '../list/storage.js';
import { findById } from './accounts.js';
import type { Call } from './call.js';
import { refuseReuse } from './history.js';
import { checkFor, hashOne, newPasswordIn } from './new-password.js';
import { replaceHash } from './replace-hash.js';
import { verify } from './sign-in.js';
import { idSubject } from './throttle-keys.js';

async function mustFind(call: Call, id: unknown): Promise<Row> {
  const row = await findById(call, id);
  if (row) return row;
  throw new PassfieldError('ITEM_NOT_FOUND', `There is no such ${call.storage.shape.key}.`);
}

export async function changePassword(call: Call, id: unknown, given: unknown): Promise<AnyItem> {
  const input = asObject(given, 'The passwords');
  const { throttle, ip } = call;
  const subject = isId(id) ? idSubject(id) : undefined;
  const attempts = [await throttle.count('change', subject, ip)];
  let isWrong = false;
  let next: string | undefined;
  try {
    const first = await mustFind(call, id);
    // A database may find a row by other spellings of its id.
    if (idText(first.id) !== subject?.name) {
      attempts.push(await throttle.count('change', idSubject(first.id), ip, { skipAddress: true }));
    }
    const write = await checkFor(call, first, newPasswordIn(call, input));
    return await replaceHash(call, first, {
      reload: () => mustFind(call, first.id),
      async hashFor(row) {
        if (!isSet(row.hashes[call.secretField])) {
          throw new PassfieldError('NO_PASSWORD_SET', 'No password is set.');
        }
        isWrong = !(await scheduler().admit(() => verify(call, row, input.currentPassword))).ok;
        if (isWrong) throw new PassfieldError('INVALID_PASSWORD', 'Current password is incorrect.');
        await refuseReuse(call, row, write);
        return (next ??= await hashOne(write));
      },
    });
  } finally {
    if (!isWrong) await Promise.all(attempts.map((attempt) => attempt.refund()));
  }
}

/** An administrator's change. It proves nothing, so it must not learn of the history. */
export async function setPassword(call: Call, id: unknown, value: unknown): Promise<AnyItem> {
  const row = await mustFind(call, id);
  const next = await hashOne(await checkFor(call, row, { value }));
  return replaceHash(call, row, { hashFor: async () => next, reload: () => mustFind(call, id) });
}
