import { PassfieldError } from '@passfield/core';
import type { Knex } from 'knex';
import { watchConfig } from '../host/config.js';
import { isObject } from '../host/types.js';
import { readDeclaration, type ListDeclaration } from '../schema/declaration.js';
import { guardClient } from './guard.js';

function isConfig(value: unknown): value is Knex.Config {
  return isObject(value) && Boolean(value.client ?? value.dialect);
}

/**
 * A copy of a knexfile's config, or of its configs by environment, whose every instance has these
 * lists declared: also the one that the `knex` command makes for seeds and migrations.
 *
 * @example
 * export default withLists({ client: 'pg', connection }, { User: { table: 'users', fields } });
 */
export function withLists<Config extends Knex.Config | Record<string, Knex.Config>>(
  config: Config,
  lists: Readonly<Record<string, ListDeclaration>>,
): Config extends { client: unknown } ? Knex.Config : Config {
  if (!isObject(lists) || Array.isArray(lists)) {
    throw new PassfieldError('INVALID_DECLARATION', 'withLists() takes lists by their keys.');
  }
  const declared = Object.entries(lists).map(([key, list]) => readDeclaration(key, list));
  const guarded = (one: Knex.Config): Knex.Config =>
    watchConfig(one, (client) => {
      const { registry } = guardClient(client);
      for (const list of declared) registry.declare(list);
    });
  if (isConfig(config)) return guarded(config) as never;
  const environments = Object.entries(isObject(config) ? config : {});
  if (!environments.some(([, value]) => isConfig(value))) {
    throw new PassfieldError('INVALID_OPTION', 'withLists() needs a Knex config with a client.');
  }
  return Object.fromEntries(
    environments.map(([name, one]) => [name, isConfig(one) ? guarded(one) : one]),
  ) as never;
}
