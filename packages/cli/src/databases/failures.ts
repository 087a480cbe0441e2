// A driver's message can quote the row, the statement or the URL, so only its code is ever shown.
import { PassfieldError } from '@passfield/core';

const NO_PASSWORD =
  'The database asks for a password, and --url has none. Add it as user:password@host.';
const READ_ONLY_VIEW =
  'This is a view that cannot be written to. Give --table the table behind it.';
const NO_TLS =
  'The URL asks for TLS, and the server does not offer it. Turn it on there, or change --url.';
const NO_KEY_RETRIEVAL =
  "MySQL's sign-in needs TLS or the server's public key, which the driver will not fetch unprotected. Add ssl-mode=REQUIRED to --url or, on a network that you trust, allowPublicKeyRetrieval=true.";

/** Causes that have no code of their own. */
const ADVICE_BY_MESSAGE: readonly (readonly [RegExp, string])[] = [
  [/client password must be a|\(using password: NO\)$|requires authentication$/, NO_PASSWORD],
  [
    /^cannot (modify .* because it is a view$|update (column .* of )?view |change materialized view )/s,
    READ_ONLY_VIEW,
  ],
  [/^(The server does not support SSL|Server does not support secure)/, NO_TLS],
  [/needs the server's RSA public key/, NO_KEY_RETRIEVAL],
];

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /^(ERR_INVALID_URL|URIError|MongoParseError|MongoInvalidArgumentError|Mongo(API|Runtime)Error)$/,
    'The URL cannot be read. Check --url, and percent-encode any of @ : / ? # % in its password.',
  ],
  [
    /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|E(HOST|NET)UNREACH|ENOENT|MongoServerSelectionError)$/,
    'The database server does not answer. Check the host and port in --url, and that it is running.',
  ],
  [
    /^(28P01|28000|ER_ACCESS_DENIED\w*|AuthenticationFailed|MongoMissingCredentialsError)$/,
    'The database refused the sign-in. Check the user and password in --url.',
  ],
  [
    /^(3D000|ER_BAD_DB_ERROR|ER_NO_DB_ERROR|InvalidNamespace)$/,
    'The server has no such database. Check the name that follows the host in --url.',
  ],
  [
    /^(42501|ER_(DB|TABLE|COLUMN)ACCESS_DENIED_ERROR|Unauthorized)$/,
    'This user lacks a permission. Use one that can read the table and, for --write, update it.',
  ],
  [
    /^(25006|ER_OPTION_PREVENTS_STATEMENT|ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION|NotWritablePrimary)$/,
    'The database is read-only. Point --url at the primary.',
  ],
  [/^(ER_NON_UPDATABLE_TABLE|ER_NONUPDATEABLE_COLUMN)$/, READ_ONLY_VIEW],
  [
    /^SQLITE_(READONLY|CANTOPEN|PERM)/,
    'SQLite lacks access. Check the permissions of the file and of its folder, which holds the journal.',
  ],
  [
    /^SQLITE_(NOTADB|CORRUPT)/,
    'The file is not a SQLite database, or is encrypted or damaged. Check the path in --url.',
  ],
  [
    /^(SQLITE_BUSY\w*|40001|40P01|55P03|57014|ER_LOCK_DEADLOCK|ER_LOCK_WAIT_TIMEOUT)$/,
    'Another connection holds a lock. Nothing is half written: run the command again.',
  ],
  // mysql2 knows MariaDB's 4025, a failed CHECK, by the name that MySQL gives that number.
  [
    /^(23\d{3}|22001|P0001|SQLITE_CONSTRAINT\w*|ER_(CHECK_)?CONSTRAINT\w*|ER_INNODB_AUTOEXTEND_SIZE_OUT_OF_RANGE|ER_SIGNAL_EXCEPTION|ER_DATA_TOO_LONG|121)$/,
    'A constraint, trigger or validator refused the hash. Change it to allow the new values.',
  ],
  [
    /CERT|SSL|TLS|SIGNATURE/,
    'The TLS connection failed. Check the certificate and the TLS settings in --url.',
  ],
];

const FALLBACK =
  'The database call failed. Check --url and the server log. Nothing is half written, so it is safe to run again.';

export const missingPassword = (): PassfieldError =>
  new PassfieldError('DATABASE_FAILED', NO_PASSWORD);

/** The error to show for anything that was thrown: ours as it is, any other by its code alone. */
export function explain(error: unknown): PassfieldError {
  if (error instanceof PassfieldError) return error;
  const { codeName, code, name, message } = Object(error) as Record<string, unknown>;
  const codes = [codeName, code, name]
    .filter((given) => given !== undefined)
    .map(String)
    .filter((given) => /^\w{1,60}$/.test(given) && given !== 'Error');
  const advice =
    ADVICE_BY_MESSAGE.find(([pattern]) => pattern.test(String(message)))?.[1] ??
    ADVICE.find(([pattern]) => codes.some((given) => pattern.test(given)))?.[1];
  const suffix = codes[0] ? ` (${codes[0]})` : '';
  return new PassfieldError('DATABASE_FAILED', (advice ?? FALLBACK) + suffix);
}
