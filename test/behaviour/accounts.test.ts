import { fork } from 'node:child_process';
import { once } from 'node:events';
import bcryptjs from 'bcryptjs';
import { hashed, PasswordAuthStrategy, Types } from 'passfield';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { codesOf, errorOf } from '../support/errors.js';

const email = 'user@example.com';
const password = 'plum tractor violin';
const NEXT = 'crème brûlée 77';
const resetSecret = 's'.repeat(32);
const codeOf = async (work) => (await errorOf(work)).code;

afterEach(() => vi.useRealTimers());

onEachDatabase('accounts', (backend) => {
  async function withUser(authOptions = {}, ...listOptions) {
    const users = await backend.users(...listOptions);
    const onPasswordChanged = vi.fn();
    const options = { list: users.User, resetSecret, onPasswordChanged, ...authOptions };
    const auth = new PasswordAuthStrategy(options);
    const user = await auth.signUp({ email, password, password_confirm: password });
    const holds = async (text) => bcryptjs.compareSync(text, await users.stored(email));
    return { ...users, auth, options, user, onPasswordChanged, holds };
  }

  it('signs up under the policy, once for each identity', async () => {
    const { auth, rows, holds } = await withUser({}, { keepOnEmpty: true });
    const other = { email: 'other@example.com' };
    expect(await codesOf(auth.signUp({ ...other, password: 'qwerty' }))).toEqual([
      'TOO_SHORT',
      'BLACKLISTED',
    ]);
    expect(await codesOf(auth.signUp({ ...other, password, password_compare: NEXT }))).toEqual([
      'MISMATCH',
    ]);
    for (const empty of ['', null, undefined]) {
      expect(await codesOf(auth.signUp({ ...other, password: empty }))).toEqual(['REQUIRED']);
    }
    expect(await codeOf(auth.signUp({ email: { $ne: null }, password }))).toBe('INVALID_INPUT');
    expect(await codeOf(auth.signUp({ email, password: NEXT }))).toBe('IDENTITY_TAKEN');
    expect([(await rows()).length, await holds(password)]).toEqual([1, true]);

    const race = Array.from({ length: 5 }, () =>
      auth.signUp({ ...other, password }).then(
        () => 'won',
        (error) => error.code,
      ),
    );
    expect((await Promise.all(race)).sort()).toEqual([...Array(4).fill('IDENTITY_TAKEN'), 'won']);
  });

  it('changes a password for whoever knows the current one', async () => {
    const { auth, user, User, onPasswordChanged, holds } = await withUser(
      {},
      { keepOnEmpty: true },
    );
    const change = (currentPassword, newPassword, id = user.id) =>
      auth.changePassword(id, { currentPassword, newPassword });
    expect(await codeOf(change('wrong', NEXT))).toBe('INVALID_PASSWORD');
    expect(await codeOf(change(undefined, NEXT))).toBe('INVALID_PASSWORD');
    expect(await codesOf(change(password, 'password'))).toEqual(['BLACKLISTED']);
    expect(await codesOf(change(password, ''))).toEqual(['REQUIRED']);
    expect(await codesOf(change(password, hashed(bcryptjs.hashSync('weak', 4))))).toEqual([
      'INVALID_TYPE',
    ]);
    expect(await codeOf(change(password, NEXT, { $ne: null }))).toBe('ITEM_NOT_FOUND');
    expect(await codeOf(change('', NEXT, (await User.create({ email: 'unset' })).id))).toBe(
      'NO_PASSWORD_SET',
    );
    expect([await holds(password), onPasswordChanged.mock.calls]).toEqual([true, []]);

    const changed = await change(password, NEXT);
    expect([await holds(NEXT), await changed._.password.compare(NEXT)]).toEqual([true, true]);
    expect(onPasswordChanged.mock.calls).toEqual([[user]]);
  });

  it('lets one of two changes from the same password win', async () => {
    const { auth, user, holds } = await withUser();
    const outcomes = await Promise.all(
      [NEXT, `${NEXT}!`].map((newPassword) =>
        auth.changePassword(user.id, { currentPassword: password, newPassword }).then(
          () => newPassword,
          (error) => error.code,
        ),
      ),
    );
    const winners = outcomes.filter((outcome) => outcome !== 'INVALID_PASSWORD');
    expect([winners.length, await holds(winners[0])]).toEqual([1, true]);
  });

  it('resets once, on any server, and a rejected password does not use the token up', async () => {
    const { auth, options, user, elsewhere, onPasswordChanged, holds, stored } = await withUser();
    const token = await auth.createResetToken(email);
    const payload = Buffer.from(token.split('.')[1], 'base64url').toString();
    expect(payload).not.toContain(email);
    expect(payload).not.toContain((await stored(email)).slice(7, 29));

    const second = new PasswordAuthStrategy({ ...options, list: await elsewhere() });
    expect(await codesOf(second.resetPassword(token, 'password'))).toEqual(['BLACKLISTED']);
    expect(await codesOf(second.resetPassword(token, ''))).toEqual(['REQUIRED']);
    await second.resetPassword(token, NEXT);
    expect(await codeOf(auth.resetPassword(token, password))).toBe('TOKEN_INVALID');
    expect([await holds(NEXT), onPasswordChanged.mock.calls]).toEqual([true, [[user]]]);
  });

  it('kills a token when the password or the identity changes, or after an hour', async () => {
    const { auth, user, User } = await withUser();
    for (const change of [{ password }, { email: 'moved@example.com' }]) {
      const token = await auth.createResetToken(email);
      await User.update(user.id, change);
      expect(await codeOf(auth.resetPassword(token, NEXT))).toBe('TOKEN_INVALID');
    }
    vi.useFakeTimers({ toFake: ['Date'] });
    const token = await auth.createResetToken('moved@example.com');
    vi.advanceTimersByTime(3_599_999);
    expect(await codesOf(auth.resetPassword(token, 'zq9x'))).toEqual(['TOO_SHORT']);
    vi.advanceTimersByTime(1);
    expect(await codeOf(auth.resetPassword(token, NEXT))).toBe('TOKEN_EXPIRED');
  });

  it('refuses a token that was altered, or made for another secret or field', async () => {
    const fields = { pin: { type: Types.Password, workFactor: 4 } };
    const { auth, options, holds, plant, stored } = await withUser({}, {}, { fields });
    await plant(email, await stored(email), 'pin');
    const token = await auth.createResetToken(email);
    const madeWith = (change) =>
      new PasswordAuthStrategy({ ...options, ...change }).createResetToken(email);
    const altered = [...token].map(
      (char, at) => token.slice(0, at) + (char === 'A' ? 'B' : 'A') + token.slice(at + 1),
    );
    const foreign = [
      await madeWith({ resetSecret: 't'.repeat(32) }),
      await madeWith({ secretField: 'pin' }),
    ];
    for (const bad of [...altered, ...foreign, `${token}.`, `${token}=`, '', null, [token]]) {
      expect(await codeOf(auth.resetPassword(bad, NEXT))).toBe('TOKEN_INVALID');
    }
    expect(await holds(password)).toBe(true);
    expect(await codeOf(() => madeWith({ resetSecret: 's'.repeat(31) }))).toBe('INVALID_OPTION');
    expect(await codeOf(() => madeWith({ resetSecret: undefined }))).toBe('INVALID_OPTION');
  });

  it('gives no token for nobody, nor for an item with no password unless allowed', async () => {
    const { auth, options, user, User, holds } = await withUser();
    await User.update(user.id, { password: null });
    for (const identity of [email, 'unknown', { $ne: null }])
      expect(await auth.createResetToken(identity)).toBeNull();
    const inviting = new PasswordAuthStrategy({ ...options, allowResetWithoutPassword: true });
    const token = await inviting.createResetToken(email);
    await inviting.resetPassword(token, NEXT);
    expect(await codeOf(inviting.resetPassword(token, password))).toBe('TOKEN_INVALID');
    expect(await holds(NEXT)).toBe(true);
  });

  it('lets exactly one of 20 uses of a token, from two processes, succeed', async () => {
    const { auth, table, holds } = await withUser();
    const job = { url: backend.url, table, resetSecret, token: await auth.createResetToken(email) };
    const program = new URL('programs/use-token.ts', import.meta.url);
    const servers = ['one', 'two'].map((name) =>
      fork(program, [JSON.stringify({ ...job, name })], { execArgv: ['--import', 'tsx'] }),
    );
    onTestFinished(() => servers.forEach((server) => server.kill()));
    const messages = () => Promise.all(servers.map((server) => once(server, 'message')));
    await messages();
    for (const server of servers) server.send('go');
    const outcomes = (await messages()).flatMap(([message]) => message);
    expect(outcomes.filter(({ code }) => code === 'TOKEN_INVALID')).toHaveLength(19);
    expect(await holds(outcomes.find(({ code }) => !code).password)).toBe(true);
  });
});
