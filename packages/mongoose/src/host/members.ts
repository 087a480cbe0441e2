// Every member of Mongoose that we wrap, or use beyond its documented API, and why. `A#b` is on A's
// prototype, `A.b` on the class and `a.b` on an instance. Their shapes are in types.ts.
import { PassfieldError } from '@passfield/core';
import type { Data } from '@passfield/core/internal';
import type {
  Host,
  HostAggregate,
  HostConnection,
  HostDocument,
  HostModel,
  HostQuery,
  HostSchema,
} from './types.js';

// Methods, and not middleware: a subdocument's schema cannot add hooks to the model that holds it,
// and hooks can be skipped, or be followed by the application's.
export const WRAPPED = {
  'Schema#interpretAsType': 'Sees each path, however it gets into a schema.',
  'Schema#remove': 'Sees one go.',
  'Schema#pathType': "Knows a subdocument's paths in dotted form, but not its virtuals.",
  'Schema#virtualpath': 'The same.',
  'Schema.Types.String#cast': 'Would turn an opaque value into its text.',
  'Document#$__setSchema': 'Defines the getters of nested objects, which a spread calls.',
  'Document#$__buildDoc': 'Tells which row of a batch a document is made from.',
  'Document#$__set': 'Would mark an unselected path as modified by undefined.',
  'Document#$__undoReset': 'Forgets what was set during a save that failed.',
  'Document#$toObject': 'Behind toObject(), toJSON() and inspect().',
  'Document#invalidate': 'Keeps cast errors, which quote the value.',
  'Document#isModified': 'Would be true for all that is below a rewritten object.',
  'Document#overwrite': 'Removes what it is not given.',
  'Document#updateOne': 'Hands the update to document hooks.',
  'Types.Subdocument#$toObject': 'Would minimize an empty subdocument away.',
  'Error.ValidationError#addError': 'Gathers the failures of a document, with no status.',
  'Model#$__delta': "Makes the update from a document's changes.",
  'Model.compile': 'Sees a schema once it is whole.',
  'Model.hydrate': 'Makes a document that only looks loaded.',
  'Model.castObject': 'Drops virtuals and quotes values, for validate() too.',
  'Model.create': 'Would write some rows before it has validated the rest.',
  'Model.insertMany': 'Hands the rows to hooks, and validates no lean row.',
  'Model.bulkWrite': 'Hands the operations to hooks, and its cast drops virtuals.',
  'Model.bulkSave': 'Gives the order of its documents.',
  'Model.updateOne':
    "Writes a version key into the caller's object, and copies a filter's documents.",
  'Model.updateMany': 'The same.',
  'Model.replaceOne': 'The same.',
  'Model.findOneAndUpdate': 'Copies the documents in an update as if for output, on Mongoose 8.',
  'Model.watch': 'Opens a change stream.',
  'Connection#watch': 'The same.',
  'Connection#bulkWrite': "Goes past the models' collections.",
  'Query#exec': 'Runs before the hooks.',
  'Query#getUpdate': 'Shows one hook what another has set.',
  'Query#setUpdate': 'Copies the documents in an update as if for output, on Mongoose 9.',
  'Query#cast': 'Runs after the hooks, and before the update is cast.',
  'Query#cursor': 'Reads from the bare collection.',
  'Query#clone': 'Makes a query that we know nothing of.',
  'Query#toString': 'Is quoted in the error for a query that is run twice.',
  'Aggregate#exec': 'Reads from the bare collection.',
  'Aggregate#cursor': 'The same.',
} as const;

export const USED = {
  'model.$__collection': 'Where batches leave for the driver. Documents have it under a symbol.',
  'query.mongooseCollection': 'Where queries do.',
  'model.hooks.pre': "Adds a hook after the application's, for cursors and aggregations.",
  'Connection#_waitForConnect': 'Waits as long as a write would.',
  'SchemaType#_applySetters': 'Applies `immutable`.',
  'Document#$__getValue': 'Reads a path without its getters.',
  'Document#$__isSelected': 'Tells an absent value from an unknown one.',
  'Document#$isMongooseDocumentPrototype': 'Tells a document of any copy of Mongoose.',
  'Types.Subdocument#$__fullPathWithIndexes': "A subdocument's place.",
  'SchemaType#applySetters': "Gives a list's filter the form in which a value is stored.",
  'model.schema.s.hooks._pres': 'Tells whether a model has hooks for findOne.',
  'model.schema.tree': 'Keeps the definition, pepper and all.',
  'document._doc': 'Its values.',
  'document.$__schema': 'Its schema, even beside a path named schema.',
  'document.$__.activePaths.paths': 'The state of each path.',
  'document.$__.activePaths.require': 'Has a path validated.',
  'query.schema': "Its model's schema.",
  'query._conditions': 'Its filter.',
  'query._update': 'Its update.',
  'query._fields': 'Its projection.',
  'query._mongooseOptions': 'Whether it is lean, or may change the discriminator key.',
  'query._transforms': 'What its results pass through. Cursors have the same.',
  'aggregate._model': 'Its model.',
  'aggregate._pipeline': 'Its stages.',
} as const;

