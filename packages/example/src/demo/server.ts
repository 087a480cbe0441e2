import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { openUsers } from '../database.js';
import { createApp } from './app.js';
import { assets } from './assets.js';
import { seed } from './seed.js';
import { fields } from './user.js';

const HOST = '127.0.0.1';
const TABLE = 'passfield_demo_users';

export interface DemoOptions {
  /** 0 takes any free port. */
  readonly port: number;
  readonly databaseUrl: string | undefined;
  sendResetLink(email: string, link: string): void;
}

export interface Demo {
  readonly origin: string;
  readonly database: string;
  readonly adminPassword: string;
  stop(): Promise<void>;
}

export async function startDemo({ port, databaseUrl, sendResetLink }: DemoOptions): Promise<Demo> {
  const files = await assets();
  const users = await openUsers(databaseUrl, TABLE, fields);
  const server = createServer();
  const stop = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    await users.close();
  };
  try {
    // Before seeding, so that a second start on a busy port leaves the first one's password alone.
    await once(server.listen(port, HOST), 'listening');
    const origin = `http://${HOST}:${(server.address() as AddressInfo).port}`;
    const { adminId, adminPassword } = await seed(users.User);
    server.on('request', createApp({ User: users.User, adminId, origin, sendResetLink }, files));
    return { origin, database: users.description, adminPassword, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
