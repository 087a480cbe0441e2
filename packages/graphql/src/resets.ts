import type { AuthSetup, Data } from '@passfield/core/internal';
import { callerOf } from './access.js';
import type { Settings } from './options.js';
import type { Piece } from './piece.js';
import { Failure, respond, responseTypes, type Failures } from './responses.js';

/** Core has one code for a token that we never made and for one that is spent; Contember has two. */
function invalidToken(setup: AuthSetup, token: unknown): Failure {
  try {
    setup.tokens().open(token);
    return new Failure('TOKEN_INVALID', 'Token invalid');
  } catch {
    return new Failure('TOKEN_NOT_FOUND', 'Token not found');
  }
}

const TOKEN_CODES = ['TOKEN_NOT_FOUND', 'TOKEN_INVALID', 'TOKEN_EXPIRED'];

function tokenFailures(setup: AuthSetup, token: unknown): Failures {
  return {
    TOKEN_INVALID: () => invalidToken(setup, token),
    TOKEN_EXPIRED: ({ expiredAt }) =>
      new Failure('TOKEN_EXPIRED', `Token expired at ${expiredAt?.toISOString()}`),
  };
}

export function checkReset(settings: Settings): Piece {
  return {
    types: responseTypes('CheckResetToken', { codes: TOKEN_CODES }),
    queries: [
      {
        name: 'checkResetToken',
        signature: '(token: String!): CheckResetTokenResponse',
        resolve: (args, context) =>
          respond(tokenFailures(settings.setup, args.token), async () => {
            await settings.front.checkResetToken(args, await callerOf(settings, context));
          }),
      },
    ],
  };
}

export function finishReset(settings: Settings): Piece {
  return {
    types: responseTypes('ResetPassword', {
      codes: [...TOKEN_CODES, 'TOO_WEAK'],
      hasErrorList: true,
    }),
    mutations: [
      {
        name: 'resetPassword',
        signature: '(token: String!, password: String!): ResetPasswordResponse',
        resolve: ({ token, password }, context) =>
          respond(tokenFailures(settings.setup, token), async () => {
            const caller = await callerOf(settings, context);
            await settings.options.auth.resetPassword(token as string, password as string, caller);
          }),
      },
    ],
  };
}

export function startReset(settings: Settings): Piece {
  const { front, setup } = settings;
  const request = async (args: Data, context: unknown): Promise<void> => {
    setTimeout(await front.requestReset(args, await callerOf(settings, context)));
  };
  return {
    types: responseTypes('CreatePasswordResetRequest', { codes: [] }),
    mutations: [
      {
        name: 'createResetPasswordRequest',
        signature: `(${setup.identityField}: String!): CreatePasswordResetRequestResponse`,
        resolve: (args, context) => respond({}, () => request(args, context)),
      },
    ],
  };
}
