// For the calls that we make on the native driver ourselves.
import type { mongo } from 'mongoose';
import type { HostModel } from './types.js';

const DUPLICATE_KEY = 11000;

export function isDuplicateKey(error: unknown): boolean {
  const { code, cause } = (error ?? {}) as { code?: unknown; cause?: { code?: unknown } };
  return code === DUPLICATE_KEY || cause?.code === DUPLICATE_KEY;
}

/** The native database, waiting for the connection as long as a write would. */
export async function databaseOf({ db: connection, base }: HostModel): Promise<mongo.Db> {
  if (!connection.db) await connection._waitForConnect();
  if (connection.db) return connection.db;
  throw new base.Error('Cannot write a password before the connection is open.');
}

/** The session of `transactionAsyncLocalStorage`, which the native driver does not know of. */
export function ambientSession({ base }: HostModel): mongo.ClientSession | undefined {
  const { transactionAsyncLocalStorage: storage } = base as {
    transactionAsyncLocalStorage?: { getStore(): { session?: mongo.ClientSession } | undefined };
  };
  return storage?.getStore()?.session;
}
