import type { Caller, Data } from '@passfield/core/internal';
import { callerOf } from './access.js';
import { fieldsOf, forOutput } from './fields.js';
import type { Settings } from './options.js';
import { block, type Piece } from './piece.js';
import { Failure, respond, responseTypes } from './responses.js';

/** The type in which a person sees their own item. The list's full type is for administrators. */
function personType({ typeName, front, scalars }: Settings): string {
  return block(`type ${typeName}Person`, [
    'id: ID!',
    ...fieldsOf(front.userFields.slice(1), scalars),
  ]);
}

export function signIn(settings: Settings): Piece {
  const { front, options, setup, typeName, scalars } = settings;
  const { identityField, secretField } = setup;
  const attempt = async (args: Data, context: unknown): Promise<object> => {
    const result = await front.signIn(args, await callerOf(settings, context));
    if (!result.success) throw new Failure('INVALID_CREDENTIALS', result.message);
    const login = (await options.onSignIn?.(context, result.item)) as Data | null | undefined;
    const token = typeof login?.token === 'string' ? login.token : null;
    return { token, person: forOutput(front.show(result.item), scalars) };
  };
  return {
    types: [
      personType(settings),
      block('type SignInResult', ['token: String', `person: ${typeName}Person!`]),
      responseTypes('SignIn', { codes: ['INVALID_CREDENTIALS'], result: 'SignInResult' }),
    ].join('\n'),
    mutations: [
      {
        name: 'signIn',
        signature: `(${identityField}: String!, ${secretField}: String!): SignInResponse`,
        resolve: (args, context) => respond({}, () => attempt(args, context)),
      },
    ],
  };
}

async function alreadyExists(
  { front, setup }: Settings,
  args: Data,
  caller: Caller,
): Promise<Failure> {
  const message = `User with ${setup.identityField} ${front.identityIn(args)} already exists`;
  const recommendedAction = (await front.isInvited(args, caller)) ? 'RESET_PASSWORD' : 'SIGN_IN';
  return new Failure('EMAIL_ALREADY_EXISTS', message, { recommendedAction });
}

export function signUp(settings: Settings): Piece {
  const { front, setup, typeName, scalars } = settings;
  const { identityField, secretField } = setup;
  const resolve = async (args: Data, context: unknown): Promise<object> => {
    const caller = await callerOf(settings, context);
    const create = async (): Promise<object> => {
      const item = await front.signUp(args, caller);
      if (typeof item === 'object') return { person: forOutput(front.show(item), scalars) };
      throw item === 'malformed'
        ? new Failure('INVALID_EMAIL_FORMAT', 'E-mail address is not in a valid format')
        : new Failure('ALREADY_EXISTS', 'One of these values is already registered.');
    };
    return respond(
      {
        IDENTITY_TAKEN: () => alreadyExists(settings, args, caller),
        INVALID_INPUT: ({ message }) => new Failure('INVALID_INPUT', message),
      },
      create,
    );
  };
  const others = [`${secretField}: String`, ...fieldsOf(front.signUpFields, scalars)].join(', ');
  return {
    types: [
      block('type SignUpResult', [`person: ${typeName}Person!`]),
      block('enum SignUpRecommendedAction', ['SIGN_IN', 'RESET_PASSWORD']),
      responseTypes('SignUp', {
        codes: [
          'INVALID_EMAIL_FORMAT',
          'EMAIL_ALREADY_EXISTS',
          'TOO_WEAK',
          'ALREADY_EXISTS',
          'INVALID_INPUT',
        ],
        result: 'SignUpResult',
        errorFields: ['recommendedAction: SignUpRecommendedAction'],
        hasErrorList: true,
      }),
    ].join('\n'),
    mutations: [
      {
        name: 'signUp',
        signature: `(${identityField}: String!, ${others}): SignUpResponse`,
        resolve,
      },
    ],
  };
}
