import type { Data } from '@passfield/core/internal';
import { unsupported, type Host, type HostDocument, type HostModel } from '../host.js';
import { layoutOf, type Branch } from '../schema/layout.js';

/** The driver's collection, as far as we stand in front of it. */
export type Collection = Record<
  'insertOne' | 'updateOne' | 'insertMany' | 'bulkWrite',
  (...args: unknown[]) => Promise<unknown>
>;

/** Mongoose keeps a document's collection under a symbol of its own, which a scratch model shows. */
function collectionSymbol(host: Host): symbol {
  const marker = {};
  const { compile } = host.Model as unknown as { compile(...args: unknown[]): HostModel };
  const connection = { collection: () => marker };
  const { prototype } = compile.call(
    host.Model,
    'Probe',
    new host.Schema({}),
    '',
    connection,
    host,
  );
  const key = Object.getOwnPropertySymbols(prototype).find((each) => prototype[each] === marker);
  if (!key) throw unsupported("a document's collection");
  return key;
}

/** Lets `front` choose what the heirs of `ancestor` see of a property that Mongoose assigns. */
function intercept<This extends object>(
  ancestor: object,
  key: string | symbol,
  front: (owner: This, collection: Collection) => unknown,
): void {
  const assigned = Symbol('passfield.collection');
  Object.defineProperty(ancestor, key, {
    configurable: true,
    get(this: This & { [assigned]?: Collection }) {
      const collection = this[assigned];
      return collection && front(this, collection);
    },
    set(this: This, value: unknown) {
      Object.defineProperty(this, assigned, { value, configurable: true });
    },
  });
}

/**
 * Stands between `save()` and the driver. By then every hook has run and the write is final, and
 * no option of Mongoose's can skip it.
 */
export function frontDocuments(
  host: Host,
  front: (document: HostDocument, layout: Branch, collection: Collection) => Partial<Collection>,
): void {
  intercept<HostDocument>(host.Model.prototype, collectionSymbol(host), (document, collection) => {
    const layout = layoutOf(document.$__schema);
    return layout ? front(document, layout, collection) : collection;
  });
}

/**
 * The same for `insertMany()` and `bulkWrite()`, where `front` gives methods. `Model.collection`
 * stays the bare one.
 */
export function frontModels(
  host: Host,
  front: (model: HostModel, collection: Collection) => Partial<Collection> | undefined,
): void {
  intercept<HostModel>(host.Model, '$__collection', (model, collection) => {
    const methods = front(model, collection) as Data | undefined;
    if (!methods) return collection;
    return new Proxy(collection, {
      get: (target, name: string) =>
        (Object.hasOwn(methods, name) ? methods : (target as Data))[name],
    });
  });
}
