import bcryptjs from 'bcryptjs';
import { hashed, hashers, Types } from 'passfield';
import { expect, it, vi } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { countingEngine } from '../support/counting-engine.js';
import { codeOf, email, NEXT, password, realUsers, strategyOn } from './strategies.js';

const tenant = (number) => ({ where: { tenant: number } });

onEachDatabase('which rows count', (backend) => {
  it('knows nothing of a row outside where, in any method', async () => {
    const { User, auth, signsIn, change } = await realUsers(backend, {
      where: { deleted_at: null },
    });
    const old = await auth.signUp({ email, password });
    const token = await auth.createResetToken(email);
    const { deleted_at } = await User.update(old.id, { deleted_at: new Date() });

    expect([await signsIn(), await auth.createResetToken(email)]).toEqual([false, null]);
    expect(await signsIn(email, password, { where: { deleted_at } })).toBe(false);
    expect(await codeOf(change(old.id, password, NEXT))).toBe('ITEM_NOT_FOUND');
    expect(await codeOf(auth.checkResetToken(token))).toBe('TOKEN_INVALID');
    expect(await codeOf(auth.resetPassword(token, NEXT))).toBe('TOKEN_INVALID');
    await auth.signUp({ email, password: NEXT });
    expect([await signsIn(), await signsIn(email, NEXT)]).toEqual([false, true]);
  });

  it('says that an identity is taken where a row outside where holds it in the index', async () => {
    const fields = { name: { type: Types.Text, isUnique: true }, active: { type: Types.Checkbox } };
    const { User, rows } = await backend.users({}, { fields });
    await User.create({ email, name: 'email', password, active: false });
    const { auth } = strategyOn(User, { where: { active: true } });
    expect(await codeOf(auth.signUp({ email, password }))).toBe('IDENTITY_TAKEN');
    const sameName = auth.signUp({ email: 'other@example.com', name: 'email', password });
    await expect(sameName).rejects.toThrow(/unique|duplicate/i);
    expect(await rows()).toHaveLength(1);
  });

  it("keeps tenants' accounts, tokens and counters apart", async () => {
    const throttle = { perIdentityAndAddress: 2, perIdentity: 2 };
    const { auth, rows, signsIn, change } = await realUsers(backend, { throttle });
    const first = await auth.signUp({ email, password, tenant: 2 }, tenant(1));
    await auth.signUp({ email, password: NEXT }, tenant('2'));
    expect((await rows()).map((row) => row.tenant)).toEqual([1, 2]);
    expect(await codeOf(auth.signUp({ email, password }, tenant(2)))).toBe('IDENTITY_TAKEN');
    expect(await codeOf(change(first.id, password, NEXT, tenant(2)))).toBe('ITEM_NOT_FOUND');

    const token = await auth.createResetToken(email, tenant(1));
    for (const caller of [tenant(2), undefined]) {
      expect(await codeOf(auth.resetPassword(token, NEXT, caller))).toBe('TOKEN_INVALID');
    }
    expect((await auth.checkResetToken(token, tenant('1'))).id).toBe(first.id);

    for (const number of [2, '02'])
      expect(await signsIn(email, password, tenant(number))).toBe(false);
    expect(await codeOf(signsIn(email, NEXT, tenant(2)))).toBe('THROTTLED');
    expect(await signsIn(email, password, tenant(1))).toBe(true);
  });

  it('refuses a where that could mean everybody', async () => {
    const { User, signsIn } = await realUsers(backend);
    await User.create({ email, password });
    for (const where of [
      { tenant: undefined },
      { tenant: { $ne: 0 } },
      { id: 1 },
      null,
      'tenant',
    ]) {
      expect(await codeOf(signsIn(email, password, { where }))).toBe('INVALID_INPUT');
      expect(await codeOf(() => strategyOn(User, { where }))).toBe('INVALID_OPTION');
    }
    expect(await codeOf(signsIn(email, password, { where: { tennant: 1 } }))).toBe('UNKNOWN_FIELD');
  });

  it('makes a refusal by canSignIn look like a wrong password, and bars resets', async () => {
    const engine = countingEngine();
    const canSignIn = vi.fn(async (item) => item.active);
    const { User, auth, stored, signsIn, change } = await realUsers(
      backend,
      { canSignIn, protectIdentities: false, throttle: { perIdentityAndAddress: 2 } },
      { workFactor: 6, hasher: hashers.bcrypt({ engine }) },
    );
    const cheap = bcryptjs.hashSync(password, 4);
    const { id } = await User.create({ email, password: hashed(cheap), active: true });
    const token = await auth.createResetToken(email);
    await User.update(id, { active: false });
    canSignIn.mockClear();

    const attempt = (text) => engine.measure(() => auth.validate({ email, password: text }));
    const wrong = await attempt('wrong');
    expect(canSignIn).not.toHaveBeenCalled();
    expect([await attempt(password), wrong.rounds]).toEqual([wrong, 2 ** 6]);
    expect(await codeOf(signsIn())).toBe('THROTTLED');
    expect(await auth.createResetToken(email)).toBeNull();
    expect(await codeOf(auth.resetPassword(token, NEXT))).toBe('TOKEN_INVALID');
    expect(await codeOf(change(id, password, NEXT))).toBe('INVALID_PASSWORD');
    expect(await stored(email)).toBe(cheap);

    await User.update(id, { active: true });
    expect(await signsIn(email, password, { ip: '192.0.2.1' })).toBe(true);
  });
});

