import { adminOnly, callerOf } from './access.js';
import type { Settings } from './options.js';
import type { Operation, Piece } from './piece.js';
import { Failure, respond, responseTypes, type Failures } from './responses.js';

const NOT_A_PERSON = new Failure('NOT_A_PERSON', 'Only a person can change a password');

const OWN_FAILURES: Failures = {
  ITEM_NOT_FOUND: () => NOT_A_PERSON,
  NO_PASSWORD_SET: () => new Failure('NO_PASSWORD_SET', 'No password set'),
  INVALID_PASSWORD: () => new Failure('INVALID_PASSWORD', 'Password does not match'),
};

const ADMIN_FAILURES: Failures = {
  ITEM_NOT_FOUND: () => new Failure('PERSON_NOT_FOUND', 'Person not found'),
};

/** `changeMyPassword` for whoever is signed in, and `changePassword` for an administrator. */
export function changes(settings: Settings): Piece {
  const { front } = settings;
  const own: Operation = {
    name: 'changeMyPassword',
    signature: '(currentPassword: String!, newPassword: String!): ChangeMyPasswordResponse',
    resolve: (args, context) =>
      respond(OWN_FAILURES, async () => {
        const id = await front.currentUserId(context);
        if (id === undefined) throw NOT_A_PERSON;
        await front.changePassword(id, args, await callerOf(settings, context));
      }),
  };
  const anyones: Operation = {
    name: 'changePassword',
    signature: '(personId: String!, password: String!): ChangePasswordResponse',
    resolve: ({ personId, password }, context) =>
      respond(ADMIN_FAILURES, async () => {
        await front.setPassword(personId, password, await front.callerOf(context));
      }),
  };
  return {
    types: [
      responseTypes('ChangeMyPassword', {
        codes: ['NOT_A_PERSON', 'TOO_WEAK', 'NO_PASSWORD_SET', 'INVALID_PASSWORD'],
      }),
      responseTypes('ChangePassword', {
        codes: ['PERSON_NOT_FOUND', 'TOO_WEAK'],
        hasErrorList: true,
      }),
    ].join('\n'),
    mutations: [own, adminOnly(settings, anyones)],
  };
}
