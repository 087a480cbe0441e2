import { PassfieldError, violationsOf, type AnyItem, type Id } from '@passfield/core';
import {
  Passwords,
  Rejection,
  type Administration,
  type AuthSetup,
  type Data,
} from '@passfield/core/internal';
import { GraphQLError } from 'graphql';
import { adminOnly } from './access.js';
import { fieldsOf, forOutput, isName } from './fields.js';
import type { Settings } from './options.js';
import { block, type Operation, type Piece } from './piece.js';
import { weaknessOf } from './responses.js';

const DEFAULT_ITEMS = 100;
const MAX_ITEMS = 1000;

/** Servers mask all errors but a `GraphQLError`, so those that a client can act on become one. */
function forClient({ storage }: AuthSetup, error: unknown): unknown {
  const violations = violationsOf(error);
  if (violations.length > 0) {
    return new GraphQLError(Rejection.describeViolations(storage.shape.key, violations), {
      extensions: { code: 'TOO_WEAK', ...weaknessOf(violations), violations },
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

function typesOf({ setup, typeName, scalars, passwords }: Settings): string {
  const plain = [...scalars.keys()];
  const readable = fieldsOf([...plain, ...passwords.map(Passwords.isSetName)], scalars);
  const { passwordFields } = setup.storage.shape;
  const secrets = passwords
    .flatMap((path) => [path, ...(passwordFields.get(path)?.confirmations ?? [])])
    .filter((name) => isName(name) && !scalars.has(name));
  const writable = [...fieldsOf(plain, scalars), ...secrets.map((name) => `${name}: String`)];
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
  const { front, setup, typeName: type, scalars } = settings;
  const operation = (
    name: string,
    signature: string,
    work: (list: Administration, args: Data) => Promise<AnyItem | AnyItem[] | null>,
  ): Operation =>
    adminOnly(settings, {
      name,
      signature,
      async resolve(args, context) {
        try {
          const found = await work(await front.administration(context), args);
          if (Array.isArray(found)) return found.map((item) => forOutput(item, scalars));
          return found && forOutput(found, scalars);
        } catch (error) {
          throw forClient(setup, error);
        }
      },
    });
  return {
    types: typesOf(settings),
    queries: [
      operation(type, `(where: ${type}WhereUniqueInput!): ${type}`, (list, { where }) =>
        list.findOne(where as Data),
      ),
      operation(
        `all${type}s`,
        `(where: ${type}WhereInput, first: Int = ${DEFAULT_ITEMS}): [${type}!]`,
        (list, { where, first }) => list.findMany((where ?? {}) as Data, limitOf(first)),
      ),
    ],
    mutations: [
      operation(`create${type}`, `(data: ${type}CreateInput!): ${type}`, (list, { data }) =>
        list.create(data as Data),
      ),
      operation(
        `update${type}`,
        `(id: ID!, data: ${type}UpdateInput!): ${type}`,
        (list, { id, data }) => list.update(id as Id, data as Data),
      ),
    ],
  };
}
