import { PassfieldError, violationsOf, type AnyItem, type Id } from '@passfield/core';
import { Passwords, Rejection, type AuthSetup, type Data } from '@passfield/core/internal';
import { GraphQLError } from 'graphql';
import { adminOnly } from './access.js';
import type { Settings } from './options.js';
import { block, fieldsOf, type Operation, type Piece } from './piece.js';
import { reasonsOf } from './responses.js';

const DEFAULT_ITEMS = 100;
const MAX_ITEMS = 1000;

/** Servers mask all errors but a `GraphQLError`, so those that a client can act on become one. */
function forClient({ storage }: AuthSetup, error: unknown): unknown {
  const violations = violationsOf(error);
  if (violations.length > 0) {
    return new GraphQLError(Rejection.describeViolations(storage.shape.key, violations), {
      extensions: { code: 'TOO_WEAK', weakPasswordReasons: reasonsOf(violations), violations },
    });
  }
  if (error instanceof PassfieldError && ['INVALID_INPUT', 'BUSY'].includes(error.code)) {
    return new GraphQLError(error.message, { extensions: { code: error.code } });
  }
  if (!error || !storage.isDuplicate(error)) return error;
  const message = `Another ${storage.shape.key} has one of these values.`;
  return new GraphQLError(message, { extensions: { code: 'ALREADY_EXISTS' } });
}

function limitOf(first: unknown): number {
  const limit = (first as number | null) ?? DEFAULT_ITEMS;
  if (limit >= 0 && limit <= MAX_ITEMS) return limit;
  throw new PassfieldError('INVALID_INPUT', `first must be from 0 to ${MAX_ITEMS}.`);
}

async function update(setup: AuthSetup, id: Id, data: Data): Promise<AnyItem | null> {
  const { list, storage, secretField } = setup;
  const { kind } = Passwords.intentOf(storage.policy(secretField).declared, data[secretField]);
  const item = await list.update(id, data);
  // Clearing a password ends its logins just as replacing it does.
  if (item && kind !== 'keep') await setup.onPasswordChanged(item);
  return item;
}

function typesOf({ typeName, texts, passwords }: Settings): string {
  const readable = fieldsOf([...texts, ...passwords.map(Passwords.isSetName)], texts);
  const secrets = passwords.flatMap((path) => [path, ...Passwords.confirmationNames(path)]);
  const writable = [...texts, ...secrets].map((name) => `${name}: String`);
  return [
    block(`type ${typeName}`, ['id: ID!', ...readable]),
    block(`input ${typeName}WhereInput`, ['id: ID', ...readable]),
    block(`input ${typeName}WhereUniqueInput`, ['id: ID!']),
    block(`input ${typeName}CreateInput`, writable),
    block(`input ${typeName}UpdateInput`, writable),
  ].join('\n');
}

/** The list's own queries and mutations, under Keystone 5's names. All are for administrators. */
export function listOperations(settings: Settings): Piece {
  const { setup, typeName: type } = settings;
  const { list } = setup;
  const operation = (
    name: string,
    signature: string,
    work: (args: Data) => Promise<unknown>,
  ): Operation =>
    adminOnly(settings, {
      name,
      signature,
      async resolve(args) {
        try {
          return await work(args);
        } catch (error) {
          throw forClient(setup, error);
        }
      },
    });
  return {
    types: typesOf(settings),
    queries: [
      operation(type, `(where: ${type}WhereUniqueInput!): ${type}`, ({ where }) =>
        list.findOne(where as Data),
      ),
      operation(
        `all${type}s`,
        `(where: ${type}WhereInput, first: Int = ${DEFAULT_ITEMS}): [${type}!]`,
        ({ where, first }) => list.findMany((where ?? {}) as Data, { limit: limitOf(first) }),
      ),
    ],
    mutations: [
      operation(`create${type}`, `(data: ${type}CreateInput!): ${type}`, ({ data }) =>
        list.create(data as Data),
      ),
      operation(`update${type}`, `(id: ID!, data: ${type}UpdateInput!): ${type}`, ({ id, data }) =>
        update(setup, id as Id, data as Data),
      ),
    ],
  };
}
