// The strategy's compare-and-swap. It goes to the collection, so it heeds the schema by itself.
import type { Data, Storage } from '@passfield/core/internal';
import type { mongo } from 'mongoose';
import { ambientSession } from '../host/connections.js';
import type { HostModel } from '../host/types.js';
import { idCondition } from './ids.js';
import type { Table } from './table.js';

interface SchemaOptions {
  readonly timestamps?: boolean | { readonly updatedAt?: unknown; currentTime?(): unknown };
  readonly writeConcern?: mongo.WriteConcernSettings;
}

/** A condition that no collation loosens. Naming the simple one would pass by the `_id` index. */
export function exactly(text: string): { $regex: string } {
  return {
    $regex: `\\A${text.replace(/\W/gu, (sign) => `\\x{${sign.codePointAt(0)?.toString(16)}}`)}\\z`,
  };
}

/** What Mongoose's `timestamps` would add to an update. */
function timestampsOf({ schema, base }: HostModel): Data {
  const { timestamps = false } = schema.options as SchemaOptions;
  if (!timestamps) return {};
  const { updatedAt = true, currentTime = base.now } = timestamps === true ? {} : timestamps;
  const path = updatedAt === true ? 'updatedAt' : updatedAt;
  return typeof path === 'string' ? { [path]: currentTime() } : {};
}

function optionsOf(model: HostModel): mongo.UpdateOptions {
  const session = ambientSession(model);
  const { writeConcern } = model.schema.options as SchemaOptions;
  // A transaction has its own concern. With w: 0 nothing would tell whether the swap was won.
  if (!writeConcern || session?.inTransaction()) return { session };
  return { session, writeConcern: writeConcern.w === 0 ? { w: 1 } : writeConcern };
}

export async function swapHash(
  { model, shape }: Table,
  ...swap: Parameters<Storage['swapHash']>
): Promise<boolean> {
  const [id, path, expected, next, at] = swap;
  const _id = idCondition(model, id);
  if (_id === undefined) return false;
  const changedAt = shape.passwordFields.get(path)?.changedAt;
  // A rehash is no change, and has no time.
  const stamps = at ? { ...timestampsOf(model), ...(changedAt && { [changedAt]: at }) } : {};
  const times = Object.entries(stamps).map(([name, time]) => [
    name,
    model.schema.paths[name]?.cast(time) ?? time,
  ]);
  const stored = typeof expected === 'string' ? exactly(expected) : { $eq: expected };
  const { matchedCount } = await model.collection.updateOne(
    { _id: _id as never, [path]: stored },
    { $set: { [path]: next, ...Object.fromEntries(times) } },
    optionsOf(model),
  );
  return matchedCount === 1;
}
