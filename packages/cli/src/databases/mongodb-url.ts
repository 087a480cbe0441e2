import { Options } from '@passfield/core/internal';
import type * as Mongo from 'mongodb';
import { CONNECT_TIMEOUT_MS } from './table.js';
import { splitUrl, unknownOption } from './url.js';

/** A client that obeys the URL. This driver knows its options, and refuses any other itself. */
export function clientFor(driver: typeof Mongo, url: string, write: boolean): Mongo.MongoClient {
  if (url.includes('#', splitUrl(url).base.length)) throw new URIError();
  const names = [...splitUrl(url).query.keys()];
  const spelled = (name: string): string | undefined =>
    names.find((given) => given.toLowerCase() === name.toLowerCase());
  // MONGODB_LOG_ALL would print each update, with its password. Only newer drivers take an option.
  process.env.MONGODB_LOG_COMMAND = 'off';

  let client: Mongo.MongoClient;
  try {
    const timeout = { serverSelectionTimeoutMS: CONNECT_TIMEOUT_MS };
    client = new driver.MongoClient(url, spelled('serverSelectionTimeoutMS') ? {} : timeout);
  } catch (error) {
    const refused = /^options? ([^\s,]+).* not supported$/.exec((error as Error).message)?.[1];
    throw refused ? unknownOption(url, spelled(refused) ?? '') : error;
  }
  if (client.options.raw) throw unknownOption(url, 'raw');
  if (write && String(client.writeConcern?.w) === '0') {
    throw Options.invalidOption(
      'The URL has w=0, so the command could not tell which writes were made. Remove it.',
    );
  }
  return client;
}
