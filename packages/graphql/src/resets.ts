import { FrontEnd, type AuthSetup } from '@passfield/core/internal';
import { addressOf } from './access.js';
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

export function finishReset(settings: Settings): Piece {
  const failuresFor = (token: unknown): Failures => ({
    TOKEN_INVALID: () => invalidToken(settings.setup, token),
    TOKEN_EXPIRED: ({ expiredAt }) =>
      new Failure('TOKEN_EXPIRED', `Token expired at ${expiredAt?.toISOString()}`),
  });
  return {
    types: responseTypes('ResetPassword', {
      codes: ['TOKEN_NOT_FOUND', 'TOKEN_INVALID', 'TOKEN_EXPIRED', 'TOO_WEAK'],
      hasErrorList: true,
    }),
    mutations: [
      {
        name: 'resetPassword',
        signature: '(token: String!, password: String!): ResetPasswordResponse',
        resolve: ({ token, password }, context) =>
          respond(failuresFor(token), async () => {
            const ip = await addressOf(settings, context);
            await settings.options.auth.resetPassword(token as string, password as string, { ip });
          }),
      },
    ],
  };
}

export function startReset(settings: Settings): Piece {
  const { options, setup } = settings;
  const request = async (typed: string, context: unknown): Promise<void> => {
    const ip = await addressOf(settings, context);
    const reset = await FrontEnd.requestReset(setup, await FrontEnd.identityFor(setup, typed), ip);
    if (!reset) return;
    // In a later turn and unawaited, so that the time of the answer does not give the account away.
    void new Promise((resolve) => setTimeout(resolve))
      .then(() => options.sendResetToken?.(reset.item, reset.token))
      .catch(setup.onFault);
  };
  return {
    types: responseTypes('CreatePasswordResetRequest', { codes: [] }),
    mutations: [
      {
        name: 'createResetPasswordRequest',
        signature: `(${setup.identityField}: String!): CreatePasswordResetRequestResponse`,
        resolve: (args, context) =>
          respond({}, () => request(args[setup.identityField] as string, context)),
      },
    ],
  };
}
