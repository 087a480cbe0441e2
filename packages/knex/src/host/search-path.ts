// A transaction that sets its own search path reads other tables under the same names.
import { pendingOn } from './turns.js';
import type { Client, Raw } from './types.js';

const MOVES = /\bsearch_path\b|^\s*(?:set\s+(?:local\s+)?schema|use)\s/i;

// By their line of statements, which savepoints share.
const moved = new WeakSet<object>();

export function noteSearchPath(client: Client, { sql }: Raw): void {
  if (client.transacting && MOVES.test(String(sql))) moved.add(pendingOn(client).line);
}

/** What stands for the client's transaction, if that has set a search path. */
export function movedTransaction(client: Client): object | undefined {
  const line = client.transacting ? pendingOn(client).line : undefined;
  return line && moved.has(line) ? line : undefined;
}
