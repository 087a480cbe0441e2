import type { Knex } from 'knex';
import { Types, withLists } from 'passfield/knex';

const config: Knex.Config = JSON.parse(process.env.KNEX_CONFIG ?? '{}');

export default withLists(config, {
  User: { table: 'users', fields: { password: { type: Types.Password, workFactor: 4 } } },
});
