import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

export const sha1 = (text: string) => createHash('sha1').update(text).digest('hex').toUpperCase();

/**
 * A range API on loopback, for one test. `padded` passwords appear with the count 0. `answer`
 * replaces the way in which the right body is sent.
 */
export async function breachService({
  leaked = [],
  padded = [],
  answer = (response, body) => response.end(body),
} = {}) {
  const requests = [];
  const rows = [
    ...leaked.map((text) => [sha1(text), 42]),
    ...padded.map((text) => [sha1(text), 0]),
  ];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, headers: request.headers });
    const prefix = request.url.split('/').at(-1);
    const lines = rows
      .filter(([digest]) => digest.startsWith(prefix))
      .map(([digest, count]) => `${digest.slice(5)}:${count}`);
    answer(response, [`${'0'.repeat(35)}:3`, ...lines].join('\r\n'));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}/range/`, requests, stop };
}
