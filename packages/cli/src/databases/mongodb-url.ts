import { Options } from '@passfield/core/internal';
import type * as Mongo from 'mongodb';
import { missingPassword } from './failures.js';
import { CONNECT_TIMEOUT_MS } from './table.js';
import { splitUrl, unknownOption } from './url.js';

/** Drivers word this refusal differently, and some leave the name out, so each option is tried. */
function unsupportedOption(driver: typeof Mongo, url: string): string | undefined {
  const { base, query } = splitUrl(url);
  return [...query.keys()].find((name) => {
    try {
      new driver.MongoClient(`${base}?${encodeURIComponent(name)}=1`);
      return false;
    } catch (error) {
      return /not supported$|unsupported option/.test((error as Error).message);
    }
  });
}

function newClient(driver: typeof Mongo, url: string): Mongo.MongoClient {
  // MONGODB_LOG_ALL would print each update, with its password. Only newer drivers take an option.
  process.env.MONGODB_LOG_COMMAND = 'off';
  const hasTimeout = /serverSelectionTimeoutMS=/i.test(url);
  const options = hasTimeout ? {} : { serverSelectionTimeoutMS: CONNECT_TIMEOUT_MS };
  try {
    return new driver.MongoClient(url, options);
  } catch (error) {
    const name = unsupportedOption(driver, url);
    throw name === undefined ? error : unknownOption(url, name);
  }
}

/** A client that obeys the URL. This driver knows its options, and refuses any other itself. */
export function clientFor(driver: typeof Mongo, url: string, write: boolean): Mongo.MongoClient {
  if (url.includes('#', splitUrl(url).base.length)) throw new URIError();
  const client = newClient(driver, url);
  const { raw, credentials } = client.options;
  if (raw) throw unknownOption(url, 'raw');
  if (
    credentials &&
    /^(DEFAULT|SCRAM|PLAIN)/.test(credentials.mechanism) &&
    !credentials.password
  ) {
    throw missingPassword();
  }
  if (write && String(client.writeConcern?.w) === '0') {
    throw Options.invalidOption(
      'The URL has w=0, so the command could not tell which writes were made. Remove it.',
    );
  }
  return client;
}
