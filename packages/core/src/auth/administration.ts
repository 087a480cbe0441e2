import { PassfieldError } from '../base/errors.js';
import { intentOf } from '../field/find.js';
import type { IdInput } from '../list/ids.js';
import { readId, type Data } from '../list/inputs.js';
import type { AnyItem } from '../list/list.js';
import { pruneHistory, rememberHash } from './history.js';
import type { AuthSetup } from './options.js';
import { announceIfChanged } from './replace-hash.js';
import { ALL_ROWS, narrow, type Scope } from './scope.js';

/**
 * A strategy's list within a request's `where`. The strategy's own does not apply, so that an
 * administrator can bring a deleted account back.
 */
export class Administration {
  readonly #setup: AuthSetup;
  readonly #scope: Scope;

  constructor(setup: AuthSetup, where: unknown) {
    this.#setup = setup;
    this.#scope = narrow(ALL_ROWS, setup.storage.shape, where);
  }

  async findOne(where: Data): Promise<AnyItem | null> {
    return this.#setup.list.findOne({ ...where, ...this.#scope.equals });
  }

  async findMany(where: Data, limit: number): Promise<AnyItem[]> {
    const { list, storage } = this.#setup;
    const shared = Object.entries(where).filter(([name]) => name in this.#scope.equals);
    if (narrow(this.#scope, storage.shape, Object.fromEntries(shared)).isEmpty) return [];
    return list.findMany({ ...where, ...this.#scope.equals }, { limit });
  }

  create(data: Data): Promise<AnyItem> {
    return this.#setup.list.create({ ...data, ...this.#scope.equals });
  }

  /** Clearing the strategy's password ends its logins just as replacing it does. */
  async update(id: IdInput, given: Data): Promise<AnyItem | null> {
    const setup = this.#setup;
    const { list, storage, secretField } = setup;
    const { equals } = this.#scope;
    const [row] = await storage.find({ id: readId(storage.shape, id), equals, isSet: {} }, 1);
    if (!row) return null;
    // The row stays in its tenant. A model's array of tenants matches one, and must keep the rest.
    const data = Object.fromEntries(Object.entries(given).filter(([name]) => !(name in equals)));
    if (intentOf(storage.policy(secretField).declared, data[secretField]).kind === 'keep') {
      return list.update(row.id, data);
    }
    await rememberHash(setup, row);
    const item = await list.update(row.id, data).catch(async (error: unknown) => {
      if (!(error instanceof PassfieldError)) await announceIfChanged(setup, row);
      throw error;
    });
    if (!item) return null;
    await setup.onPasswordChanged(item);
    await pruneHistory(setup, row).catch(setup.onFault);
    return item;
  }
}
