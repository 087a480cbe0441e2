import { rowOf } from '../host/batches.js';
import { follow, fullPathOf } from '../host/paths.js';
import { isDocument, type HostDocument } from '../host/types.js';
import { waitingConfirmations } from '../schema/confirmations.js';
import { layoutOf, ownLeaves, type PasswordType } from '../schema/layout.js';
import { othersOf } from '../schema/related.js';
import { Secret } from '../schema/secret.js';
import { isRequired, type Found } from './found.js';

interface Held {
  readonly holder: HostDocument;
  readonly type: PasswordType;
  readonly value: unknown;
}

/** What a document and its subdocuments have at their Password paths. */
export function passwordsIn(document: HostDocument): Held[] {
  return [document, ...document.$getAllSubdocs()].flatMap((holder) =>
    ownLeaves(layoutOf(holder.$__schema)).map(([path, { type }]) => {
      return { holder, type, value: holder.$__getValue(path) };
    }),
  );
}

/** The value at a path of a document, or else of the nearest one that holds it. */
function valueAround(scope: unknown, path: string): unknown {
  const parent = isDocument(scope) && scope.$isSubdocument ? scope.$__parent : undefined;
  return follow(scope, path.split('.')) ?? (parent && valueAround(parent, path));
}

/** What validation has to check at a path. Nothing, for a hash that is already there. */
export function findAt(type: PasswordType, held: unknown, scope: unknown): Found | undefined {
  const document = isDocument(scope) ? scope : undefined;
  const waiting = document ? waitingConfirmations(document, type.path) : [];
  const value = type.cast(held);
  const draft = value?.draft;
  const creating = document?.$isNew ?? true;
  const isCleared = value === null && (creating || document?.$isModified(type.path) === true);
  const isMissing = isCleared || (value === undefined && creating && type.isRequired === true);
  if (!draft && !isMissing && waiting.length === 0) return undefined;
  return {
    type,
    path: document ? fullPathOf(document, type.path) : type.path,
    value: draft || isCleared ? value : undefined,
    draft,
    confirmations: draft?.confirmations ?? waiting,
    others: othersOf(type, type.path, (path) => valueAround(scope, path)),
    creating: creating && !(value instanceof Secret),
    required: isMissing && isRequired(type, scope, isCleared),
    scope,
    row: document && rowOf(document.ownerDocument()),
  };
}

export function findInDocument(document: HostDocument): Found[] {
  return passwordsIn(document).flatMap(
    ({ holder, type, value }) => findAt(type, value, holder) ?? [],
  );
}
