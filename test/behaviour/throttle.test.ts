import { Redis } from 'ioredis';
import { hashers, PasswordAuthStrategy } from 'passfield';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { countingEngine } from '../support/counting-engine.js';
import { uniqueName } from '../support/databases.js';
import { errorOf } from '../support/errors.js';

const email = 'user@example.com';
const password = 'plum tractor violin';
const caller = { ip: '192.0.2.1' };

/** How many of `length` calls, made at once or in turn, ended in each way. */
async function tally(length, call, { inTurn = false } = {}) {
  const counts = {};
  const note = (outcome) => (counts[outcome] = (counts[outcome] ?? 0) + 1);
  const calls = [];
  for (let n = 0; n < length; n++) {
    calls.push(
      call(n).then(
        (result) => note(result?.success === false ? 'failed' : 'ok'),
        (error) => note(error.code),
      ),
    );
    if (inTurn) await calls.at(-1);
  }
  await Promise.all(calls);
  return counts;
}

afterEach(() => vi.useRealTimers());

onEachDatabase('the throttle', (backend) => {
  async function withUser(throttle) {
    const engine = countingEngine();
    const users = await backend.users({ hasher: hashers.bcrypt({ engine }) });
    const user = await users.User.create({ email, password });
    const options = { list: users.User, resetSecret: 's'.repeat(32), throttle };
    return { ...users, user, engine, options, auth: new PasswordAuthStrategy(options) };
  }

  it.each([email, 'unknown@example.com'])(
    'allows ten parallel guesses at %s, in any case',
    async (identity) => {
      const { auth, engine } = await withUser();
      const guess = (n) =>
        auth.validate(
          { email: n % 2 ? identity.toUpperCase() : identity, password: 'wrong' },
          caller,
        );
      const { result, runs } = await engine.measure(() => tally(200, guess));
      expect([result, runs]).toEqual([{ failed: 10, THROTTLED: 190 }, 10]);
      const { retryAfter } = await errorOf(auth.validate({ email: identity, password }, caller));
      expect(retryAfter).toBeGreaterThan(0);
      expect(retryAfter).toBeLessThanOrEqual(900);
      expect((await auth.validate({ email, password }, { ip: '192.0.2.2' })).success).toBe(true);
    },
  );

  it('allows 100 failures for an identity, and 100 for an address', async () => {
    const { auth } = await withUser();
    const spread = (n) => auth.validate({ email, password: 'wrong' }, { ip: `198.51.100.${n}` });
    expect(await tally(120, spread)).toEqual({ failed: 100, THROTTLED: 20 });
    const spray = (n) =>
      auth.validate({ email: `${n}`, password: 'wrong' }, { ip: `2001:db8::${n}` });
    expect(await tally(120, spray)).toEqual({ failed: 100, THROTTLED: 20 });
  });

  it('counts no success, and forgets after 15 minutes', async () => {
    const { auth } = await withUser();
    vi.useFakeTimers({ toFake: ['Date'] });
    const signIn = (text) => () => auth.validate({ email, password: text }, caller);
    expect(await tally(15, signIn(password), { inTurn: true })).toEqual({ ok: 15 });
    expect(await tally(11, signIn('wrong'))).toEqual({ failed: 10, THROTTLED: 1 });
    vi.advanceTimersByTime(899_000);
    expect((await errorOf(signIn(password))).retryAfter).toBe(1);
    vi.advanceTimersByTime(1000);
    expect(await tally(1, signIn(password))).toEqual({ ok: 1 });
  });

  it('limits wrong current passwords, sign-ups and resets', async () => {
    const { auth, user } = await withUser({ perAddress: 20 });
    const change = () =>
      auth.changePassword(user.id, { currentPassword: 'wrong', newPassword: password }, caller);
    expect(await tally(12, change)).toEqual({ INVALID_PASSWORD: 10, THROTTLED: 2 });
    expect(await tally(22, (n) => auth.signUp({ email: `${n}`, password }, caller))).toEqual({
      ok: 20,
      THROTTLED: 2,
    });
    expect(await tally(12, () => auth.signUp({ email, password }))).toEqual({
      IDENTITY_TAKEN: 10,
      THROTTLED: 2,
    });
    for (const identity of [email, 'unknown']) {
      expect(await tally(12, () => auth.createResetToken(identity))).toEqual({
        ok: 10,
        THROTTLED: 2,
      });
    }
    expect(await tally(22, () => auth.resetPassword('bad', password, caller))).toEqual({
      TOKEN_INVALID: 20,
      THROTTLED: 2,
    });
    expect((await auth.validate({ email, password }, caller)).success).toBe(true);
  });

  it('can be turned off', async () => {
    const { auth } = await withUser(false);
    expect(await tally(120, () => auth.validate({ email, password: 'wrong' }, caller))).toEqual({
      failed: 120,
    });
  });

  async function expectSharedCount(store) {
    const { auth, options, elsewhere } = await withUser({ store });
    const servers = [auth, new PasswordAuthStrategy({ ...options, list: await elsewhere() })];
    const signIn = (text) => (n) => servers[n % 2].validate({ email, password: text }, caller);
    expect(await tally(12, signIn(password), { inTurn: true })).toEqual({ ok: 12 });
    expect(await tally(40, signIn('wrong'))).toEqual({ failed: 10, THROTTLED: 30 });
  }

  it('counts for several servers in the database', () => expectSharedCount('database'));

  it.skipIf(!process.env.REDIS_URL)('counts for several servers in Redis', async () => {
    const storeClient = new Redis(process.env.REDIS_URL, { keyPrefix: uniqueName('passfield') });
    onTestFinished(() => storeClient.disconnect());
    await expectSharedCount((options) => new RateLimiterRedis({ storeClient, ...options }));
  });

  it('hashes nothing while its store is down', async () => {
    const down = () => Promise.reject(new Error('The store is down.'));
    const { auth, engine } = await withUser({ store: () => ({ consume: down, reward: down }) });
    const { result, runs } = await engine.measure(() =>
      errorOf(auth.validate({ email, password })),
    );
    expect([result.message, runs]).toEqual(['The store is down.', 0]);
  });
});
