import { Lists, type Field, type LivePolicy, type StoredPolicy } from '@passfield/core/internal';
import { databaseOf, isDuplicateKey } from '../host/connections.js';
import type { HostConnection, HostModel } from '../host/types.js';

interface PolicyDocument extends StoredPolicy {
  readonly _id: { readonly collection: string; readonly path: string };
}

interface Entry {
  readonly policy: LivePolicy;
  /** One function for all writes, so that they share a read. */
  readonly load: () => Promise<StoredPolicy | null>;
}

const UNAUTHORIZED = 13;
const ATLAS_ERROR = 8000;
const CONNECTED = 1;

const entries = new WeakMap<HostConnection, WeakMap<Field, Map<string, Entry>>>();

async function locate(model: HostModel, path: string) {
  const policies = (await databaseOf(model)).collection<PolicyDocument>(Lists.POLICY_TABLE);
  return { policies, _id: { collection: model.collection.collectionName, path } };
}

/** Reads outside any session: a transaction's snapshot may be older than the policy. */
export async function loadPolicy(model: HostModel, path: string): Promise<StoredPolicy | null> {
  const { policies, _id } = await locate(model, path);
  try {
    const stored = await policies.findOne({ _id }, { readPreference: 'primary' });
    return stored && { revision: stored.revision, json: stored.json };
  } catch (error) {
    const { code, message } = error as { code?: unknown; message: string };
    if (code === UNAUTHORIZED || (code === ATLAS_ERROR && /not allowed/.test(message))) return null;
    throw error;
  }
}

export async function savePolicy(
  model: HostModel,
  path: string,
  { revision, json }: StoredPolicy,
): Promise<boolean> {
  const { policies, _id } = await locate(model, path);
  if (revision > 1) {
    const filter = { _id, revision: revision - 1 };
    return (await policies.updateOne(filter, { $set: { revision, json } })).matchedCount === 1;
  }
  try {
    await policies.insertOne({ _id, revision, json });
    return true;
  } catch (error) {
    if (isDuplicateKey(error)) return false;
    throw error;
  }
}

function entryOf(model: HostModel, path: string, declared: Field): Entry {
  const byField = entries.get(model.db) ?? new WeakMap<Field, Map<string, Entry>>();
  const byPlace = byField.get(declared) ?? new Map<string, Entry>();
  const place = `${model.collection.collectionName}\0${path}`;
  let entry = byPlace.get(place);
  if (!entry) {
    entry = { policy: new Lists.LivePolicy(declared), load: () => loadPolicy(model, path) };
    entries.set(model.db, byField.set(declared, byPlace.set(place, entry)));
  }
  return entry;
}

export function policyOf(model: HostModel, path: string, declared: Field): LivePolicy {
  return entryOf(model, path, declared).policy;
}

/** The field under its run-time policy. Only a write waits for a connection to learn it. */
export function fieldInForce(
  model: HostModel,
  path: string,
  declared: Field,
  isWriting: boolean,
): Field | Promise<Field> {
  const { policy, load } = entryOf(model, path, declared);
  return isWriting || model.db.readyState === CONNECTED ? policy.current(load) : policy.latest;
}
