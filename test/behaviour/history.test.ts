import bcryptjs from 'bcryptjs';
import { hashers } from 'passfield';
import { expect, it } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { countingEngine } from '../support/counting-engine.js';
import { codesOf } from '../support/errors.js';
import { openRaw } from '../support/raw.js';
import { codeOf, email, password, pepperKey, realUsers, strategyOn } from './strategies.js';

const [A, B, C, D] = [password, 'crème brûlée 77', 'seven quiet lamps', 'eleven green kettles'];

onEachDatabase('the password history', (backend) => {
  async function entriesOf(table) {
    const raw = await openRaw(backend.url);
    const rows = await raw.rows('passfield_history').finally(() => raw.close());
    return rows
      .filter((row) => (row.table_name ?? row.collection) === table)
      .sort((a, b) => a.serial - b.serial);
  }

  it('refuses the last three, the current one included, and keeps no more', async () => {
    const { User, table, auth, change, reset } = await realUsers(backend, { history: 3 });
    const { id } = await User.create({ email, password: A });
    await auth.forget(id);
    expect(await codesOf(change(id, A, A))).toEqual(['REUSED']);
    await change(id, A, B);
    await reset(C);
    for (const text of [A, B.normalize('NFD'), C]) {
      expect([await codesOf(change(id, C, text)), await codesOf(reset(text))]).toEqual([
        ['REUSED'],
        ['REUSED'],
      ]);
    }
    await change(id, C, D);
    const entries = await entriesOf(table);
    expect(entries.map((row) => [row.path, row.item_id ?? row.item, row.serial])).toEqual([
      ['password', String(id), 2],
      ['password', String(id), 3],
    ]);
    expect([B, C].map((text, at) => bcryptjs.compareSync(text, entries[at].hash))).toEqual([
      true,
      true,
    ]);
    await reset(A);
  });

  it('is not looked at before the current password or the token is proved', async () => {
    const engine = countingEngine();
    const { User, auth, change } = await realUsers(
      backend,
      { history: 4 },
      { hasher: hashers.bcrypt({ engine }) },
    );
    const { id } = await User.create({ email, password: A });
    const spent = await auth.createResetToken(email);
    await change(id, A, B);
    expect(await engine.measure(() => codeOf(change(id, 'wrong', A)))).toMatchObject({
      result: 'INVALID_PASSWORD',
      runs: 1,
    });
    expect(await engine.measure(() => codeOf(auth.resetPassword(spent, A)))).toMatchObject({
      result: 'TOKEN_INVALID',
      runs: 0,
    });
  });

  it('forgets one account, and records one entry for changes at once', async () => {
    const { User, table, auth, change } = await realUsers(backend, { history: 4 });
    const [one, other] = await User.createMany([{ email, password: A }, { password: A }]);
    await Promise.allSettled([change(one.id, A, B), change(one.id, A, B), change(other.id, A, C)]);
    expect(await entriesOf(table)).toHaveLength(2);
    await strategyOn(User).auth.forget(String(one.id));
    await change(one.id, B, A);
    expect(await codesOf(change(other.id, C, A))).toEqual(['REUSED']);
    expect(await codeOf(auth.forget({ $ne: null }))).toBe('INVALID_INPUT');
  });

  it('peppers what it keeps, and copies nothing that is no hash', async () => {
    const { User, table, plant, reset } = await realUsers(
      backend,
      { history: 4 },
      { pepper: pepperKey(1) },
    );
    await User.create({ email });
    await plant(email, 'a plaintext from long ago');
    await reset(B);
    await plant(email, bcryptjs.hashSync(A, 4));
    await reset(C);
    expect((await entriesOf(table)).map(({ hash }) => hash.slice(0, 11))).toEqual(['$pepper$k1$']);
    expect(await codesOf(reset(A))).toEqual(['REUSED']);
  });

  it('takes a whole number up to 24', async () => {
    const { User } = await backend.users();
    for (const history of [-1, 1.5, 25, '4', true]) {
      expect(await codeOf(() => strategyOn(User, { history }))).toBe('INVALID_OPTION');
    }
  });
});
