import { createSchema, createYoga } from 'graphql-yoga';
import { passwordSchema } from 'passfield/graphql';
import { accounts } from '../express/accounts.js';
import { serve } from '../express/http.js';

export const ADMIN = { 'x-admin': 'yes' };

/** Yoga over a strategy. Headers stand in for a session. */
export async function serveSchema(auth, options = {}, own = { typeDefs: [], resolvers: [] }) {
  const { typeDefs, resolvers } = passwordSchema({
    auth,
    currentUserId: ({ request }) => request.headers.get('x-user'),
    isAdmin: async ({ request }) => request.headers.has('x-admin'),
    ...options,
  });
  const schema = createSchema({
    typeDefs: [typeDefs].concat(own.typeDefs),
    resolvers: [resolvers].concat(own.resolvers),
  });
  const { post } = await serve(createYoga({ schema, logging: false }));
  const run = async (query, headers = {}, variables = {}) =>
    (await post('/graphql', { query, variables }, headers)).body;
  const dataOf = async (query, headers) => {
    const { data, errors } = await run(query, headers);
    if (errors) throw new Error(JSON.stringify(errors));
    return data.answer;
  };
  return {
    run,
    ask: (field, headers = ADMIN) => dataOf(`{ answer: ${field} }`, headers),
    /** One mutation that answers with `ok` and `error`, and with `more`. */
    mutate: (name, args, { headers = {}, more = '' } = {}) =>
      dataOf(`mutation { answer: ${call(name, args)} { ${RESPONSE} ${more} } }`, headers),
  };
}

export async function api(backend, { schema = {}, own = undefined, ...rest } = {}) {
  const setup = await accounts(backend, rest);
  return { ...setup, ...(await serveSchema(setup.auth, schema, own)) };
}

const RESPONSE = 'ok error { code developerMessage weakPasswordReasons }';

function literal(value) {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, inner]) => `${key}: ${literal(inner)}`);
  return `{${entries.join(', ')}}`;
}

/** A field with its arguments written as GraphQL literals. */
export const call = (name, args) => `${name}(${literal(args).slice(1, -1)})`;

export const OK = { ok: true, error: null };

export const failed = (code, developerMessage, weakPasswordReasons = null) => ({
  ok: false,
  error: { code, developerMessage, weakPasswordReasons },
});
