import type { AnyItem } from '@passfield/core';
import { signIn, signUp } from './accounts.js';
import { changes } from './changes.js';
import { configuration } from './configuration.js';
import { listOperations } from './list.js';
import { settingsOf, type PasswordSchemaOptions } from './options.js';
import { block, type Operation, type Resolver } from './piece.js';
import { checkReset, finishReset, startReset } from './resets.js';
import { REASON_TYPE } from './responses.js';

/** What `makeExecutableSchema`, Yoga's `createSchema` and Apollo Server take. */
export interface PasswordSchema<TContext = unknown> {
  readonly typeDefs: string;
  readonly resolvers: Record<'Query' | 'Mutation', Record<string, Resolver<TContext>>>;
}

function rootType(name: string, operations: readonly Operation[]): string {
  return block(
    `type ${name}`,
    operations.map((operation) => operation.name + operation.signature),
  );
}

function resolversOf(operations: readonly Operation[]): Record<string, Resolver> {
  return Object.fromEntries(
    operations.map(({ name, resolve }): [string, Resolver] => [
      name,
      (_source, args, context) => resolve(args, context),
    ]),
  );
}

/**
 * A schema for a strategy's list: whole by itself, and ready to merge with an application's own.
 *
 * @example
 * import { passwordSchema } from 'passfield/graphql';
 * const { typeDefs, resolvers } = passwordSchema({ auth, currentUserId, isAdmin });
 */
export function passwordSchema<TContext = unknown, TItem extends AnyItem = AnyItem>(
  options: PasswordSchemaOptions<TContext, TItem>,
): PasswordSchema<TContext> {
  const settings = settingsOf(options);
  const pieces = [
    listOperations,
    configuration,
    signIn,
    ...(options.allowSignUp === false ? [] : [signUp]),
    changes,
    ...(options.sendResetToken ? [startReset, checkReset] : []),
    finishReset,
  ].map((piece) => piece(settings));
  const queries = pieces.flatMap((piece) => piece.queries ?? []);
  const mutations = pieces.flatMap((piece) => piece.mutations ?? []);
  return {
    typeDefs: [
      rootType('Query', queries),
      rootType('Mutation', mutations),
      ...pieces.map((piece) => piece.types),
      REASON_TYPE,
    ].join('\n'),
    resolvers: { Query: resolversOf(queries), Mutation: resolversOf(mutations) },
  };
}
