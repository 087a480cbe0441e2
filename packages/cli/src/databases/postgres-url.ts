import type * as Pg from 'pg';
import { CONNECT_TIMEOUT_MS } from './table.js';
import {
  ANY,
  contradiction,
  NUMBER,
  oneOf,
  POOL_OPTIONS,
  readOptions,
  readPem,
  type Allowed,
} from './url.js';

const READ_BY_DRIVER: Record<string, Allowed> = {
  host: ANY,
  port: NUMBER,
  user: ANY,
  password: ANY,
  options: ANY,
  application_name: ANY,
  fallback_application_name: ANY,
  statement_timeout: /^\d+$/,
  lock_timeout: /^\d+$/,
  query_timeout: /^\d+$/,
  idle_in_transaction_session_timeout: /^\d+$/,
  ssl: ['true', '1', 'false', '0', 'no-verify'],
  sslmode: ['disable', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'],
  sslcert: ANY,
  sslkey: ANY,
  sslrootcert: ANY,
  sslnegotiation: ['postgres', 'direct'],
  uselibpqcompat: ['true', 'false'],
};

// libpq's, Prisma's and JDBC's.
const READ_HERE: Record<string, Allowed> = {
  schema: /./,
  // Plain names only: the table is looked up here, where no quote or $user is understood.
  currentSchema: /^[^"$]+$/,
  search_path: /^[^"$]+$/,
  connect_timeout: NUMBER,
  sslaccept: ['strict', 'accept_invalid_certs'],
  channel_binding: ['disable', 'prefer', 'require'],
  pgbouncer: ['true', 'false'],
};

const ALWAYS_MET: Record<string, Allowed> = {
  ...POOL_OPTIONS,
  client_encoding: /^utf-?8$/i,
  gssencmode: ['disable', 'prefer'],
  target_session_attrs: ['any'],
};

export interface PostgresSettings {
  readonly client: Pg.ClientConfig & { enableChannelBinding: boolean };
  /** Where to look for the table, in place of the session's search path. */
  readonly schemas: string[] | undefined;
  readonly requiresChannelBinding: boolean;
  /** Whether other clients take turns on the session, so that nothing may be set on it. */
  readonly sharesSession: boolean;
}

type Given = ReturnType<typeof readOptions>;

/** What the URL says of TLS in words that the driver would misread, in the driver's own. */
function translatedTls({ ssl, sslmode, sslaccept }: Given): string {
  const isOff = ssl === 'false' || ssl === '0';
  if (ssl && sslmode && isOff !== (sslmode === 'disable')) throw contradiction(['ssl', 'sslmode']);
  // The driver takes the text "false" for true.
  if (isOff) return '&ssl=0';
  if (!sslaccept || sslmode === 'disable') return '';
  if (sslaccept === 'strict') return '&sslmode=verify-full';
  if (sslmode?.startsWith('verify')) throw contradiction(['sslmode', 'sslaccept']);
  return '&uselibpqcompat=false&sslmode=no-verify';
}

/** @throws `INVALID_OPTION` for an option that would not be obeyed. */
export function postgresSettings(url: string): PostgresSettings {
  const given = readOptions(url, { ...READ_BY_DRIVER, ...READ_HERE, ...ALWAYS_MET });
  // The driver's error for a missing file looks like a missing server's.
  [given.sslcert, given.sslkey, given.sslrootcert].forEach(readPem);
  const path = oneOf(given, ['schema', 'currentSchema', 'search_path']);
  const { schema, connect_timeout: seconds, channel_binding: binding = 'disable' } = given;
  return {
    client: {
      // Of two options with one name, the driver takes the last.
      connectionString: url + translatedTls(given),
      connectionTimeoutMillis: seconds ? Number(seconds) * 1000 : CONNECT_TIMEOUT_MS,
      enableChannelBinding: binding !== 'disable',
    },
    schemas: schema ? [schema] : path?.split(',').map((name) => name.trim()),
    requiresChannelBinding: binding === 'require',
    sharesSession: given.pgbouncer === 'true',
  };
}
