import { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { uniqueName } from '../support/databases.js';
import { codeOf, email, NEXT, password, realUsers } from './strategies.js';

const [laptop, phone] = [{ ip: '192.0.2.1' }, { ip: '192.0.2.2' }];

function redis() {
  const storeClient = new Redis(process.env.REDIS_URL, { keyPrefix: uniqueName('passfield') });
  onTestFinished(() => storeClient.disconnect());
  return (options) => new RateLimiterRedis({ storeClient, ...options });
}

onEachDatabase('the throttle helps the owner', (backend) => {
  async function withUser(throttle) {
    const users = await realUsers(backend, { throttle: { perIdentityAndAddress: 3, ...throttle } });
    const user = await users.User.create({ email, password });
    async function guess(times, caller, identity = email) {
      for (let n = 0; n < times; n++)
        expect(await users.signsIn(identity, 'wrong', caller)).toBe(false);
    }
    return { ...users, user, guess };
  }

  const stores = { database: () => 'database' };
  if (backend.database === 'sqlite') Object.assign(stores, { memory: () => 'memory', redis });

  for (const [name, store] of Object.entries(stores)) {
    describe.skipIf(name === 'redis' && !process.env.REDIS_URL)(`with the ${name} store`, () => {
      it('a reset clears failures from every address, each time', async () => {
        const { user, guess, signsIn, change, reset } = await withUser({
          store: store(),
          perIdentity: 4,
        });
        const elsewhere = { ip: `198.51.100.1` };
        for (const text of [NEXT, password]) {
          await guess(3, laptop);
          await guess(1, elsewhere);
          for (let n = 0; n < 3; n++) await codeOf(change(user.id, 'wrong', text, laptop));
          expect(await codeOf(signsIn(email, password, phone))).toBe('THROTTLED');
          await reset(text, phone);
          expect(await signsIn(email, text, laptop)).toBe(true);
          await change(user.id, text, text, laptop);
        }
        await guess(3, laptop);
        expect(await codeOf(signsIn(email, password, laptop))).toBe('THROTTLED');
      });

      it("a sign-in clears its failures from that address, but not the address's count", async () => {
        const { guess, signsIn } = await withUser({ store: store(), perAddress: 5 });
        const [here, there] = [{ ip: '203.0.113.1' }, { ip: '203.0.113.2' }];
        await guess(3, there);
        for (let round = 0; round < 2; round++) {
          await guess(2, here);
          expect(await signsIn(email, password, here)).toBe(true);
        }
        await guess(1, here, 'other@example.com');
        for (const caller of [here, there])
          expect(await codeOf(signsIn(email, password, caller))).toBe('THROTTLED');
      });
    });
  }

  it("the owner of a look-alike cannot clear somebody else's failures", async () => {
    const { User, auth, guess, signsIn } = await withUser();
    const twin = 'üser@example.com';
    await User.create({ email: twin, password });
    await guess(2, laptop);
    expect(await signsIn(twin, password, laptop)).toBe(true);
    await guess(1, laptop);
    await auth.resetPassword(await auth.createResetToken(twin), NEXT);
    expect(await codeOf(signsIn(email, password, laptop))).toBe('THROTTLED');
  });
});

function storeFaults(backend) {
  it('keeps apart the accounts of two databases that share it, and have the same id', async () => {
    const limiters = {};
    const store = (options) => (limiters[options.keyPrefix] ??= new RateLimiterMemory(options));
    const open = () => realUsers(backend, { throttle: { store, perIdentity: 1 } });
    const [ours, theirs] = [await open(), await open()];
    const { id } = await ours.User.create({ email, password });
    await theirs.User.create({ id, email: 'other@example.com', password });
    await theirs.signsIn('other@example.com', 'wrong');
    expect(await ours.signsIn()).toBe(true);
  });

  it('counts both forms of a domain as one, whether or not the account exists', async () => {
    const { User, signsIn } = await realUsers(backend, { throttle: { perIdentity: 1 } });
    await User.create({ email: 'known@bücher.example', password });
    for (const name of ['known', 'unknown']) {
      await signsIn(`${name}@bücher.example`, 'wrong');
      expect(await codeOf(signsIn(`${name}@xn--bcher-kva.example`, 'wrong'))).toBe('THROTTLED');
    }
  });

  it('a stalled store holds up neither onPasswordChanged nor, for long, the answer', async () => {
    const stall = vi.fn(() => new Promise(() => {}));
    const store = (options) =>
      Object.assign(new RateLimiterMemory(options), { reward: stall, penalty: stall });
    const { User, change, reset, onPasswordChanged } = await realUsers(backend, {
      throttle: { store },
    });
    const { id } = await User.create({ email, password });
    for (const write of [() => change(id, password, NEXT, laptop), () => reset(password, laptop)]) {
      await write();
      expect(onPasswordChanged).toHaveBeenCalledBefore(stall);
      for (const spy of [stall, onPasswordChanged]) spy.mockClear();
    }
  });

  it('a store that failed to open is tried again, and needs only consume and reward', async () => {
    const store = vi.fn((options) => {
      const limiter = new RateLimiterMemory(options);
      return { consume: (key) => limiter.consume(key), reward: (key) => limiter.reward(key) };
    });
    store.mockImplementationOnce(() => JSON.parse('{'));
    const { User, signsIn, reset, onError } = await realUsers(backend, { throttle: { store } });
    await User.create({ email, password });
    await expect(signsIn()).rejects.toThrow(SyntaxError);
    await reset(NEXT);
    expect([await signsIn(email, NEXT), onError.mock.calls]).toEqual([true, []]);
  });
}

onEachDatabase("the throttle's store", storeFaults, ['sqlite']);
