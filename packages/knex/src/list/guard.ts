import { dialectOf } from '../host/dialect.js';
import { hooksOf, intercept, type Hooks } from '../host/intercept.js';
import { writeTargets } from '../host/sources.js';
import { isBuilder, isRaw, type Client } from '../host/types.js';
import { hideInError } from '../read/errors.js';
import { checkFilters } from '../read/filters.js';
import { matchKey } from '../schema/naming.js';
import { Registry } from '../schema/registry.js';
import { hashRows } from '../write/hash.js';
import { compileWrite, hashedQuery, mayNeedHashing } from '../write/send.js';
import { standIn } from '../write/stand-in.js';

/** What happens at each of the host's hooks. */
export interface Guard extends Hooks {
  readonly registry: Registry;
}

function guardOver(registry: Registry): Guard {
  return {
    registry,
    toSql({ client, builder }, method, compile) {
      const statement = { ...registry.statement(builder, client), method };
      return checkFilters(statement, () => compileWrite(statement, compile));
    },
    detour(client, builder) {
      // A schema builder may change a column.
      if (!isBuilder(builder) && !isRaw(builder)) registry.catalogue.forget();
      if (!mayNeedHashing(registry, client, builder)) return undefined;
      return {
        standIn: () => standIn(registry, client, builder),
        compile: (copy, connection) => hashedQuery(registry, { client, connection }, copy),
        onError: (error, query) => hideInError(registry, client, error, query),
      };
    },
    batch: (client, table, rows) => hashRows(registry, client, table, rows),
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
  if (!hooksOf(client)) intercept(client, guardOver(new Registry()));
  return hooksOf(client) as Guard;
}
