import { isUtf8 } from 'node:buffer';
import type { Data } from '@passfield/core/internal';
import express, { type ErrorRequestHandler, type Request, type Response } from 'express';
import { isRecord } from '../is-record.js';
import { invalidInput, refusal, type Refusal } from './refusals.js';

const MAX_BODY_BYTES = 16 * 1024;

const TOO_LARGE = refusal(413, 'payload-too-large', 'The request body is too large.');
const NOT_JSON = refusal(415, 'unsupported-media-type', 'Send the body as application/json.');
const MALFORMED = invalidInput('The request body must be a JSON object.');

// By body-parser's `type`. Its errors hold the body and quote it, so none is ever passed on.
const PARSER_REFUSALS = new Map<unknown, Refusal>([
  ['entity.too.large', TOO_LARGE],
  ['entity.parse.failed', MALFORMED],
  ['charset.unsupported', NOT_JSON],
  ['encoding.unsupported', NOT_JSON],
]);

function parserRefusal(error: unknown): Refusal | undefined {
  return PARSER_REFUSALS.get((error as { type?: unknown } | null)?.type);
}

/**
 * Answers for a body parser of the application's that failed ahead of the routes. Express takes
 * such an error past every router to its own handler, which logs a piece of the body.
 *
 * @example
 * app.use(express.json());
 * app.use('/auth', authRouter(auth), bodyErrorHandler());
 */
export function bodyErrorHandler(): ErrorRequestHandler {
  return (error, _req, res, next) => {
    const answer = parserRefusal(error);
    if (answer) answer.send(res);
    else next(error);
  };
}

const parseJson = express.json({
  limit: MAX_BODY_BYTES,
  // Decoding turns every bad byte into U+FFFD, which would make different passwords equal.
  verify(_req, _res, bytes) {
    if (!isUtf8(bytes)) throw new Error('The body is not UTF-8.');
  },
});

function parseStream(req: Request, res: Response): Promise<unknown> {
  return new Promise((resolve, reject) => {
    parseJson(req, res, (error?: unknown) => {
      if (error) reject(parserRefusal(error) ?? MALFORMED);
      else resolve(req.body);
    });
  });
}

function orMalformed<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw MALFORMED;
  }
}

/** What an earlier parser left: an object, or the text or bytes of `express.text()` or `raw()`. */
function takeParsed({ body, headers }: Request): unknown {
  const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
  // A chunked or compressed body is gone by now, so what it held is measured in its place.
  if (headers['content-length'] === undefined || headers['content-encoding'] !== undefined) {
    const content = isRaw ? body : orMalformed(() => JSON.stringify(body ?? null));
    if (Buffer.byteLength(content) > MAX_BODY_BYTES) throw TOO_LARGE;
  }
  return isRaw ? orMalformed(() => JSON.parse(String(body))) : body;
}

/** The request's JSON object, whether or not the application has parsed it already. */
export async function readBody(req: Request, res: Response): Promise<Data> {
  const length = Number(req.headers['content-length'] ?? 0);
  if (length > MAX_BODY_BYTES) throw TOO_LARGE;
  // A page on another site can post a form with the visitor's cookies, but cannot give it this type.
  if (!/^application\/json\s*(;|$)/i.test(req.headers['content-type'] ?? '')) {
    if (length > 0 || req.headers['transfer-encoding']) throw NOT_JSON;
    return {};
  }
  const isUnread = req.readable && !req.readableDidRead;
  const body = (isUnread ? await parseStream(req, res) : takeParsed(req)) ?? {};
  if (!isRecord(body)) throw MALFORMED;
  return body;
}
