import type { ErrorRequestHandler, RequestHandler } from 'express';
import { showError } from '../views/error.js';

export const notFound: RequestHandler = (_req, res) =>
  showError(res, 404, 'Page not found', 'There is nothing at this address.');

export const errorPage: ErrorRequestHandler = (error, _req, res, next) => {
  if (res.headersSent) return next(error);
  const { code, status = 500 } = error as { code?: string; status?: number };
  if (code === 'EBADCSRFTOKEN') {
    showError(res, 403, 'This form has expired', 'Go back, reload the page and try again.');
  } else if (status >= 400 && status < 500) {
    // Not logged: the body parser's errors can hold the body, password and all.
    showError(res, status, 'Request not understood', 'It was malformed or too large.');
  } else {
    console.error(error);
    showError(res, 500, 'Something went wrong', 'The details are in the terminal.');
  }
};
