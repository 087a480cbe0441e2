import type { Worker } from 'node:worker_threads';
import { PassfieldError } from './errors.js';
import { locatePackage } from './packages.js';

/** A synchronous function, named so that another thread can load it, and its arguments. */
export interface BlockingCall {
  /** A built-in module, an installed package or an absolute path, as `require` takes it. */
  readonly module: string;
  readonly method: string;
  /** Strings, numbers and bytes, or arrays and plain objects of those. */
  readonly args: readonly unknown[];
}

/** Makes a call on a worker thread. Bytes arrive as a Buffer, on either side. */
export type CallOnThread = (call: BlockingCall) => Promise<unknown>;

/** The call was never made, since its module or its arguments could not reach the thread. */
export class OutOfReach extends Error {}

export interface ThreadEvents {
  ready(): void;
  /** It has had no call for `IDLE_MS`. */
  idle(): void;
  ended(): void;
}

type Reply = { result: unknown } | { error: unknown } | 'out of reach';

/** Starting again costs some 40 ms of a core, a small share of this. */
const IDLE_MS = 3000;

// Source text, since a bundle has no file to start a thread from. The idle timer is on this side,
// where an application's fake timers can neither see it nor stop it.
const SOURCE = `
  const { parentPort } = require('node:worker_threads');
  const idle = setTimeout(() => parentPort.postMessage('idle'), ${IDLE_MS});
  function withBuffers(value) {
    if (value instanceof Uint8Array) return Buffer.from(value.buffer);
    if (typeof value !== 'object' || value === null) return value;
    for (const key of Object.keys(value)) value[key] = withBuffers(value[key]);
    return value;
  }
  function answer({ file, method, args }) {
    let loaded;
    try {
      loaded = require(file);
      return { result: loaded[method](...withBuffers(args)) };
    } catch (error) {
      return typeof loaded?.[method] === 'function' ? { error } : 'out of reach';
    }
  }
  parentPort.on('message', (call) => {
    parentPort.postMessage(answer(call));
    for (const secret of call.secrets) new Uint8Array(secret).fill(0);
    idle.refresh();
  });
  parentPort.postMessage('ready');
`;

/** A worker thread that makes one call at a time, and holds the process open only meanwhile. */
export class OwnThread {
  readonly #worker: Worker;
  #settle: ((reply: Reply) => void) | undefined;

  /** Throws where threads are forbidden. */
  constructor(events: ThreadEvents) {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    // What the application preloads, such as a tracer or a TypeScript loader, is of no use here.
    const env = { ...process.env, NODE_OPTIONS: '' };
    this.#worker = new Worker(SOURCE, { eval: true, execArgv: [], env });
    this.#worker.on('message', (message: Reply | 'ready' | 'idle') => {
      if (message === 'ready' || message === 'idle') events[message]();
      else this.#settle?.(message);
    });
    this.#worker.on('error', () => {}); // 'exit' follows
    this.#worker.on('exit', () => {
      events.ended();
      const message = 'A thread ended while it was hashing. Try again.';
      this.#settle?.({ error: new PassfieldError('HASHER_FAILED', message) });
    });
    this.#worker.unref();
  }

  readonly call: CallOnThread = async (call) => {
    this.#send(call);
    this.#worker.ref();
    const reply = await new Promise<Reply>((resolve) => (this.#settle = resolve));
    this.#settle = undefined;
    this.#worker.unref();
    if (reply === 'out of reach') throw new OutOfReach(call.module);
    if ('error' in reply) throw reply.error;
    return ArrayBuffer.isView(reply.result) ? Buffer.from(reply.result as Buffer) : reply.result;
  };

  end(): void {
    void this.#worker.terminate();
  }

  #send({ module, method, args }: BlockingCall): void {
    const secrets: ArrayBuffer[] = [];
    try {
      const message = { file: fileOf(module), method, args: copyBytes(args, secrets), secrets };
      this.#worker.postMessage(message, secrets);
    } catch {
      throw new OutOfReach(module);
    }
  }
}

const files = new Map<string, string>();

function fileOf(module: string): string {
  if (!files.has(module)) files.set(module, locatePackage(module));
  return files.get(module) as string;
}

/**
 * A small Buffer is a view of a shared slab, all of which would be sent. Each gets memory of its
 * own instead, which is handed over and wiped after the call.
 */
function copyBytes(value: unknown, copies: ArrayBuffer[]): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((inner) => copyBytes(inner, copies));
  if (!ArrayBuffer.isView(value)) {
    const entries = Object.entries(value).map(([key, inner]) => [key, copyBytes(inner, copies)]);
    return Object.fromEntries(entries);
  }
  const copy = new Uint8Array(new ArrayBuffer(value.byteLength));
  copy.set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  copies.push(copy.buffer);
  return copy;
}
