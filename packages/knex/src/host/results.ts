import type { Session } from './side-query.js';
import type { Runner } from './types.js';

/** Sees the result of one statement, or each row of its stream. */
export interface Reader {
  /** What it has to learn before the statement is sent. */
  readonly prepare?: ((session: Session) => Promise<void>) | undefined;
  /** Stands around the application's `postProcessResponse`, and so before any listener. */
  read(result: unknown, postProcess: (result: unknown) => unknown): unknown;
}

/** A runner asks its client to post-process, so this one gets a client of its own. */
export function readWith(runner: Runner, reader: Reader | undefined): Runner {
  if (!reader) return runner;
  const { client } = runner;
  runner.client = Object.create(client) as typeof client;
  runner.client.postProcessResponse = (result, queryContext) =>
    reader.read(result, (rows) => client.postProcessResponse(rows, queryContext));
  return runner;
}
