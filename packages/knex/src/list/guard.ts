import { PassfieldError } from '@passfield/core';
import { dialectOf, isMikroOrms } from '../host/dialect.js';
import { hooksOf, intercept, isMigrating, type Hooks } from '../host/intercept.js';
import { noteSearchPath } from '../host/search-path.js';
import { writeTargets } from '../host/sources.js';
import { isBuilder, isRaw, type Client } from '../host/types.js';
import { hideInError } from '../read/errors.js';
import { checkFilters } from '../read/filters.js';
import { Marked } from '../read/marks.js';
import { resultReader } from '../read/results.js';
import { matchKey } from '../schema/naming.js';
import { Registry } from '../schema/registry.js';
import { hashRows } from '../write/hash.js';
import { compileWrite, hashedQuery, mayNeedHashing } from '../write/send.js';
import { standIn } from '../write/stand-in.js';

/** What happens at each of the host's hooks. */
export interface Guard extends Hooks {
  readonly registry: Registry;
  /** Here, since another build of this package cannot read the marks that this one makes. */
  readonly markOf: typeof Marked.read;
}

const WAY_OUT = ' In a migration that is older than the list, use unguarded(knex).';
const OF_OLD_SQL = ['UNHASHABLE_WRITE', 'WOULD_ERASE_HASH', 'PASSWORD_FILTER'];

/** Names unguarded() in a refusal. A rejected password's message may be a visitor's to read. */
function throwWithWayOut(client: Client, error: unknown): never {
  const isOurs = error instanceof PassfieldError && !error.message.endsWith(WAY_OUT);
  if (isOurs && (OF_OLD_SQL.includes(error.code) || isMigrating(client))) {
    const { message } = error;
    error.stack = error.stack?.replace(message, () => message + WAY_OUT);
    error.message += WAY_OUT;
  }
  throw error;
}

function guardOver(registry: Registry): Guard {
  return {
    registry,
    markOf: Marked.read,
    toSql({ client, builder }, method, compile) {
      const statement = registry.statement(builder, client, method);
      try {
        return checkFilters(statement, () => compileWrite(statement, compile));
      } catch (error) {
        throwWithWayOut(client, error);
      }
    },
    detour(client, builder) {
      if (!isBuilder(builder)) {
        if (isRaw(builder)) noteSearchPath(client, builder);
        // A schema builder may change a column.
        else registry.catalogue.forget();
      }
      if (!mayNeedHashing(registry, client, builder)) return undefined;
      return {
        standIn: () => standIn(registry, client, builder),
        compile: (copy, connection) =>
          hashedQuery(registry, { client, connection }, copy).catch((error) =>
            throwWithWayOut(client, error),
          ),
        onError: (error, query) => hideInError(registry, client, error, query),
      };
    },
    reader(client, builder) {
      const reader = isBuilder(builder) ? resultReader(registry, client, builder) : undefined;
      // A migration that moves rows to another table must not lose their hashes on the way.
      return reader && !isMigrating(client) ? reader : undefined;
    },
    batch: (client, table, rows) =>
      hashRows(registry, client, table, rows).catch((error) => throwWithWayOut(client, error)),
    // As JSON, the object would pass for a password.
    keepsObject(builder, column) {
      const statement = registry.statement(builder);
      return matchKey(statement, writeTargets(statement), column) !== undefined;
    },
    onError: (client, error, query) => hideInError(registry, client, error, query),
  };
}

/** Guards a client and all that is made from it, once. */
export function guardClient(client: Client): Guard {
  dialectOf(client);
  if (isMikroOrms(client)) {
    throw new PassfieldError(
      'INVALID_OPTION',
      "This is MikroORM's Knex. It sends its writes as raw SQL, so no password would be hashed. " +
        'Hash with passwordField() in an entity hook, and give the column check: true.',
    );
  }
  if (!hooksOf(client)) intercept(client, guardOver(new Registry()));
  const hooks = hooksOf(client) as Hooks;
  if ('registry' in hooks) return hooks as Guard;
  throw new PassfieldError('INVALID_OPTION', 'Declare lists on the instance, not on unguarded().');
}
