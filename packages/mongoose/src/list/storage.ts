import { Lists, type Storage } from '@passfield/core/internal';
import { databaseOf, isDuplicateKey } from '../host/connections.js';
import type { HostModel } from '../host/types.js';
import type { PasswordType } from '../schema/layout.js';
import { loadPolicy, policyOf, savePolicy } from '../schema/policy-table.js';
import type { Secret } from '../schema/secret.js';
import { runValidators } from '../write/validators.js';
import { historyOf } from './history-table.js';
import { asWritten, findRows } from './lookup.js';
import { insert, refusedByValidator, update } from './save.js';
import { swapHash } from './swap.js';
import type { Table } from './table.js';

async function counterStore(model: HostModel): ReturnType<Storage['counterStore']> {
  const database = await databaseOf(model);
  const counters = database.collection(Lists.THROTTLE_TABLE);
  await counters.createIndex({ expire: -1 }, { expireAfterSeconds: 0 });
  await counters.createIndex({ key: 1 }, { unique: true });
  return { kind: 'mongo', database };
}

function indexIn(duplicate: unknown): string {
  type Failure = { keyPattern?: object; cause?: Failure };
  const { keyPattern, cause } = duplicate as Failure;
  return Object.keys(keyPattern ?? cause?.keyPattern ?? {}).join(' ');
}

/** Core's storage port, over a model. */
export function storageOn(table: Table): Storage {
  const { model, shape } = table;
  const typeAt = (path: string) => model.schema.paths[path] as PasswordType;
  return {
    shape,
    insert: (rows) => insert(table, rows),
    update: (id, data) => update(table, id, data),
    find: (filter, limit) => findRows(table, filter, limit),
    swapHash: (...args) => swapHash(table, ...args),
    async runValidators({ path, value, others }, id) {
      const type = typeAt(path);
      if (type.validators.every(({ validator }) => validator === type.requiredValidator)) return [];
      const document = id === undefined ? new model({ ...others }) : await table.load(id);
      document?.$set({ [path]: value });
      const draft = (document?.$__getValue(path) as Secret | undefined)?.draft;
      const error = await runValidators({ type, draft, path, scope: document });
      return error ? [refusedByValidator(path, error)] : [];
    },
    asWritten: (name, value) => asWritten(model, name, value),
    isDuplicate: isDuplicateKey,
    indexIn,
    policy: (path) => policyOf(model, path, typeAt(path).field),
    loadPolicy: (path) => loadPolicy(model, path),
    savePolicy: (path, next) => savePolicy(model, path, next),
    counterStore: () => counterStore(model),
    history: (path) => historyOf(model, path),
  };
}
