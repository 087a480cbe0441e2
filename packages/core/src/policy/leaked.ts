import { createHash } from 'node:crypto';
import { gate } from '../base/concurrency.js';
import { PassfieldError } from '../base/errors.js';
import { report } from '../base/report.js';

/** How the Have I Been Pwned range API, or a mirror of it, is asked. */
export interface LeakCheckOptions {
  /** The five-character prefix is appended to this. */
  readonly url?: string;
  /** For the whole answer, body included. Default: 3,000. */
  readonly timeoutMs?: number;
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Told when the check fails; the password is then accepted. */
  readonly onError?: (error: Error) => unknown;
}

const RANGE_API = 'https://api.pwnedpasswords.com/range/';
// A real answer is some tens of kilobytes.
const MAX_BODY_BYTES = 4 * 1024 * 1024;
const ROW = /^([0-9A-F]{35}):(\d+)$/i;

/** Batches share these places, so an import cannot flood the service. */
export const batchLeakChecks = gate(8);

function failure(reason: string): PassfieldError {
  return new PassfieldError('LEAK_CHECK_FAILED', `The breach check was skipped: ${reason}.`);
}

async function readBody(response: Response): Promise<string> {
  if (!response.body) return response.text();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw failure('the answer was too large');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

async function lookUp(
  password: string,
  { url = RANGE_API, fetch = globalThis.fetch }: LeakCheckOptions,
  signal: AbortSignal,
): Promise<boolean> {
  const digest = createHash('sha1').update(password).digest('hex').toUpperCase();
  const headers = { 'Add-Padding': 'true', 'User-Agent': 'passfield' };
  const response = await fetch(url + digest.slice(0, 5), { headers, signal });
  if (!response.ok) throw failure(`the service answered ${response.status}`);
  const lines = (await readBody(response)).split('\n').map((line) => line.trim());
  const rows = lines.filter(Boolean).map((line) => ROW.exec(line));
  // Padding rows have the count 0.
  if (rows.some((row) => row?.[1]?.toUpperCase() === digest.slice(5) && Number(row[2]) > 0)) {
    return true;
  }
  if (rows.includes(null)) throw failure('the answer was no list of hashes');
  return false;
}

/** Whether a password is in a known breach. Fails open: any fault is reported and gives false. */
export async function isLeaked(password: string, options: LeakCheckOptions): Promise<boolean> {
  const { timeoutMs = 3000 } = options;
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  // A race as well as a signal, since the caller's own fetch may ignore the signal.
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(failure(`no answer within ${timeoutMs} ms`)), timeoutMs);
  });
  try {
    return await Promise.race([lookUp(password, options, controller.signal), deadline]);
  } catch (error) {
    // A fetch error can quote the URL, and with it part of the password's digest.
    const code = (error as { cause?: { code?: unknown } } | null)?.cause?.code;
    const reason = `the service could not be reached${typeof code === 'string' ? ` (${code})` : ''}`;
    report(options.onError, error instanceof PassfieldError ? error : failure(reason));
    return false;
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
