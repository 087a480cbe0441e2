// Where Mongoose's own calls leave for the driver. By then every hook has run and the write is
// final, and no option of Mongoose's can skip it. `Model.collection` stays the bare one.
import type { Data } from '@passfield/core/internal';
import { BARE } from './members.js';
import type { Host, HostDocument, HostModel, HostQuery } from './types.js';

/** Whose collection it is. */
interface Sender {
  readonly model: HostModel;
  readonly document?: HostDocument;
  readonly query?: HostQuery;
}

/** One call of a method of the driver's collection. */
export interface DriverCall extends Sender {
  readonly collection: HostModel['collection'];
  readonly method: string;
  readonly args: unknown[];
}

export function callDriver({ collection, method }: DriverCall, args: unknown[]): unknown {
  return (collection as unknown as Record<string, (...args: unknown[]) => unknown>)[method]?.(
    ...args,
  );
}

/** `then()` on the driver's answer. Of a `find`, that is what Mongoose reads from the cursor. */
export function onAnswer(
  { method }: DriverCall,
  answer: unknown,
  read: ((result: unknown) => unknown) | undefined,
  fail: (error: unknown) => never,
): Promise<unknown> {
  if (method !== 'find') return Promise.resolve(answer).then(read, fail);
  // Not the cursor's `map()`, which costs a promise for each row.
  return Promise.resolve(answer as { toArray(): Promise<unknown> }).then((cursor) => {
    const toArray = cursor.toArray.bind(cursor);
    return Object.assign(cursor, { toArray: () => toArray().then(read, fail) });
  }, fail);
}

const METHODS = new Set<string | symbol>([
  ...['insertOne', 'insertMany', 'updateOne', 'updateMany', 'replaceOne', 'bulkWrite'],
  ...['findOneAndUpdate', 'findOneAndReplace', 'findOneAndDelete', 'findOne', 'find', 'distinct'],
  ...['countDocuments', 'deleteOne', 'deleteMany'],
]);

/** Has `intercept` make each call of the METHODS that a document, a model or a query sends. */
export function interceptCollections(host: Host, intercept: (call: DriverCall) => unknown): void {
  const standIn = (collection: HostModel['collection'], { model, document, query }: Sender) =>
    new Proxy(collection, {
      get(_, method: string | typeof BARE) {
        if (method === BARE) return collection;
        if (!METHODS.has(method)) return (collection as unknown as Data)[method];
        return (...args: unknown[]) =>
          intercept({ model, document, query, collection, method, args });
      },
    });
  // Mongoose assigns these properties, to `holder` or to its heirs.
  const define = <This>(
    holder: object,
    key: PropertyKey,
    senderOf: (owner: This) => Sender,
    onSet?: (owner: This) => void,
  ) =>
    Object.defineProperty(holder, key, {
      configurable: true,
      get(this: This & { [BARE]?: HostModel['collection'] }) {
        const sender = senderOf(this);
        return this[BARE] && sender.model ? standIn(this[BARE], sender) : this[BARE];
      },
      set(this: This & { [BARE]?: unknown }, value: { [BARE]?: unknown } | undefined) {
        this[BARE] = value?.[BARE] ?? value;
        onSet?.(this);
      },
    });
  const ofDocument = (document: HostDocument) => ({
    model: document.constructor as HostModel,
    document,
  });
  // A model's documents have been given the same collection, under a symbol of Mongoose's own.
  const interceptDocuments = (model: HostModel): void => {
    const prototype = model.prototype as Record<symbol, unknown>;
    const key = Object.getOwnPropertySymbols(prototype).find(
      (each) => each !== BARE && prototype[each] === model.collection,
    );
    if (!key) return;
    define(prototype, key, ofDocument);
    prototype[key] = model.collection;
  };
  define<HostModel>(host.Model, '$__collection', (model) => ({ model }), interceptDocuments);
  define<HostQuery>(host.Query.prototype, 'mongooseCollection', (query) => ({
    model: query.model as HostModel,
    query,
  }));
  // A model that is older than this import may yet be given a document that has a password.
  for (const model of host.connections.flatMap(({ models }) => Object.values(models))) {
    Reflect.deleteProperty(model, '$__collection');
    Reflect.set(model, '$__collection', model.collection);
  }
}

const hooked = new WeakMap<object, Set<string>>();

/** Runs `hook` after the application's pre hooks, for the reads that use the bare collection. */
export function addLastHook<This>(
  { hooks }: HostModel,
  name: 'find' | 'aggregate',
  hook: (this: This) => void,
): void {
  const names = hooked.get(hooks) ?? new Set();
  if (!names.has(name)) hooks.pre(name, hook);
  hooked.set(hooks, names.add(name));
}
