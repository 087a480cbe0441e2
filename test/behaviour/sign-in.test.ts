import bcryptjs from 'bcryptjs';
import { hashed, hashers, PasswordAuthStrategy, Types } from 'passfield';
import { expect, it, vi } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { countingEngine } from '../support/counting-engine.js';
import { everythingIn } from '../support/errors.js';

const email = 'user@example.com';
const password = 'plum tractor violin';
const FAILURE = { success: false, message: '[passwordAuth:failure] Authentication failed' };
const strategy = (list, options) => new PasswordAuthStrategy({ list, throttle: false, ...options });

onEachDatabase('signing in', (backend) => {
  it('gives the item for the right password, without the policy', async () => {
    const { User } = await backend.users({ minLength: 30 });
    const { id } = await User.create({ email, password: hashed(bcryptjs.hashSync('qwerty', 4)) });
    const result = await strategy(User).validate({ email, password: 'qwerty' });
    expect(result).toMatchObject({ success: true, item: { id, email, password_is_set: true } });
    expect(everythingIn(result)).not.toContain('$2b$');
  });

  it('does the same work and gives the same answer for every failure', async () => {
    const engine = countingEngine();
    const { User, plant } = await backend.users(
      { workFactor: 7, hasher: hashers.bcrypt({ engine }) },
      { fields: { email: { type: Types.Text } }, length: 100 },
    );
    await User.createMany([
      { email: 'current', password },
      { email: 'unset' },
      { email: 'cheap', password: hashed(bcryptjs.hashSync(password, 4)) },
      { email: 'pbkdf2', password: hashed(await hashers.pbkdf2({ iterations: 1 }).hash(password)) },
      { email: 'plaintext' },
      { email: 'costly', password: hashed(`$2b$31$${'a'.repeat(53)}`) },
      { email: 'twice', password: 'a wrong password' },
      { email: 'twice', password: 'a wrong password' },
    ]);
    await plant('plaintext', 'a wrong password');
    const onError = vi.fn();
    const auth = strategy(User, { onError });
    const known = ['current', 'unset', 'cheap', 'pbkdf2', 'plaintext', 'costly', 'twice'];
    for (const [candidate, hashes] of [
      ['a wrong password', 1],
      ['é'.normalize('NFD').repeat(40), 4],
    ]) {
      for (const identity of [...known, 'unknown', { $ne: null }, 'nul\0']) {
        const { result, rounds } = await engine.measure(() =>
          auth.validate({ email: identity, password: candidate }),
        );
        expect([identity, result, rounds]).toEqual([identity, FAILURE, hashes * 2 ** 7]);
      }
    }
    const codes = ['MALFORMED_HASH', 'COST_LIMIT'];
    expect(onError.mock.calls.map(([error]) => error.code)).toEqual([...codes, ...codes]);
  });

  it('fails for an identity that is no string, and for an empty password', async () => {
    const { User } = await backend.users();
    await User.createMany([
      { email, password },
      { email: 'empty', password: hashed(bcryptjs.hashSync('', 4)) },
    ]);
    const attempts = [
      ...[{ $ne: null }, { $regex: '^user' }, [email], 0, true, null, undefined].map((bad) => ({
        email: bad,
        password,
      })),
      { email: 'empty', password: '' },
      { email, password: [password] },
      { email },
      null,
    ];
    for (const attempt of attempts) expect(await strategy(User).validate(attempt)).toEqual(FAILURE);
  });

  it('says why with protectIdentities off, under any field names', async () => {
    const { User } = await backend.users(
      {},
      { fields: { pin: { type: Types.Password, workFactor: 4 } } },
    );
    await User.createMany([
      { email: 'a', name: 'A', pin: password },
      { email: 'b', name: 'B', password },
    ]);
    const auth = strategy(User, {
      identityField: 'name',
      secretField: 'pin',
      protectIdentities: false,
    });
    const tag = async (name, pin) => (await auth.validate({ name, pin })).message.split(' ')[0];
    expect([
      await tag('A', password),
      await tag('A', 'no'),
      await tag('B', password),
      await tag('C', 'no'),
    ]).toEqual([
      'Authentication',
      '[passwordAuth:secret:mismatch]',
      '[passwordAuth:secret:notSet]',
      '[passwordAuth:identity:notFound]',
    ]);
  });

  it('replaces a cheaper or foreign hash, without the policy, and leaves the others', async () => {
    const { User, stored } = await backend.users({ workFactor: 5 }, { length: 120 });
    const onPasswordChanged = vi.fn();
    const cases = [
      [bcryptjs.hashSync('qwerty', 4), '$2b$05$'],
      [await hashers.pbkdf2({ iterations: 1 }).hash('qwerty'), '$2b$05$'],
      [`{bcrypt}${bcryptjs.hashSync('qwerty', 6)}`, '$2b$06$'],
      [bcryptjs.hashSync('qwerty', 6)],
      [await hashers.argon2id({ memoryCost: 8 }).hash('qwerty')],
    ];
    for (const [index, [hash, prefix = hash]] of cases.entries()) {
      await User.create({ email: `${index}`, password: hashed(hash) });
      const signIn = (text) =>
        strategy(User, { onPasswordChanged }).validate({ email: `${index}`, password: text });
      await signIn('wrong');
      expect(await stored(`${index}`)).toBe(hash);
      expect((await signIn('qwerty')).success).toBe(true);
      expect((await stored(`${index}`)).slice(0, prefix.length)).toBe(prefix);
      expect((await signIn('qwerty')).success).toBe(true);
    }
    expect(onPasswordChanged).not.toHaveBeenCalled();
  });

  it.each([
    ['another password', () => bcryptjs.hashSync('changed meanwhile', 4)],
    ['the same hash in another case', (hash) => hash.slice(0, 7) + hash.slice(7).toUpperCase()],
  ])('does not rehash over %s, stored meanwhile', async (_, change) => {
    const old = bcryptjs.hashSync(password, 4);
    const meanwhile = change(old);
    const engine = countingEngine(
      async (setting) => setting.startsWith('$2b$05') && plant(email, meanwhile),
    );
    const { User, stored, plant } = await backend.users({
      workFactor: 5,
      hasher: hashers.bcrypt({ engine }),
    });
    await User.create({ email, password: hashed(old) });
    expect((await strategy(User).validate({ email, password })).success).toBe(true);
    expect(await stored(email)).toBe(meanwhile);
  });

  it('signs in although the rehash fails', async () => {
    const engine = countingEngine(
      async (setting) => setting.startsWith('$2b$05') && JSON.parse('{'),
    );
    const cases = [[{ workFactor: 5, hasher: hashers.bcrypt({ engine }) }, 'HASHER_FAILED']];
    if (['postgres', 'mariadb'].includes(backend.database)) {
      cases.push([{ hasher: hashers.pbkdf2({ iterations: 1 }) }, 'COLUMN_TOO_NARROW']);
    }
    for (const [options, code] of cases) {
      const { User, stored, plant } = await backend.users(options);
      const [old, onError] = [bcryptjs.hashSync(password, 4), vi.fn()];
      await User.create({ email });
      await plant(email, old);
      expect((await strategy(User, { onError }).validate({ email, password })).success).toBe(true);
      expect([await stored(email), onError.mock.calls[0][0].code]).toEqual([old, code]);
    }
  });

  it('holds 10,000 attempts at once: each gets the right answer or BUSY', async () => {
    const { User } = await backend.users();
    await User.create({ email, password });
    const auth = strategy(User);
    const attempt = (n) =>
      auth.validate({ email, password: n % 2 ? password : 'wrong' }).then(
        ({ success }) => (success === Boolean(n % 2) ? 'right' : 'wrong'),
        (error) => error.code,
      );
    const counts = {};
    for (const outcome of await Promise.all(Array.from({ length: 10_000 }, (_, n) => attempt(n)))) {
      counts[outcome] = (counts[outcome] ?? 0) + 1;
    }
    expect(counts).toEqual({ right: 1000, BUSY: 9000 });
    expect(await attempt(1)).toBe('right');
  });
});
