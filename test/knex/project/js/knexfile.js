import { Types, withLists } from 'passfield/knex';

export default withLists(
  { development: JSON.parse(process.env.KNEX_CONFIG) },
  { User: { table: 'users', fields: { password: { type: Types.Password, workFactor: 4 } } } },
);
