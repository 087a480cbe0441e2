import { isBeingWritten } from '../host/batches.js';
import { ownerOf } from '../host/documents.js';
import type { HostDocument } from '../host/types.js';
import { Secret, type Confirmations, type Draft } from './secret.js';

// A confirmation travels with the password that it confirms, through every copy that Mongoose
// makes. Until there is such a password, it waits here.
const waiting = new WeakMap<HostDocument, Map<string, Confirmations>>();

/** The draft in a value, unless it is confirmed and a write under way has taken it. */
function openDraft(document: HostDocument, value: unknown): Draft | undefined {
  const draft = value instanceof Secret ? value.draft : undefined;
  const given = draft?.confirmations.filter((each) => each !== undefined) ?? [];
  if (given.length === 0 || given.some((each) => each !== draft?.input)) return draft;
  return isBeingWritten(ownerOf(document)) ? undefined : draft;
}

export function waitingConfirmations(document: HostDocument, path: string): Confirmations {
  return waiting.get(document)?.get(path) ?? [];
}

export function dropConfirmations(document: HostDocument, path: string): void {
  waiting.get(document)?.delete(path);
}

function wait(document: HostDocument, path: string, confirmations: Confirmations): void {
  waiting.set(document, (waiting.get(document) ?? new Map()).set(path, confirmations));
  // Mongoose validates only the paths that are in some state.
  const { activePaths } = document.$__;
  if (!activePaths.paths[path]) activePaths.require(path);
}

/** `document.<path>_compare = value`, where `index` tells that spelling from the others. */
export function confirm(document: HostDocument, path: string, index: number, value: unknown): void {
  const draft = openDraft(document, document.$__getValue(path));
  const confirmations = [...(draft?.confirmations ?? waitingConfirmations(document, path))];
  confirmations[index] = value;
  if (draft) Object.assign(draft, { confirmations, checked: undefined });
  else wait(document, path, confirmations);
}

/** Moves the confirmations given so far to the value that replaces `prior`. */
export function handOver(
  document: HostDocument,
  path: string,
  prior: unknown,
  next: unknown,
): void {
  const confirmations =
    waiting.get(document)?.get(path) ?? openDraft(document, prior)?.confirmations ?? [];
  if (confirmations.length === 0 || next === prior) return;
  const draft = next instanceof Secret ? next.draft : undefined;
  if (!draft) return wait(document, path, confirmations);
  Object.assign(draft, { confirmations, checked: undefined });
  dropConfirmations(document, path);
}
