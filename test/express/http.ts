import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Serves a handler on loopback for one test, and gives a client for it. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));
  const { port } = server.address();

  /** A body is sent as it is: with its length, or in chunks. */
  async function send(method, path, { body = undefined, headers = {}, chunked = false } = {}) {
    const framing = chunked
      ? { 'transfer-encoding': 'chunked' }
      : { 'content-length': Buffer.byteLength(body ?? '') };
    const host = '127.0.0.1';
    const sent = request({ host, port, method, path, headers: { ...framing, ...headers } });
    const [response] = await once(sent.end(body), 'response');
    const content = await text(response);
    const isJson = response.headers['content-type']?.includes('json');
    return {
      status: response.statusCode,
      headers: response.headers,
      text: content,
      body: isJson ? JSON.parse(content) : content,
    };
  }
  const postRaw = (path, body, { headers = {}, chunked = false } = {}) =>
    send('POST', path, {
      body,
      chunked,
      headers: { 'content-type': 'application/json', ...headers },
    });
  return {
    send,
    postRaw,
    get: (path) => send('GET', path),
    post: (path, data, headers = {}) => postRaw(path, JSON.stringify(data), { headers }),
  };
}
