import { Lists, type Data } from '@passfield/core/internal';
import { adminOnly } from './access.js';
import type { Settings } from './options.js';
import { block, type Operation, type Piece } from './piece.js';
import { Failure, respond, responseTypes, type Failures } from './responses.js';

const KEYS = Object.entries({
  minLength: 'Int',
  requireUppercase: 'Int',
  requireLowercase: 'Int',
  requireDigit: 'Int',
  requireSpecial: 'Int',
  pattern: 'String',
  checkBlacklist: 'Boolean',
  checkHibp: 'Boolean',
});

const TYPES = [
  block('input ConfigInput', ['password: ConfigPasswordInput']),
  block(
    'input ConfigPasswordInput',
    KEYS.map(([key, type]) => `${key}: ${type}`),
  ),
  block('type Config', ['password: ConfigPassword!']),
  block(
    'type ConfigPassword',
    KEYS.map(([key, type]) => `${key}: ${type}${key === 'pattern' ? '' : '!'}`),
  ),
  responseTypes('Configure', { codes: ['INVALID_CONFIG'] }),
].join('\n');

const FAILURES: Failures = {
  INVALID_CONFIG: ({ message }) => new Failure('INVALID_CONFIG', message),
};

/** The run-time policy. Anybody may read it, since a sign-up form has to show it. */
export function configuration(settings: Settings): Piece {
  const { storage, secretField } = settings.setup;
  const read: Operation = {
    name: 'configuration',
    signature: ': Config!',
    async resolve() {
      const requirements = await settings.front.requirements();
      const { rejectCommon, checkLeaked: checkHibp } = requirements;
      return { password: { ...requirements, checkBlacklist: rejectCommon !== false, checkHibp } };
    },
  };
  const configure: Operation = {
    name: 'configure',
    signature: '(config: ConfigInput!): ConfigureResponse',
    resolve: ({ config }) =>
      respond(FAILURES, async () => {
        const { password } = config as Data;
        if (password != null) await Lists.configurePolicy(storage, secretField, password);
      }),
  };
  return { types: TYPES, queries: [read], mutations: [adminOnly(settings, configure)] };
}
