import { PassfieldError, Types } from '@passfield/core';
import { rowWrappers } from '../host/batches.js';
import { interceptCollections } from '../host/intercept.js';
import { checkVersion, unsupported, wrap } from '../host/members.js';
import type { Host } from '../host/types.js';
import { aggregateWrappers } from '../read/aggregates.js';
import { castErrorWrappers } from '../read/cast-errors.js';
import { changeStreamWrappers } from '../read/change-streams.js';
import { outputWrappers } from '../read/documents.js';
import { hideInAnswer, queryWrappers } from '../read/queries.js';
import { declarationWrappers } from '../schema/declaration.js';
import { dottedCompanionWrappers } from '../schema/dotted-companions.js';
import { jsonSchemaOf } from '../schema/json-schema.js';
import { definePasswordType } from '../schema/password-type.js';
import { batchWrappers } from '../write/batches.js';
import { connectionWrappers } from '../write/bulk-writes.js';
import { changeWrappers } from '../write/changes.js';
import { updateWrappers } from '../write/queries.js';
import { send } from '../write/send.js';
import { validatePath, validatePathSync, validationWrappers } from '../write/validate.js';
import { createList, listOfModel } from './adapter.js';

/** What the first build to reach a copy of Mongoose leaves there for any other to use. */
interface Installation {
  readonly Password: unknown;
  readonly createList: typeof createList;
  readonly listOfModel: typeof listOfModel;
  readonly jsonSchemaOf: typeof jsonSchemaOf;
}

const INSTALLATION = Symbol.for('passfield.mongoose');

const WRAPPERS = [
  declarationWrappers,
  dottedCompanionWrappers,
  rowWrappers,
  changeWrappers,
  updateWrappers,
  validationWrappers,
  outputWrappers,
  castErrorWrappers,
  queryWrappers,
  aggregateWrappers,
  connectionWrappers,
  changeStreamWrappers,
  batchWrappers,
];

/** The schema type; or, where a guard cannot be added, one that throws when it is declared. */
function guardedType(host: Host): unknown {
  try {
    checkVersion(host);
    interceptCollections(host, (call) => hideInAnswer(call, send(call)));
    for (const wrappers of WRAPPERS) wrap(host, wrappers);
    // NestJS calls any `type` that is not a direct subclass of SchemaType.
    Object.setPrototypeOf(Types.Password.prototype, host.SchemaType.prototype);
    // Where `Types` is Mongoose's own, NestJS would take the undefined `type` for String.
    Object.assign(host.Types, { Password: Types.Password });
    return definePasswordType(host, { validatePath, validatePathSync });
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
