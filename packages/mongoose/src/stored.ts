import { PassfieldError } from '@passfield/core';
import type { Data } from '@passfield/core/internal';
import { ambientSession, isDocument, isRecord, join, modelOf, type HostDocument } from './host.js';
import { Secret } from './secret.js';

/** A key, or an array element known by its `_id`, since positions can differ from the stored. */
export type Step = string | { readonly id: unknown };

function sameId(a: unknown, b: unknown): boolean {
  return a != null && b != null && JSON.stringify(a) === JSON.stringify(b);
}

/** One step into a document, or into what the driver read. */
export function stepInto(value: unknown, step: Step): unknown {
  if (typeof step !== 'string') {
    if (!Array.isArray(value)) return undefined;
    return value.find((element) => sameId(stepInto(element, '_id'), step.id));
  }
  if (value instanceof Map) return value.get(step);
  const holder = isDocument(value) ? value._doc : value;
  return typeof holder === 'object' && holder ? (holder as Data)[step] : undefined;
}

export function follow(value: unknown, steps: readonly Step[]): unknown {
  return steps.reduce(stepInto, value);
}

export function stepsTo(document: HostDocument, path: string): Step[] {
  let value: unknown = document;
  return path.split('.').map((key) => {
    const isElement = Array.isArray(value);
    value = stepInto(value, key);
    return isElement && isRecord(value) ? { id: stepInto(value, '_id') } : key;
  });
}

/** The top-level paths of a document that hold `paths`, as the database has them now. */
export async function readStored(document: HostDocument, paths: string[]): Promise<Data | null> {
  const model = modelOf(document);
  if (!model) return null;
  return model.collection.findOne(
    { _id: { $eq: document._doc._id as never } },
    {
      projection: Object.fromEntries(paths.map((path) => [path.split('.')[0], 1])),
      session: document.$session() ?? ambientSession(model),
      readPreference: 'primary',
    },
  );
}

export function fullPathOf(document: HostDocument, path: string): string {
  return join(document.$__fullPathWithIndexes?.() ?? '', path);
}

/** The hash that `compare()` checks: the stored one, even where a new password awaits `save()`. */
export async function storedHash(document: HostDocument, path: string): Promise<unknown> {
  const value = document.$__getValue(path);
  if (value instanceof Secret && value.isStored) return value.reveal();
  const owner = document.ownerDocument();
  if (value === null || owner.$isNew) return null;

  const fullPath = fullPathOf(document, path);
  const steps = stepsTo(owner, fullPath);
  if (
    owner._doc._id != null &&
    steps.every((step) => typeof step === 'string' || step.id != null)
  ) {
    return follow(await readStored(owner, [fullPath]), steps);
  }
  if (value === undefined && document.$__isSelected(path)) return null;
  const message = `compare() needs the stored ${path}, or an _id to load that by. Select either.`;
  throw new PassfieldError('HASH_UNAVAILABLE', message);
}
