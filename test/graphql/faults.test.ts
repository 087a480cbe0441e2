import { graphql } from 'graphql';
import { createSchema } from 'graphql-yoga';
import { passwordSchema } from 'passfield/graphql';
import { expect, test } from 'vitest';
import { accounts, EMAIL, PASSWORD } from '../express/accounts.js';
import { onEachDatabase } from '../support/backends.js';
import { everythingIn } from '../support/errors.js';
import { call } from './api.js';

const CREDENTIALS = { email: EMAIL, password: PASSWORD };

function databaseFaults(backend) {
  test('holds no password or hash, on a server that masks nothing', async () => {
    const { auth } = await accounts(backend);
    const schema = createSchema(passwordSchema({ auth, isAdmin: () => true, ip: () => null }));
    const data = { ...CREDENTIALS, name: 'wider than its column '.repeat(20) };
    for (const field of [
      `${call('signUp', data)} { ok }`,
      `${call('createUser', { data })} { id }`,
    ]) {
      const { errors } = await graphql({ schema, source: `mutation { ${field} }` });
      expect(errors[0].message).toContain('too long');
      expect(everythingIn(errors[0].originalError)).not.toMatch(/Tangerine|\$2b\$/);
    }
  });
}

onEachDatabase("a database's error", databaseFaults, ['postgres', 'mariadb']);
