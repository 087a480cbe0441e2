import { passwordField } from 'passfield';
import { afterEach, expect, it, vi } from 'vitest';
import { breachService, sha1 } from '../../../../test/support/breach-service.js';
import { everythingIn } from '../../../../test/support/errors.js';

const LEAKED = 'crème brûlée 77';
const codes = async (checkLeaked, password) =>
  (await passwordField({ checkLeaked }).check(password)).map(({ code }) => code);

afterEach(() => vi.useRealTimers());

it('rejects a leaked password, sending five characters of its digest and no more', async () => {
  const { url, requests } = await breachService({ leaked: [LEAKED] });
  expect(await codes({ url }, LEAKED.normalize('NFD'))).toEqual(['COMPROMISED']);
  expect(requests.map((request) => request.url)).toEqual([`/range/${sha1(LEAKED).slice(0, 5)}`]);
  expect(requests[0].headers['add-padding']).toBe('true');
  expect(JSON.stringify(requests)).not.toContain(sha1(LEAKED).slice(5, 12));
  expect(await codes({ url }, 'plum tractor violin')).toEqual([]);
});

it('takes a padding row for no hit', async () => {
  const { url, requests } = await breachService({ padded: [LEAKED] });
  const onError = vi.fn();
  expect(await codes({ url, onError }, LEAKED)).toEqual([]);
  expect([requests.length, onError.mock.calls.length]).toEqual([1, 0]);
});

it('asks only once the other rules pass', async () => {
  const { url, requests } = await breachService({ leaked: ['zq9x'] });
  expect(await codes({ url }, 'zq9x')).toEqual(['TOO_SHORT']);
  expect(requests).toEqual([]);
});

it.each([
  ['never answers', () => {}],
  ['stalls in the body', (response) => response.write('00')],
  ['answers 503', (response, body) => response.writeHead(503).end(body)],
  ['answers with a page', (response) => response.end('<html>Sign in to this network</html>')],
  ['hangs up', (response) => response.destroy()],
  ['is gone', undefined],
])('fails open, and says so, if the service %s', async (_, answer) => {
  const { url, stop } = await breachService({ leaked: [LEAKED], answer });
  if (!answer) await stop();
  const onError = vi.fn(() => Promise.reject(new Error('the listener fails too')));
  vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  expect(await codes({ url, onError, timeoutMs: 200 }, LEAKED)).toEqual([]);
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ code: 'LEAK_CHECK_FAILED' })]]);
  expect(everythingIn(onError.mock.calls)).not.toContain(sha1(LEAKED).slice(0, 5));
});

it('waits 3 s by default, even for a fetch that ignores the signal', async () => {
  vi.useFakeTimers();
  const onError = vi.fn();
  const verdict = codes({ fetch: () => new Promise(() => {}), onError }, LEAKED);
  await vi.advanceTimersByTimeAsync(2999);
  expect(onError).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(await verdict).toEqual([]);
  expect(onError).toHaveBeenCalledOnce();
});
