// Applications hide deleted users in a hook on find, on findOne, or on both. A look-up obeys all.
import type { Data, Row } from '@passfield/core/internal';
import type { Model } from 'mongoose';
import type { HostModel } from '../host/types.js';
import { idText } from './ids.js';

interface Lookup {
  readonly filter: Data;
  readonly limit: number;
  readonly options: Data;
  find(filter: Data, limit: number): Promise<Row[]>;
}

/** The rows that `find` and `findOne` both give. */
export async function findByBoth(model: HostModel, lookup: Lookup): Promise<Row[]> {
  const { filter, limit, options, find } = lookup;
  const queries = model as unknown as Model<Data>;
  const findOne = async (more?: Data): Promise<unknown> => {
    const query = queries.findOne({ ...filter, ...more }).setOptions(options);
    return (await query.sort({ _id: 1 }))?._id;
  };
  // Side by side, so that a known identity takes as many queries as an unknown one.
  const [rows, first] = await Promise.all([find(filter, 2), findOne()]);
  if (first == null || rows.length === 0) return [];
  const same = rows.filter(({ id }) => id === idText(model, first));
  if ('_id' in filter || (rows.length === 1 && same.length === 1)) return same;

  const found: Row[] = [];
  const seen: unknown[] = [];
  for (let _id: unknown = first; _id != null;) {
    found.push(...(await find({ ...filter, _id }, 1)));
    seen.push(_id);
    if (found.length === limit) break;
    _id = await findOne({ _id: model.base.trusted({ $nin: seen }) });
    // A plugin that ignores the filter, as a cache may, must not keep us here.
    if (seen.some((each) => idText(model, each) === idText(model, _id))) break;
  }
  return found;
}
