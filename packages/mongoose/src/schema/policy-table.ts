import { Lists, type Field, type LivePolicy, type StoredPolicy } from '@passfield/core/internal';
import { databaseOf, isDuplicateKey } from '../host/connections.js';
import type { HostConnection, HostModel } from '../host/types.js';

interface PolicyDocument extends StoredPolicy {
  readonly _id: { readonly collection: string; readonly path: string };
}

const UNAUTHORIZED = 13;
const ATLAS_ERROR = 8000;
const CONNECTED = 1;

const known = new WeakMap<HostConnection, WeakMap<Field, Map<string, LivePolicy>>>();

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

export function policyOf(model: HostModel, path: string, declared: Field): LivePolicy {
  const byField = known.get(model.db) ?? new WeakMap<Field, Map<string, LivePolicy>>();
  const byPlace = byField.get(declared) ?? new Map<string, LivePolicy>();
  const place = `${model.collection.collectionName}\0${path}`;
  const policy = byPlace.get(place) ?? new Lists.LivePolicy(declared);
  known.set(model.db, byField.set(declared, byPlace.set(place, policy)));
  return policy;
}

/** The field under its run-time policy. Only a write waits for a connection to learn it. */
export function fieldInForce(
  model: HostModel,
  path: string,
  declared: Field,
  isWriting: boolean,
): Field | Promise<Field> {
  const policy = policyOf(model, path, declared);
  if (!isWriting && model.db.readyState !== CONNECTED) return policy.latest;
  // All writes share one read.
  return policy.current(() => loadPolicy(model, path), policy);
}
