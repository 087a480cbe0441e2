import type { Data } from '@passfield/core/internal';
import type { Method, Wrappers } from '../host/members.js';
import { isRecord, type HostConnection, type HostModel } from '../host/types.js';
import { hide } from '../schema/hide.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { hiderAnywhere, layoutsOn } from './collections.js';

function hideInEvent(layouts: readonly Branch[], event: Data): void {
  const changes = (event.updateDescription as Data | undefined)?.updatedFields;
  for (const layout of layouts) {
    hide(layout, [event.fullDocument, event.fullDocumentBeforeChange]);
    for (const [path, value] of isRecord(changes) ? Object.entries(changes) : []) {
      const node = resolve(layout, path)?.node;
      if (node?.kind === 'password') delete (changes as Data)[path];
      else if (node) hide(node, value);
    }
  }
  // The stream's pipeline may have moved them.
  if (layouts.length > 0) hiderAnywhere(layouts)(event);
}

/** Passes each event through `hideIn`, by whichever way it is read. */
function intercept(stream: Record<string, Method>, hideIn: (event: unknown) => unknown) {
  const { emit, next, tryNext, stream: readable } = stream;
  stream.emit = (name, ...rest) =>
    emit?.call(stream, name, ...(name === 'change' ? rest.map(hideIn) : rest));
  for (const [name, read] of Object.entries({ next, tryNext })) {
    if (read) stream[name] = async (...args) => hideIn(await read.apply(stream, args));
  }
  if (!readable) return;
  stream.stream = (...args) => (readable.apply(stream, args) as unknown[]).map(hideIn);
}

function withoutHashes(watch: Method) {
  return function (this: HostModel | HostConnection, pipeline: unknown, given?: Data) {
    const { includeHashes, ...options } = given ?? {};
    const stream = watch.call(this, pipeline, options) as Record<string, Method>;
    const layoutsFor = ({ ns }: Data): Branch[] =>
      'modelName' in this
        ? [layoutOf(this.schema) ?? []].flat()
        : layoutsOn(this, (ns as Data | undefined)?.coll);
    if (includeHashes === true) return stream;
    intercept(stream, (event) => {
      if (isRecord(event)) hideInEvent(layoutsFor(event), event);
      return event;
    });
    return stream;
  };
}

export const changeStreamWrappers: Wrappers = {
  'Model.watch': withoutHashes,
  'Connection#watch': withoutHashes,
};
