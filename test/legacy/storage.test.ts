import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { StoredHash } from '@passfield/core/internal';
import bcrypt from 'bcrypt';
import { hashed, PasswordAuthStrategy } from 'passfield';
import { legacy } from 'passfield/legacy';
import { expect, it, vi } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { codesOf, errorOf } from '../support/errors.js';
import * as fixed from './fixtures.js';

const { BCRYPT, K1, K2, PASSWORD: password, PEPPERED } = fixed;
const email = 'user@example.com';
const wide = { length: 255 };
const pepper = `${K2},${K1}`;
const { open, seal } = StoredHash.readPepper(pepper, 'pepper');
const resetSecret = 's'.repeat(32);
const strategy = (list, options) =>
  new PasswordAuthStrategy({ list, throttle: false, resetSecret, ...options });

onEachDatabase('inherited and peppered values', (backend) => {
  it('are written under the first key, by every kind of write', async () => {
    const { User, rows } = await backend.users({ pepper }, wide);
    const { id } = await User.create({ email, password });
    await User.createMany([
      { email: 'new', password },
      { email: 'plain', password: hashed(BCRYPT) },
      { email: 'old key', password: hashed(PEPPERED) },
    ]);
    await User.update(id, { password: hashed(BCRYPT) });
    const stored = (await rows()).map((row) => row.password);
    expect(stored.map(StoredHash.keyIdOf)).toEqual(['k2', 'k2', 'k2', 'k2']);
    expect(stored.map(open)).toEqual([
      BCRYPT,
      expect.stringMatching(/^\$2b\$04\$/),
      BCRYPT,
      BCRYPT,
    ]);
    expect(await (await User.findOne({ email }))._.password.compare(password)).toBe(true);
  });

  it("give way at sign-in to the field's own hash, under the first key", async () => {
    const formats = [legacy.django(), legacy.meteor()];
    const { User, plant, stored } = await backend.users({ pepper, legacy: formats }, wide);
    await User.create({ email });
    const auth = strategy(User, { onError: expect.fail });
    const inherited = [fixed.DJANGO, fixed.PACKED, fixed.PACKED_METEOR, fixed.WRAPPED];
    for (const value of [BCRYPT, PEPPERED, ...inherited, seal(fixed.WRAPPED)]) {
      await plant(email, value);
      for (const wrong of ['wrong', value, fixed.DJANGO.slice(-40)]) {
        expect((await auth.validate({ email, password: wrong })).success).toBe(false);
      }
      expect(await stored(email)).toBe(value);
      expect((await auth.validate({ email, password })).success).toBe(true);
      const next = await stored(email);
      expect([StoredHash.keyIdOf(next), open(next).slice(0, 7)]).toEqual(['k2', '$2b$04$']);
      expect((await auth.validate({ email, password })).success).toBe(true);
      expect(await stored(email)).toBe(next);
    }
  });

  it('are not hashed again when a bare digest is written back', async () => {
    const { User, stored } = await backend.users({ legacy: [legacy.md5()] });
    const digest = createHash('md5').update(password).digest('hex');
    const { id } = await User.create({ email, password: hashed(digest) });
    expect(await codesOf(User.update(id, { password: digest }))).toEqual(['LOOKS_HASHED']);
    expect(await stored(email)).toBe(digest);
  });

  it('let in somebody whose old password has the shape of a digest', async () => {
    const { User, stored } = await backend.users({ legacy: [legacy.md5()] });
    const hex = '9f3c1e7ab2d84f60a5c97e1b3d2f8a46';
    await User.create({ email, password: hashed(createHash('md5').update(hex).digest('hex')) });
    expect((await strategy(User).validate({ email, password: hex })).success).toBe(true);
    expect(await bcrypt.compare(hex, await stored(email))).toBe(true);
  });

  it('report a lost key, use up no attempts, and can still be reset', async () => {
    const { User, plant } = await backend.users({ pepper: K2 }, wide);
    const { id } = await User.create({ email });
    await plant(email, PEPPERED);
    const auth = strategy(User, { throttle: undefined });
    const newPassword = 'plum tractor violin';
    const calls = [
      ...Array(15).fill(() => auth.validate({ email, password }, { ip: '192.0.2.1' })),
      () => auth.changePassword(id, { currentPassword: password, newPassword }),
    ];
    for (const call of calls) expect((await errorOf(call)).code).toBe('PEPPER_MISMATCH');
    await auth.resetPassword(await auth.createResetToken(email), newPassword);
    expect((await auth.validate({ email, password: newPassword })).success).toBe(true);
  });

  it('keep a reset token alive from no pepper through two keys', async () => {
    const { User, plant } = await backend.users({ pepper }, wide);
    await User.create({ email });
    await plant(email, BCRYPT);
    const auth = strategy(User);
    const token = await auth.createResetToken(email);
    await plant(email, PEPPERED);
    await auth.validate({ email, password });
    expect(await auth.resetPassword(token, 'plum tractor violin')).toMatchObject({ email });
  });

  it.each([undefined, ''])('are not turned off by a pepper of %j', async (missing) => {
    expect((await errorOf(backend.users({ pepper: missing }))).code).toBe('INVALID_OPTION');
  });

  it('keep the key out of the list, its items and its strategy', async () => {
    const { User } = await backend.users({ pepper }, wide);
    const item = await User.create({ email, password });
    const error = await errorOf(User.create({ email, password: 'short' }));
    expect(inspect([User, item, strategy(User), error], { depth: 12 })).not.toContain(K1);
  });
});

onEachDatabase(
  'a column too narrow for the pepper',
  (backend) => {
    it('refuses a write, and keeps the old hash at sign-in', async () => {
      const { User, plant, stored } = await backend.users({ pepper });
      for (const value of [password, hashed(BCRYPT)]) {
        const error = await errorOf(User.create({ email, password: value }));
        expect([error.code, error.message]).toEqual([
          'COLUMN_TOO_NARROW',
          expect.stringContaining('129'),
        ]);
      }
      await User.create({ email });
      await plant(email, BCRYPT);
      const onError = vi.fn();
      expect((await strategy(User, { onError }).validate({ email, password })).success).toBe(true);
      expect([onError.mock.calls[0][0].code, await stored(email)]).toEqual([
        'COLUMN_TOO_NARROW',
        BCRYPT,
      ]);
    });
  },
  ['postgres', 'mariadb'],
);
