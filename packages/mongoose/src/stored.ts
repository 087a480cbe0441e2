import { PassfieldError } from '@passfield/core';
import { Passwords, type Data, type Field } from '@passfield/core/internal';
import type { mongo } from 'mongoose';
import { ambientSession, isDocument, isRecord, join, modelOf, type HostDocument } from './host.js';
import { Secret } from './secret.js';

/** A key, or an array element known by its `_id`, since positions can differ from the stored. */
export type Step = string | { readonly id: unknown };

/** An `_id` as text that is the same whether Mongoose cast it or the driver read it. */
function spell(id: unknown): string {
  if (id instanceof Uint8Array) return Buffer.from(id).toString('hex');
  const value = (id as { toBSON?(): unknown } | undefined)?.toBSON?.() ?? id;
  if (!isRecord(value)) return String(value);
  if (value._bsontype === 'Binary') return spell((value as unknown as mongo.Binary).value());
  if (value instanceof Date) return value.toISOString();
  if (value._bsontype) return String(value);
  return JSON.stringify(Object.entries(value).map(([key, part]) => [key, spell(part)]));
}

function sameId(a: unknown, b: unknown): boolean {
  return a != null && b != null && spell(a) === spell(b);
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
export async function readStored(
  document: HostDocument,
  paths: string[],
  session?: unknown,
): Promise<Data | null> {
  const model = modelOf(document);
  if (!model) return null;
  return model.collection.findOne(
    { _id: { $eq: document._doc._id as never } },
    {
      projection: Object.fromEntries(paths.map((path) => [path.split('.')[0], 1])),
      session:
        (session as mongo.ClientSession | undefined) ??
        document.$session() ??
        ambientSession(model),
      readPreference: 'primary',
    },
  );
}

export function fullPathOf(document: HostDocument, path: string): string {
  return join(document.$__fullPathWithIndexes?.() ?? '', path);
}

function readyHash(value: unknown, field: Field): unknown {
  const input = value instanceof Secret ? value.draft?.input : undefined;
  const intent = Passwords.intentOf(field, input);
  if (intent.kind === 'hashed') return intent.text;
  return intent.kind === 'password' && field.hashing.looksHashed(intent.text) ? intent.text : null;
}

/** The hash that `compare()` checks: the stored one, even where a new password awaits `save()`. */
export async function storedHash(
  document: HostDocument,
  path: string,
  field: Field,
): Promise<unknown> {
  const value = document.$__getValue(path);
  if (value instanceof Secret && value.isStored) return value.reveal();
  const owner = document.ownerDocument();
  // A test double is a new document with a ready hash. A password does not count yet.
  if (owner.$isNew) return readyHash(value, field);
  if (value === null) return null;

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
