import { Types } from 'passfield';
import { knexConfig } from './databases.js';

/** One application server's connection to a database, through the adapter that fits it. */
export async function connect(url: string) {
  if (url.startsWith('mongodb')) {
    const { default: mongoose } = await import('mongoose');
    const { mongooseAdapter } = await import('passfield/mongoose');
    const connection = await mongoose.createConnection(url).asPromise();
    return {
      createTable: async () => {},
      async declare(key, table, fields) {
        if (connection.models[key]) connection.deleteModel(key);
        const list = mongooseAdapter(connection).createList(key, { collection: table, fields });
        await list.model.init();
        return list;
      },
      close: () => connection.close(),
    };
  }
  const { default: knex } = await import('knex');
  const { knexAdapter, passwordColumn } = await import('passfield/knex');
  const db = knex(knexConfig(url));
  return {
    createTable: (table, fields, length?) =>
      db.schema.createTable(table, (t) => {
        t.increments('id');
        for (const [name, { type, isUnique }] of Object.entries<Record<string, unknown>>(fields)) {
          if (type === Types.Password) passwordColumn(t, name, { length });
          else if (type === Types.Checkbox) t.boolean(name);
          else if (type === Types.Integer) t.integer(name);
          else if (type === Types.DateTime) t.datetime(name, { precision: 3 });
          else if (isUnique) t.string(name).unique();
          else t.string(name);
        }
      }),
    declare: async (key, table, fields) => knexAdapter(db).createList(key, { table, fields }),
    close: () => db.destroy(),
  };
}
