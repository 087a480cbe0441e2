import { once } from 'node:events';
import net from 'node:net';
import bcryptjs from 'bcryptjs';
import { hashed, hashers, Types } from 'passfield';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { connect } from '../support/connect.js';
import { countingEngine } from '../support/counting-engine.js';
import { codesOf } from '../support/errors.js';
import {
  codeOf,
  email,
  NEXT,
  password,
  pepperKey,
  realUsers,
  resetSecret,
  strategyOn,
} from './strategies.js';

const changedAt = 'changed_at';
const LONG_AGO = new Date('2020-01-02T03:04:05.678Z');

afterEach(() => vi.useRealTimers());

onEachDatabase('changedAt', (backend) => {
  it('moves with a change, a reset and an item written back, but not with a rehash', async () => {
    const users = await realUsers(backend, {}, { changedAt, workFactor: 5 });
    const { User, stored, signsIn, change, reset, onPasswordChanged } = users;
    const cheap = hashed(bcryptjs.hashSync(password, 4));
    const { id } = await User.create({ email, password: cheap, changed_at: LONG_AGO });
    const time = async () => new Date(await stored(email, changedAt));
    await signsIn();
    expect([(await stored(email)).slice(0, 7), await time()]).toEqual(['$2b$05$', LONG_AGO]);

    for (const write of [
      () => change(id, password, NEXT),
      () => reset(password),
      async () => User.update(id, { ...(await User.findOne({ id })), password: NEXT }),
    ]) {
      await User.update(id, { changed_at: LONG_AGO });
      const before = Date.now();
      const item = await write();
      expect(item.changed_at).toEqual(await time());
      expect(item.changed_at.getTime()).toBeGreaterThanOrEqual(before);
    }
    expect(onPasswordChanged).toHaveBeenCalledTimes(2);
  });

  it('keeps an invitation dead once a password has been set and cleared', async () => {
    const { User, auth } = await realUsers(
      backend,
      { allowResetWithoutPassword: true },
      { changedAt },
    );
    const { id } = await User.create({ email });
    const token = await auth.createResetToken(email);
    await auth.resetPassword(token, password);
    await User.update(id, { password: null });
    expect(await codeOf(auth.resetPassword(token, NEXT))).toBe('TOKEN_INVALID');
  });
});

onEachDatabase('reset tokens', (backend) => {
  it('can be checked any number of times, and pasted with white space', async () => {
    const { User, auth } = await realUsers(backend, { throttle: { perAddress: 2 } });
    const [user, caller] = [await User.create({ email, password }), { ip: '192.0.2.1' }];
    const token = await auth.createResetToken(email);
    for (const pasted of [token, ` ${token}\r\n`, `\u00a0${token}\t`]) {
      expect(await auth.checkResetToken(pasted, caller)).toEqual(user);
    }
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_600_000 });
    expect(await codeOf(auth.checkResetToken(token))).toBe('TOKEN_EXPIRED');
    vi.useRealTimers();
    await auth.resetPassword(`${token}\n`, NEXT);
    for (const code of ['TOKEN_INVALID', 'TOKEN_INVALID', 'THROTTLED']) {
      expect(await codeOf(auth.checkResetToken(token, caller))).toBe(code);
    }
  });

  it('are signed by the first secret, and verified by all', async () => {
    const { User, auth } = await realUsers(backend);
    await User.create({ email, password });
    const newer = Buffer.alloc(32, 7);
    const under = (secrets) => strategyOn(User, { resetSecret: secrets }).auth;
    const old = await auth.createResetToken(email);
    const fresh = await under([newer, resetSecret]).createResetToken(email);
    await under([newer, resetSecret]).checkResetToken(old);
    await under(newer).checkResetToken(fresh);
    expect(await codeOf(under([newer]).checkResetToken(old))).toBe('TOKEN_INVALID');
    for (const bad of [[], [newer, 'short'], [newer, undefined]]) {
      expect(await codeOf(() => under(bad))).toBe('INVALID_OPTION');
    }
  });

  it('outlive a move to the first pepper key, even in the middle of the reset', async () => {
    const { User, table, auth, stored } = await realUsers(backend, {}, { pepper: pepperKey(1) });
    await User.create({ email, password });
    const token = await auth.createResetToken(email);
    const app = await connect(backend.url);
    onTestFinished(() => app.close());
    const duringHash = vi.fn();
    const hasher = hashers.bcrypt({ engine: countingEngine(duringHash) });
    const pepper = `${pepperKey(2)},${pepperKey(1)}`;
    const rotated = strategyOn(
      await app.declare('User', table, {
        email: { type: Types.Text },
        password: { type: Types.Password, workFactor: 4, pepper, hasher },
      }),
    );
    let moved;
    duringHash.mockImplementationOnce(async () => {
      await rotated.signsIn();
      moved = await stored(email);
    });
    await rotated.auth.resetPassword(token, NEXT);
    expect(moved).toMatch(/^\$pepper\$k2\$/);
    expect(await rotated.signsIn(email, NEXT)).toBe(true);
  });
});

