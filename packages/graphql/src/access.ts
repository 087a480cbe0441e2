import { warnOnce, type Caller } from '@passfield/core/internal';
import { GraphQLError } from 'graphql';
import type { Settings } from './options.js';
import type { Operation } from './piece.js';

/** The operation, denied before it does anything unless `isAdmin` answers `true`. */
export function adminOnly({ options }: Settings, operation: Operation): Operation {
  return {
    ...operation,
    async resolve(args, context) {
      if ((await options.isAdmin?.(context)) === true) return operation.resolve(args, context);
      const message = `You are not allowed to use ${operation.name}.`;
      throw new GraphQLError(message, { extensions: { code: 'FORBIDDEN' } });
    },
  };
}

interface NodeContext {
  readonly req?: { readonly ip?: string; readonly socket?: { readonly remoteAddress?: string } };
}

/** The client's address. No header is read: a client could name a new address for each guess. */
async function addressOf({ options }: Settings, context: unknown): Promise<string | undefined> {
  if (options.ip) return (await options.ip(context)) ?? undefined;
  const req = (context as NodeContext | null | undefined)?.req;
  if (!req) {
    warnOnce(
      'PASSFIELD_NO_ADDRESS',
      'The GraphQL context has no req, so attempts are throttled by identity alone. Pass ip to passwordSchema().',
    );
  }
  return req?.ip ?? req?.socket?.remoteAddress;
}

export async function callerOf(settings: Settings, context: unknown): Promise<Caller> {
  return settings.front.callerOf(context, await addressOf(settings, context));
}
