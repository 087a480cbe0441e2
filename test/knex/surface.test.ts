import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import knex from 'knex';
import { describe, expect, it } from 'vitest';
import { USED, WRAPPED } from '../../packages/knex/src/host/members.js';
import { knexConfig } from '../support/databases.js';
import { cellsOf, WRITES } from './support/writes.js';

const words = (text: string) => text.trim().split(/\s+/);

/** They put values into rows, run a builder, or turn one into text: the table must list each. */
const WRITING = words(`
  insert update upsert increment decrement onConflict merge ignore updateFrom batchInsert fromJS
  with stream pipe asCallback toSQL toQuery toString clone transacting connection withUserParams raw
`);

/** Other names for a listed method, or for awaiting a builder. */
const VARIANTS = words(`
  withMaterialized withNotMaterialized withRecursive withRecursiveWrapped withWrapped then catch
  finally transaction transactionProvider queryBuilder modify migrate seed
`);

/** They read, delete, name a table or set an option. */
const HARMLESS = words(`
  as avg avgDistinct clear clearCounters clearGroup clearHaving clearOrder clearSelect clearWhere
  column columnInfo columns comment count countDistinct debug del delete denseRank distinct
  distinctOn except first forKeyShare forNoKeyUpdate forShare forUpdate from fromRaw groupBy
  groupByRaw hintComment intersect into isValidStatementArg jsonExtract jsonInsert jsonRemove jsonSet
  limit max min noWait not offset options or orderBy orderByRaw pluck queryContext rank returning
  rowNumber select skipLocked sum sumDistinct table timeout truncate union unionAll using withSchema
  client context destroy disableProcessing enableProcessing fn initialize ref schema userParams
`);
const CONDITION = /^(or|and)?(where|having)|join(Raw)?$/i;

function publicNames(value: object): string[] {
  const names = [];
  for (let one = value; one && one !== Object.prototype; one = Object.getPrototypeOf(one)) {
    if (one !== Function.prototype) names.push(...Object.getOwnPropertyNames(one));
  }
  const ofAnyFunction = words('length name arguments caller prototype');
  return names.filter(
    (name) =>
      name[0] !== '_' &&
      !ofAnyFunction.includes(name) &&
      !Object.hasOwn(EventEmitter.prototype, name),
  );
}

describe("Knex's surface", () => {
  it.each(['pg', 'mysql2', 'better-sqlite3'])(
    'has no method that we have not seen, for %s',
    (client) => {
      const db = knex({ client, log: { warn() {} } });
      const builder = db('users');
      const names = [
        db,
        Object.getPrototypeOf(builder),
        Object.getPrototypeOf(builder.onConflict()),
      ].flatMap(publicNames);
      expect(names).toEqual(expect.arrayContaining(['insert', 'batchInsert', 'merge']));
      const known = [...WRITING, ...VARIANTS, ...HARMLESS];
      expect(names.filter((name) => !known.includes(name) && !CONDITION.test(name))).toEqual([]);
    },
  );

  it.each(['pg', 'mysql2', 'better-sqlite3'])(
    'has every member that we use, for %s',
    async (name) => {
      const { client, context } = knex({ client: name, log: { warn() {} } });
      const builder = client.queryBuilder();
      const memory = knex(knexConfig('sqlite::memory:'));
      const transaction = await memory.transaction();
      await transaction.rollback().then(() => memory.destroy());
      const owners = {
        transaction,
        client,
        context,
        builder,
        compiler: client.queryCompiler(builder),
        runner: client.runner(builder),
        table: client.tableBuilder('create', 'users', null, () => {}),
      };
      const missing = Object.keys({ ...WRAPPED, ...USED }).filter((member) => {
        const [owner, key] = member.split('.');
        return owners[owner][key] === undefined;
      });
      expect(missing).toEqual([]);
    },
  );

  it('has no way of writing that the table leaves out', () => {
    const isListed = (method) =>
      WRITES.some(({ name }) => new RegExp(`[\`.]${method}[(\`]`).test(name));
    expect(WRITING.filter((method) => !isListed(method))).toEqual([]);
  });
});

it('docs/knex-writes.md has the table that the tests run', () => {
  const page = readFileSync(join(import.meta.dirname, '../../docs/knex-writes.md'), 'utf8');
  const lines = page
    .split('\n')
    .filter((line) => line.startsWith('|') && !/^\| (Write|-+) /.test(line));
  const cells = lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  expect(cells).toEqual(WRITES.map(cellsOf));
});
