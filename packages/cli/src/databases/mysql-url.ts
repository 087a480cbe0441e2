import { Options } from '@passfield/core/internal';
import type * as Mysql from 'mysql2/promise';
import { CONNECT_TIMEOUT_MS } from './table.js';
import {
  ANY,
  contradiction,
  NUMBER,
  oneOf,
  POOL_OPTIONS,
  readOptions,
  readPem,
  splitUrl,
  type Allowed,
} from './url.js';

const anyValue = (names: string): Record<string, Allowed> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, ANY]));

const READ_BY_DRIVER = anyValue(`allowPublicKeyRetrieval serverPublicKey enableCleartextPlugin
  insecureAuth password1 password2 password3 compress flags localAddress connectAttributes
  enableKeepAlive keepAliveInitialDelay maxAllowedPacket maxPreparedStatements disableEval`);

// The spellings of MySQL's own clients, of JDBC and of Prisma.
const MODE = ['ssl-mode', 'ssl_mode', 'sslmode', 'sslMode'];
const AUTHORITY = ['ssl-ca', 'ssl_ca', 'sslca', 'sslcert'];
const CERTIFICATE = ['ssl-cert', 'ssl_cert'];
const KEY = ['ssl-key', 'ssl_key'];
const SOCKET = ['socketPath', 'socket'];

const READ_HERE: Record<string, Allowed> = {
  ...anyValue([...MODE, ...AUTHORITY, ...CERTIFICATE, ...KEY, ...SOCKET].join(' ')),
  ...anyValue('ssl host user password database'),
  port: NUMBER,
  sslaccept: ['strict', 'accept_invalid_certs'],
  connectTimeout: NUMBER,
  connect_timeout: NUMBER,
};

// These size a pool or shape an application's results. The command has one connection, and asks
// for every value as text or bytes.
const WITHOUT_BEARING: Record<string, Allowed> = {
  ...POOL_OPTIONS,
  ...anyValue(`connectionLimit queueLimit waitForConnections maxIdle idleTimeout timezone
    dateStrings decimalNumbers supportBigNumbers bigNumberStrings jsonStrings stringifyObjects
    typeCast nestTables rowsAsArray namedPlaceholders multipleStatements trace`),
  charset: /^utf-?8/i,
  debug: ['false'],
};

const MODES = new Map<string, Mysql.SslOptions | undefined>([
  ['DISABLED', undefined],
  ['PREFERRED', { rejectUnauthorized: false }],
  ['REQUIRED', { rejectUnauthorized: false }],
  ['VERIFY_CA', { rejectUnauthorized: true }],
  ['VERIFY_IDENTITY', { rejectUnauthorized: true, verifyIdentity: true }],
]);

export interface MysqlSettings {
  readonly connection: Mysql.ConnectionOptions;
  /** Whether a server that has no TLS will do. */
  readonly mayGoWithoutTls: boolean;
}

type Given = ReturnType<typeof readOptions>;

/** The TLS mode, by MySQL's name for it, that the options ask for or imply. */
function modeOf(given: Given): string | undefined {
  const named = oneOf(given, MODE)?.toUpperCase();
  if (named !== undefined && !MODES.has(named)) {
    throw Options.invalidOption(`The URL's ssl-mode takes: ${[...MODES.keys()].join(', ')}.`);
  }
  if (given.sslaccept === undefined) {
    if (named === 'DISABLED') return named;
    // As in MySQL's clients, an authority is there to be checked against.
    if (oneOf(given, AUTHORITY)) return named === 'VERIFY_IDENTITY' ? named : 'VERIFY_CA';
    return named ?? (oneOf(given, CERTIFICATE) || oneOf(given, KEY) ? 'REQUIRED' : undefined);
  }
  const accepted = given.sslaccept === 'strict' ? 'VERIFY_IDENTITY' : 'REQUIRED';
  if (named === undefined || named === 'REQUIRED' || named === accepted) return accepted;
  throw contradiction(['ssl-mode', 'sslaccept']);
}

/** The driver's own `ssl`: JSON, or the name of a profile. It takes no bare `true`. */
function driverTls(ssl: string): Mysql.ConnectionOptions['ssl'] {
  if (ssl === 'true' || ssl === '1') return {};
  if (ssl === 'false' || ssl === '0') return undefined;
  if (ssl === 'Amazon RDS') return ssl;
  try {
    if (ssl.startsWith('{')) return JSON.parse(ssl) as Mysql.SslOptions;
  } catch {
    // Refused below.
  }
  throw Options.invalidOption("The URL's ssl takes true, false, a JSON object or Amazon RDS.");
}

function tlsOf(given: Given, mode: string | undefined): Mysql.ConnectionOptions['ssl'] {
  const own = given.ssl === undefined ? undefined : driverTls(given.ssl);
  if (mode === undefined) return own;
  const asked = MODES.get(mode);
  if (given.ssl !== undefined && !own !== !asked) throw contradiction(['ssl', 'ssl-mode']);
  if (!asked || typeof own === 'string') return own;
  const [ca, cert, key] = [AUTHORITY, CERTIFICATE, KEY].map((one) => readPem(oneOf(given, one)));
  // Where both speak, the stricter has its way.
  const rejectUnauthorized = asked.rejectUnauthorized || (own && own.rejectUnauthorized !== false);
  return { ca, cert, key, ...own, ...asked, rejectUnauthorized: Boolean(rejectUnauthorized) };
}

/** @throws `INVALID_OPTION` for an option that would not be obeyed. */
export function mysqlSettings(url: string): MysqlSettings {
  const uri = new URL(splitUrl(url).base);
  // A bare "/" in the password would turn its end into the database's name.
  if (uri.pathname.includes('@')) throw new URIError();
  const given = readOptions(url, { ...READ_BY_DRIVER, ...READ_HERE, ...WITHOUT_BEARING });
  for (const [name, value = ''] of Object.entries(given)) {
    if (name in READ_BY_DRIVER) uri.searchParams.set(name, value);
  }
  const { host, port, user, password, database, connectTimeout, connect_timeout: seconds } = given;
  const mode = modeOf(given);
  return {
    connection: {
      // The driver takes from the URL whatever is left undefined.
      uri: uri.href,
      ...{ host, port: port ? Number(port) : undefined, user, password, database },
      socketPath: oneOf(given, SOCKET),
      ssl: tlsOf(given, mode),
      charset: 'utf8mb4',
      connectTimeout: seconds
        ? Number(seconds) * 1000
        : Number(connectTimeout ?? CONNECT_TIMEOUT_MS),
    },
    mayGoWithoutTls: mode === 'PREFERRED' && given.ssl === undefined,
  };
}
