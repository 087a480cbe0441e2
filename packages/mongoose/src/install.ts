import { PassfieldError, Types } from '@passfield/core';
import { guardAggregates } from './guards/aggregates.js';
import { guardBatches } from './guards/batches.js';
import { guardConnections } from './guards/bulk-writes.js';
import { guardDocuments } from './guards/documents.js';
import { guardQueries } from './guards/queries.js';
import { guardSaves } from './guards/saves.js';
import { unsupported, type Host } from './host.js';
import { jsonSchemaOf } from './json-schema.js';
import { createList, listOfModel } from './list/lists.js';
import { watchDeclarations } from './schema/declare.js';
import { addDottedCompanions } from './schema/dotted-companions.js';
import { definePasswordType } from './schema/password-type.js';
import { watchRows } from './write/rows.js';

/** What the first build to reach a copy of Mongoose leaves there for any other to use. */
interface Installation {
  readonly Password: unknown;
  readonly createList: typeof createList;
  readonly listOfModel: typeof listOfModel;
  readonly jsonSchemaOf: typeof jsonSchemaOf;
}

const INSTALLATION = Symbol.for('passfield.mongoose');

// They wrap Mongoose's own methods, and not middleware: a subdocument's schema cannot add hooks to
// the model that holds it, and hooks can be skipped, or be followed by the application's.
const GUARDS = [
  watchDeclarations,
  addDottedCompanions,
  watchRows,
  guardDocuments,
  guardSaves,
  guardQueries,
  guardAggregates,
  guardBatches,
  guardConnections,
];

/** The schema type; or, where a guard cannot be added, one that throws when it is declared. */
function guardedType(host: Host): unknown {
  try {
    const [major = 0, minor = 0] = host.version.split('.').map(Number);
    if (major < 8 || (major === 8 && minor < 24)) throw unsupported('the methods of 8.24');
    for (const guard of GUARDS) guard(host);
    // NestJS calls any `type` that is not a direct subclass of SchemaType.
    Object.setPrototypeOf(Types.Password.prototype, host.SchemaType.prototype);
    // Where `Types` is Mongoose's own, NestJS would take the undefined `type` for String.
    Object.assign(host.Types, { Password: Types.Password });
    return definePasswordType(host);
  } catch (error) {
    return function Password(): never {
      throw error instanceof PassfieldError ? error : unsupported('what its guards need');
    };
  }
}

/** Registers `Types.Password` with a Mongoose instance, and guards its copy of Mongoose once. */
export function install(host: Host): Installation {
  const shared = host.Model as unknown as { [INSTALLATION]?: Installation };
  if (!shared[INSTALLATION]) {
    const value = { Password: guardedType(host), createList, listOfModel, jsonSchemaOf };
    Object.defineProperty(shared, INSTALLATION, { value });
  }
  const installation = shared[INSTALLATION] as Installation;
  const types = host.Schema.Types as unknown as Record<string, unknown>;
  if (types.Password !== undefined && types.Password !== installation.Password) {
    const message = 'Another package has registered a Mongoose schema type named Password.';
    throw new PassfieldError('INVALID_DECLARATION', message);
  }
  // Not writable: Mongoose finds a type by name, and would hand our fields to whoever took it.
  const fixed = { value: installation.Password, enumerable: true, writable: false };
  Object.defineProperty(types, 'Password', fixed);
  return installation;
}
