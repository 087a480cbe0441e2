import type { Data, Filter, Row } from '@passfield/core/internal';
import { treatsFindOneApart } from '../host/schemas.js';
import { queriesOf, type HostModel } from '../host/types.js';
import { isSetCondition } from '../write/filters.js';
import { idCondition, idText } from './ids.js';
import { exactly } from './swap.js';
import type { Table } from './table.js';

/** Ignores case, and keeps accents. docs/signing-in.md gives the index that goes with it. */
const ANY_CASE = { locale: 'en', strength: 2 };

type Find = (filter: Data, limit?: number) => Promise<Row[]>;

/** A value after the setters of its path. */
export function asWritten(model: HostModel, name: string, value: string): unknown {
  return model.schema.paths[name]?.applySetters?.(value, queriesOf(model).find());
}

/** Undefined where no document can match. */
function filterOf(model: HostModel, { id, equals, isSet, identity }: Filter): Data | undefined {
  const { base, schema } = model;
  const filter: Data = { ...equals };
  if (id !== undefined && (filter._id = idCondition(model, id)) === undefined) return undefined;
  for (const [path, wanted] of Object.entries(isSet)) filter[path] = isSetCondition(base, wanted);
  if (!identity) return filter;
  // A collation holds for the whole query, and must not make one tenant of `Acme` and `acme`.
  for (const [name, value] of Object.entries(identity.ignoreCase ? equals : {})) {
    const type = schema.paths[name];
    const { instance } = (type?.$isMongooseArray ? type.getEmbeddedSchemaType?.() : type) ?? {};
    if (typeof value !== 'string' || instance !== 'String') continue;
    filter[name] = base.trusted({ $eq: value, ...exactly(String(asWritten(model, name, value))) });
  }
  const { name, spellings } = identity;
  const condition = {
    [name]: spellings.length > 1 ? base.trusted({ $in: spellings }) : spellings[0],
  };
  return name in filter ? { ...filter, $and: [condition] } : { ...filter, ...condition };
}

/**
 * The rows that `find` and `findOne` both give. Applications hide deleted users in a hook on
 * either, or on both, and a look-up obeys all.
 */
async function findByBoth(model: HostModel, find: Find, filter: Data, options: Data, limit = 1) {
  const findOne = async (more?: Data): Promise<unknown> => {
    const query = queriesOf(model)
      .findOne({ ...filter, ...more })
      .setOptions(options);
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

export async function findRows(table: Table, given: Filter, limit?: number): Promise<Row[]> {
  const { model } = table;
  const filter = filterOf(model, given);
  if (!filter) return [];
  const options = given.identity?.ignoreCase ? { collation: ANY_CASE } : {};
  const find: Find = async (conditions, most) => {
    const query = table.withHashes(conditions, given.withHidden).setOptions(options).lean();
    if (!given.identity) query.sort({ _id: 1 });
    if (most !== undefined) query.limit(most);
    return (await query).map((data) =>
      given.withHidden ? table.rowWithHidden(data) : table.rowOf(data),
    );
  };
  if (!given.isLookup || !treatsFindOneApart(model)) return find(filter, limit);
  return findByBoth(model, find, filter, options, limit);
}
