// The update that `save()` or `bulkSave()` makes from a loaded document. Where it rewrites an object
// or an array without its hashes, they are read and put back.
import type { Data } from '@passfield/core/internal';
import { rowOf } from '../host/batches.js';
import { readAgain } from '../host/documents.js';
import type { Operation } from '../host/operations.js';
import { follow } from '../host/paths.js';
import { isRecord, type HostDocument } from '../host/types.js';
import type { Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { withCondition } from './filters.js';
import { Finder } from './find-rows.js';
import { findInUpdate } from './find-update.js';
import { fillGap, gapIn, hashesIn, type Overwrite } from './gaps.js';
import { holdsOnly, ruleAt, type SafeOperation } from './keep-hashes.js';

/** The document whose changes an update is, for `bulkSave()`. */
export const authors = new WeakMap<object, HostDocument>();

/** The keys that `overwrite()` was not given. Mongoose unsets them, as if that had been asked for. */
export const omittedKeys = new WeakMap<HostDocument, readonly string[]>();

/** The removals that nobody asked for: by `overwrite()`, or by `minimize` of an object. */
function emptied(document: HostDocument, layout: Branch, update: Data): Overwrite[] {
  const undefinedPaths = Object.entries(update.$set ?? {}).filter(([, set]) => set === undefined);
  return [...Object.entries(update.$unset ?? {}), ...undefinedPaths].flatMap(
    ([path]): Overwrite[] => {
      const node = resolve(layout, path)?.node;
      if (!node || node.kind === 'password') return [];
      const held = document.$__getValue(path);
      if (node.kind === 'object' && (held != null || node.isNested)) {
        return [{ node, path, value: {} }];
      }
      if (held instanceof Map) {
        return [
          { node, path, value: Object.fromEntries([...held.keys()].map((key) => [key, {}])) },
        ];
      }
      return omittedKeys.get(document)?.includes(path) ? [{ node, path, value: undefined }] : [];
    },
  );
}

/** @throws `WOULD_ERASE_HASH` where a hash would be lost and its new place cannot be told. */
export async function findInChanges(
  document: HostDocument,
  layout: Branch,
  operation: Operation,
  session: unknown,
): Promise<SafeOperation> {
  const row = rowOf(document);
  const finder = new Finder({ row, document });
  const { $unset: unset, ...others } = operation.data as Data;
  const inUpdate = findInUpdate(layout, others, finder);
  const update: Data = { ...(inUpdate.update as Data), ...(isRecord(unset) && { $unset: unset }) };
  const overwrites = [...inUpdate.overwrites, ...emptied(document, layout, operation.data as Data)];
  const gaps = overwrites.filter(gapIn);
  if (gaps.length === 0) return { ...operation, data: update, finder };

  const paths = gaps.map(({ path }) => path);
  const stored = await readAgain(document, paths, session);
  const values = gaps.map((gap) => [gap.path, fillGap(document, stored, gap)]);
  const filled: Data = Object.fromEntries(values.filter(([, value]) => value !== undefined));
  // Mongoose does not count a saved document's new subdocument as new, so validation let it pass.
  const afterwards = new Finder({ row });
  for (const { node, path, value } of gaps.filter((gap) => gap.node.kind !== 'array')) {
    afterwards.value(node, filled[path] ?? value, { path, creating: true });
  }
  finder.found.push(...afterwards.found.filter(({ required }) => required));
  const operators = Object.entries({
    ...update,
    $set: { ...(update.$set as Data), ...filled },
    $unset: Object.fromEntries(Object.entries(unset ?? {}).filter(([path]) => !(path in filled))),
  });
  // A password that has been changed since the read must not be undone.
  const asRead = gaps.map(({ node, path }) =>
    ruleAt(layout, path, holdsOnly(node, hashesIn(node, follow(stored, path.split('.'))))),
  );
  return {
    ...operation,
    filter: withCondition(operation.filter, { $jsonSchema: { allOf: asRead } }),
    data: Object.fromEntries(operators.filter(([, operand]) => Object.keys(operand).length > 0)),
    expectsRow: stored !== null,
    finder,
  };
}
