import { inspect } from 'node:util';
import bcryptjs from 'bcryptjs';
import { hashed, hashers, passphrase, Types, violationsOf } from 'passfield';
import { expect, it } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { breachService } from '../support/breach-service.js';
import { codesOf, errorOf, everythingIn } from '../support/errors.js';
import { vectors } from '../support/vectors.js';

const email = 'user@example.com';
const password = 'crème brûlée 77';
const NEXT = 'plum tractor violin';

onEachDatabase('a Password field', (backend) => {
  it('stores an ordinary bcrypt hash, and nothing of the confirmation', async () => {
    const { User, rows, stored } = await backend.users({ workFactor: undefined });
    await User.create({ password_compare: password, email, password: password.normalize('NFD') });
    expect(await stored(email)).toMatch(/^\$2b\$10\$.{53}$/);
    expect(bcryptjs.compareSync(password, await stored(email))).toBe(true);
    expect(JSON.stringify(await rows())).not.toMatch(/brûlée|compare|is_set/);
  });

  it('compares, by promise and by callback', async () => {
    const { User } = await backend.users();
    for (const user of [await User.create({ email, password }), await User.findOne({ email })]) {
      const { compare } = user._.password;
      const candidates = [
        password,
        NEXT,
        ` ${password}`,
        `${password}\0${password}`,
        '',
        null,
        [password],
      ];
      expect(await Promise.all(candidates.map((candidate) => compare(candidate)))).toEqual(
        candidates.map((candidate) => candidate === password),
      );
      const viaCallback = (text) => new Promise((done) => compare(text, (...args) => done(args)));
      expect([await viaCallback(password), await viaCallback(NEXT)]).toEqual([
        [null, true],
        [null, false],
      ]);
    }
  });

  it('shows no hash on an item', async () => {
    const { User } = await backend.users();
    const created = await User.create({ email, password });
    const updated = await User.update(created.id, { password: NEXT });
    for (const user of [created, updated, ...(await User.findMany({}))]) {
      expect({ ...user }).toEqual({ id: created.id, email, name: null, password_is_set: true });
      const shown =
        JSON.stringify(user) + inspect(user, { showHidden: true, getters: true, depth: 9 });
      expect(shown).not.toMatch(/\$2b\$|brûlée|tractor/);
    }
  });

  it('leaves the hash alone unless the password is written', async () => {
    const { User, stored } = await backend.users({ maxLength: 20, asciiOnly: true, pattern: '^p' });
    const user = await User.create({ email, password: NEXT });
    const hash = await stored(email);
    for (const data of [
      { name: 'New' },
      {},
      { password: undefined },
      user,
      { ...user, name: 'Newer' },
    ]) {
      expect((await User.update(user.id, data)).password_is_set).toBe(true);
      expect(await stored(email)).toBe(hash);
    }
  });

  it.each([[''], [null]])('clears the password with %j, unless it is required', async (empty) => {
    const optional = await backend.users();
    const { id } = await optional.User.create({ email, password });
    const cleared = await optional.User.update(id, { password: empty });
    expect([await optional.stored(email), cleared.password_is_set]).toEqual([null, false]);
    expect([
      await cleared._.password.compare(password),
      await cleared._.password.compare(''),
    ]).toEqual([false, false]);

    const { User, stored } = await backend.users({ isRequired: true });
    expect(await codesOf(User.create({ email }))).toEqual(['REQUIRED']);
    expect(await codesOf(User.create({ email, password: empty }))).toEqual(['REQUIRED']);
    const user = await User.create({ email, password });
    expect(await codesOf(User.update(user.id, { password: empty }))).toEqual(['REQUIRED']);
    await User.update(user.id, { name: 'New' });
    expect(bcryptjs.compareSync(password, await stored(email))).toBe(true);
  });

  it('takes a blank box for no change with keepOnEmpty', async () => {
    const { User, stored } = await backend.users({ keepOnEmpty: true, isRequired: true });
    expect(await codesOf(User.create({ email, password: '' }))).toEqual(['REQUIRED']);
    const { id } = await User.create({ email, password });
    const hash = await stored(email);
    await User.update(id, { password: '', password_confirm: '' });
    expect(await codesOf(User.update(id, { password: '', password_confirm: NEXT }))).toEqual([
      'MISMATCH',
    ]);
    expect(await stored(email)).toBe(hash);
  });

  it('refuses bad values on create and update, and stores nothing of them', async () => {
    const { User, rows } = await backend.users();
    const { id } = await User.create({ email, password });
    const before = await rows();
    const cases = [
      [{ password: 'qwerty' }, ['TOO_SHORT', 'BLACKLISTED']],
      [
        { password: 'qwerty', password_confirm: 'qwertz' },
        ['MISMATCH', 'TOO_SHORT', 'BLACKLISTED'],
      ],
      [{ password_compare: password, password: NEXT }, ['MISMATCH']],
      [{ password: NEXT, password_compare: NEXT, password_confirm: '' }, ['MISMATCH']],
      [{ password_compare: NEXT }, ['MISMATCH']],
      [{ password: 'qwerty'.repeat(13) }, ['TOO_LONG']],
      [{ password: 1234567890 }, ['INVALID_TYPE']],
      [{ password: [NEXT] }, ['INVALID_TYPE']],
      [{ password: { $gt: NEXT } }, ['INVALID_TYPE']],
      [{ password: `${NEXT}\0` }, ['INVALID_CHARACTER']],
      [{ password: `${NEXT}\udc00` }, ['INVALID_CHARACTER']],
      [{ password: before[0].password }, ['LOOKS_HASHED']],
    ];
    for (const [data, codes] of cases) {
      for (const write of [
        () => User.create({ email: 'new', ...data }),
        () => User.update(id, data),
      ]) {
        const error = await errorOf(write);
        expect(violationsOf(error)).toEqual(
          codes.map((code) => ({ code, path: 'password', message: expect.any(String) })),
        );
        expect(everythingIn(error)).not.toMatch(/qwert|tractor|brûlée|1234567890|\$2b\$/);
      }
    }
    expect(await rows()).toEqual(before);
    const { message } = await errorOf(User.create({ password: 'qwerty' }));
    expect(message).toContain('[password:minLength:User:password]');
    expect(message).toContain('[password:rejectCommon:User:password]');
  });

  it('stores hashed() as it is, and hashes a passphrase()', async () => {
    const { User, stored } = await backend.users({ needNumber: true, maxLength: 10 });
    const hash = bcryptjs.hashSync('weak', 4);
    const { id } = await User.create({ email, password: hashed(hash) });
    expect((await errorOf(User.update(id, { password: hashed(NEXT) }))).code).toBe(
      'MALFORMED_HASH',
    );
    expect(await stored(email)).toBe(hash);
    await User.update(id, { password: passphrase(NEXT), password_compare: NEXT });
    expect(bcryptjs.compareSync(NEXT, await stored(email))).toBe(true);
  });

  it('counts every byte of a long password', async () => {
    const { User, stored } = await backend.users({ maxLength: false });
    const long = NEXT.repeat(10);
    const user = await User.create({ email, password: `${long}a` });
    expect(await stored(email)).toHaveLength(60);
    expect([
      await user._.password.compare(`${long}a`),
      await user._.password.compare(`${long}b`),
    ]).toEqual([true, false]);
  });

  it('keeps two Password fields apart', async () => {
    const pin = { type: Types.Password, workFactor: 5, minLength: 4, rejectCommon: false };
    const { User, stored } = await backend.users({}, { fields: { pin } });
    const { id } = await User.create({ email, password, pin: '1234', pin_confirm: '1234' });
    const hash = await stored(email);
    const user = await User.update(id, { pin: '4321' });
    expect([await stored(email), await stored(email, 'pin')]).toEqual([
      hash,
      expect.stringMatching(/^\$2b\$05\$/),
    ]);
    expect([await user._.pin.compare('4321'), await user._.password.compare('4321')]).toEqual([
      true,
      false,
    ]);
    const error = await errorOf(User.update(id, { password: 'zq9x', pin: '1' }));
    expect(
      violationsOf(error)
        .map(({ path }) => path)
        .sort(),
    ).toEqual(['password', 'pin']);
  });

  it('never matches a stored plaintext, nor computes an absurd cost', async () => {
    const { User, plant } = await backend.users();
    await User.create({ email, password });
    for (const [value, code] of [
      [NEXT, 'MALFORMED_HASH'],
      [`$2b$31$${'a'.repeat(53)}`, 'COST_LIMIT'],
    ]) {
      await plant(email, value);
      const user = await User.findOne({ email });
      expect((await errorOf(user._.password.compare(NEXT))).code).toBe(code);
      expect((await new Promise((done) => user._.password.compare(NEXT, done))).code).toBe(code);
    }
  });

  it.each([
    ['pbkdf2', hashers.pbkdf2({ iterations: 100 }), /^pbkdf2:sha256:100:/],
    ['argon2id', hashers.argon2id({ memoryCost: 64 }), /^\$argon2id\$/],
  ])('writes with %s', async (_, hasher, shape) => {
    const { User, stored } = await backend.users({ hasher }, { length: hasher.length });
    await User.create({ email, password });
    expect(await stored(email)).toMatch(shape);
    expect(await (await User.findOne({ email }))._.password.compare(password)).toBe(true);
  });

  it.skipIf(!vectors)('imports and verifies every public vector', async () => {
    const { User, rows } = await backend.users({}, { length: 255 });
    const users = await User.createMany(
      vectors.map(({ hash }, index) => ({ email: `${index}`, password: hashed(hash) })),
    );
    expect((await rows()).map((row) => row.password)).toEqual(vectors.map(({ hash }) => hash));
    const matches = users.map((user, index) => user._.password.compare(vectors[index].password));
    expect(await Promise.all(matches)).toEqual(vectors.map(() => true));
  });

  it('asks the breach service once for each write, eight at a time', async () => {
    let [open, most] = [0, 0];
    const answer = (response, body) => {
      most = Math.max(most, ++open);
      setTimeout(() => response.end(body, () => open--), 10);
    };
    const { url, requests } = await breachService({ leaked: [NEXT], answer });
    const { User, rows } = await backend.users({ checkLeaked: { url, timeoutMs: 60_000 } });
    const { id } = await User.create({ email, password });
    await User.update(id, { name: 'New' });
    expect(await codesOf(User.update(id, { password: NEXT }))).toEqual(['COMPROMISED']);
    expect(requests).toHaveLength(2);
    await User.createMany(
      Array.from({ length: 40 }, (_, n) => ({ email: `${n}`, password: `${NEXT} ${n}` })),
    );
    expect([requests.length, (await rows()).length]).toEqual([42, 41]);
    expect(most).toBeLessThanOrEqual(8);
  });
});