// Members that only some instances have, and that `checkMembers` cannot look for. On a document:
// `$__.saving`, `$__parent`, `$__isNested`. On a schema: `_baseSchema`, `discriminatorMapping`. On a
// schema type: `$isSchemaMap`, `$__schemaType`, `$isMongooseArray`, `$immutableSetter`,
// `originalRequiredValue`. Also an aggregate's `_connection`, a ValidationError's `_message`, and
// the option `_skipCastBulkWrite`, with which `bulkSave()` calls `bulkWrite()`.

export type Method = (...args: unknown[]) => unknown;

// Taken from a method, so that a wrapper may name the types of the arguments that it reads.
type Wrapper<This> = { method(this: This, ...args: unknown[]): unknown }['method'];

type Instances = {
  Schema: HostSchema;
  Query: HostQuery;
  Aggregate: HostAggregate;
  Connection: HostConnection;
};

type OwnerOf<Member> = Member extends `${infer Class}#${string}`
  ? Class extends keyof Instances
    ? Instances[Class]
    : HostDocument
  : HostModel;

/** For some of the WRAPPED: what makes a wrapper from the original method. */
export type Wrappers = {
  readonly [Member in keyof typeof WRAPPED]?: (
    original: Method,
    host: Host,
  ) => Wrapper<OwnerOf<Member>>;
};

/** On each wrapper: the method that it stands in front of. */
export const ORIGINAL = Symbol.for('passfield.original');

/** Where intercept.ts keeps a collection that it stands in front of. */
export const BARE = Symbol('passfield.collection');

export function unsupported(what: string): PassfieldError {
  const message = `Types.Password cannot guard this Mongoose, which lacks ${what}. Use 8.16 or later, or 9.`;
  return new PassfieldError('INVALID_DECLARATION', message);
}

/** The object that has a member, and its name there. */
export function locate(root: object, member: string): { owner: Data; name: string } {
  const keys = member.replace('#', '.prototype.').split('.');
  const name = keys.pop() as string;
  const owner = keys.reduce((above, key) => above?.[key] as Data, root as Data | undefined);
  if (owner?.[name] === undefined) throw unsupported(member);
  return { owner, name };
}

export function wrap(host: Host, wrappers: Wrappers): void {
  for (const [member, make] of Object.entries(wrappers)) {
    const { owner, name } = locate(host, member);
    const original = owner[name] as Method;
    const marks = { name: { value: name }, [ORIGINAL]: { value: original } };
    owner[name] = Object.defineProperties(make(original, host), marks);
  }
}

/** A model on no connection. */
function scratchModel(host: Host): Host['Model'] {
  const { owner: Model } = locate(host, 'Model.compile');
  const connection = { collection: () => ({}), options: {}, base: host };
  const compile = Model.compile as Method;
  return compile.call(Model, 'Scratch', new host.Schema({}), '', connection, host) as never;
}

export function checkVersion(host: Host): void {
  const [major = 0, minor = 0] = host.version.split('.').map(Number);
  if (major < 8 || (major === 8 && minor < 16)) throw unsupported('the methods of 8.16');
}

/** @throws `INVALID_DECLARATION` if this Mongoose lacks anything in the tables. */
export function checkMembers(host: Host): void {
  const model = scratchModel(host);
  if (!(BARE in model.prototype)) throw unsupported("a document's collection");
  const query = model.updateOne({}, { $set: {} }).select('_id');
  const instances = { model, document: new model(), query, aggregate: model.aggregate() };
  const root = Object.assign(Object.create(host) as object, instances);
  for (const member of Object.keys({ ...WRAPPED, ...USED })) locate(root, member);
}
