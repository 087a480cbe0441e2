import type { Data } from '@passfield/core/internal';
import type { Request, RequestHandler } from 'express';
import { isRecord } from '../is-record.js';
import type { Message } from './options.js';

function bodyOf(req: Request): Data | undefined {
  const body: unknown = req.body;
  if (!isRecord(body)) return undefined;
  // Where they read no body, Express 4's parsers leave an empty object and Express 5's nothing.
  return req.readableDidRead === false && Object.keys(body).length === 0 ? undefined : body;
}

/** Whether a value counts as not given. `0` and `false` do not: they are of the wrong type. */
export function isBlank(value: unknown): value is '' | null | undefined {
  return value == null || value === '';
}

/** A middleware that answers with the message that `check` gives, or passes the request on. */
export function bodyCheck(
  status: number,
  noBodyMessage: Message,
  check: (body: Data) => Message | undefined,
): RequestHandler {
  return (req, res, next) => {
    const body = bodyOf(req);
    const message = body ? check(body) : noBodyMessage;
    if (message === undefined) next();
    else if (typeof message === 'string') res.status(status).send(message);
    else res.status(status).json(message);
  };
}