onEachDatabase("the field's rules", (backend) => {
  it('hold on every way in, with the values of the row', async () => {
    const field = {
      validate: (text) => !text.includes('lamps'),
      notSimilarTo: ['email', 'name'],
      minStrength: 3,
    };
    const { User, auth, rows, change, reset } = await realUsers(backend, {}, field);
    const name = 'Quillfeather Zorbanek';
    const { id } = await auth.signUp({ email, name, password });
    const before = await rows();
    for (const write of [
      (text) => auth.signUp({ email: 'other@example.com', name, password: text }),
      (text) => change(id, password, text),
      (text) => reset(text),
      (text) => User.update(id, { password: text }),
    ]) {
      expect(await codesOf(write('seven quiet lamps'))).toEqual(['INVALID_PASSWORD_RULE']);
      expect(await codesOf(write('zorbanek1'))).toEqual(['TOO_SIMILAR', 'TOO_GUESSABLE']);
    }
    expect(await rows()).toEqual(before);
    const renamed = await User.update(id, { name: 'Pat', password: 'zorbanek quillfeather' });
    expect(await renamed._.password.compare('zorbanek quillfeather')).toBe(true);
    const confirmed = await User.update(id, { password: NEXT, password_confirm: NEXT });
    expect(await confirmed._.password.compare(NEXT)).toBe(true);
  });
});

/** A relay to the database. Once armed, it cuts the next update off: before the server, or after. */
async function relayTo(target, table) {
  const url = new URL(target);
  const [host, port] = [url.hostname, Number(url.port)];
  let cut;
  const relay = net.createServer((client) => {
    const server = net.connect(port, host);
    let losesReply = false;
    const close = () => [client, server].forEach((socket) => socket.destroy());
    for (const socket of [client, server]) socket.on('error', close).on('close', close);
    client.on('data', (bytes) => {
      if (cut && bytes.includes('update') && bytes.includes(table)) {
        const when = cut;
        cut = undefined;
        if (when === 'before') return close();
        losesReply = true;
      }
      server.write(bytes);
    });
    server.on('data', (bytes) => (losesReply ? close() : client.write(bytes)));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${relay.address().port}`;
  if (url.protocol === 'mongodb:') url.search = '?directConnection=true&retryWrites=false';
  const app = await connect(url.href);
  onTestFinished(() => app.close().finally(() => relay.close()));
  return { app, arm: (when) => (cut = when) };
}

function lostConnections(backend) {
  it('ends old logins if the write committed, and only then', async () => {
    const { User, table, stored } = await backend.users();
    const { id } = await User.create({ email, password });
    const { app, arm } = await relayTo(backend.url, table);
    const fields = {
      email: { type: Types.Text },
      password: { type: Types.Password, workFactor: 4 },
    };
    const { change, reset, onPasswordChanged, onError } = strategyOn(
      await app.declare('User', table, fields),
    );

    arm('before');
    await expect(change(id, password, NEXT)).rejects.toThrow();
    expect(onPasswordChanged).not.toHaveBeenCalled();
    for (const [write, text] of [
      [() => change(id, password, NEXT), NEXT],
      [() => reset(password), password],
    ]) {
      arm('after');
      await write();
      expect(bcryptjs.compareSync(text, await stored(email))).toBe(true);
    }
    expect([onPasswordChanged.mock.calls.length, onError.mock.calls.length]).toEqual([2, 2]);
  });
}

onEachDatabase('a lost connection', lostConnections, ['postgres', 'mariadb', 'mongodb']);