onEachDatabase('identities as people type them', (backend) => {
  it.each([
    ['Pat@Example.com', ' pAT@example.COM '],
    ['ÉloDiÉ@example.com', 'éLOdié@example.com'],
    ['ИвАн.ПетРов@пример.рф', 'иВаН.пЕТрОВ@xn--e1afmkfd.xn--p1ai'],
    ['Νίκος@example.com', 'ΝΊΚΟΣ@example.com'],
    ['ΟΔΟΣ@example.com', 'οδος@example.com'],
    ['i\u0307lker@example.com', 'İlker@example.com'],
    ['Zoe\u0308@example.com', 'ZO\u00cb@example.com'],
  ])('with ignoreCase, takes %s for %s', async (stored, typed) => {
    const { User, auth, signsIn } = await realUsers(backend, { ignoreCase: true });
    await User.createMany(
      [stored, 'елена@пример.рф', 'èlodie@example.com'].map((email) => ({ email, password })),
    );
    expect(await signsIn(typed)).toBe(true);
    expect((await auth.checkResetToken(await auth.createResetToken(typed))).email).toBe(stored);
    expect(await codeOf(auth.signUp({ email: typed, password }))).toBe('IDENTITY_TAKEN');
  });

  it('with ignoreCase, keeps older accounts that differ in case, and tenants that do', async () => {
    const { User, signsIn } = await realUsers(backend, { ignoreCase: true });
    await User.createMany([
      { email: 'Pat@example.com', password, name: 'Acme' },
      { email: 'pat@example.com', password: NEXT },
    ]);
    expect([await signsIn('Pat@example.com'), await signsIn('pat@example.com', NEXT)]).toEqual([
      true,
      true,
    ]);
    expect([await signsIn('PAT@example.com'), await signsIn('p_t@example.com')]).toEqual([
      false,
      false,
    ]);
    const within = (name) => signsIn('PAT@example.com', password, { where: { name } });
    // MariaDB's own collation makes one tenant of the two.
    expect([await within('Acme'), await within('acme')]).toEqual([
      true,
      backend.database === 'mariadb',
    ]);
  });

  it('compares in NFC, and stores it', async () => {
    const { auth, rows, signsIn } = await realUsers(backend);
    const [composed, decomposed] = ['caf\u00e9@example.com', 'cafe\u0301@example.com'];
    await auth.signUp({ email: decomposed, password });
    expect((await rows())[0].email).toBe(composed);
    expect([await signsIn(composed), await signsIn(decomposed)]).toEqual([true, true]);
    expect(await codeOf(auth.signUp({ email: composed, password }))).toBe('IDENTITY_TAKEN');
  });

  it.each([false, true])('gives no token for a look-alike (ignoreCase: %s)', async (ignoreCase) => {
    const { User, auth } = await realUsers(backend, { ignoreCase });
    await User.create({ email: 'kris@mail.example', password });
    for (const typed of [
      'kris@mäil.example',
      '\u212aris@mail.example',
      'krıs@mail.example',
      'kriß@mail.example',
      'kris@ｍail.example',
      'kris@ma\u00adil.example',
    ]) {
      expect([typed, await auth.createResetToken(typed)]).toEqual([typed, null]);
    }
  });
});
