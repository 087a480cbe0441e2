import bcryptjs from 'bcryptjs';
import { hashers, Types, violationsOf } from 'passfield';
import { expect, it } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { countingEngine } from '../support/counting-engine.js';
import { errorOf, everythingIn } from '../support/errors.js';

const email = 'user@example.com';
const password = 'plum tractor violin';
const people = (length) =>
  Array.from({ length }, (_, n) =>
    Object.freeze({ email: `${n}@example.com`, password: `${password} ${n}` }),
  );

onEachDatabase('a List', (backend) => {
  it('creates many, in order, each with its own password', async () => {
    const { User, rows } = await backend.users();
    const given = Object.freeze([...people(5), Object.freeze({ email })]);
    const users = await User.createMany(given);
    expect(users.map((user) => user.email)).toEqual(given.map((row) => row.email));
    const stored = await rows();
    expect(stored.map((row) => String(row.id ?? row._id))).toEqual(
      users.map((user) => String(user.id)),
    );
    for (const n of [0, 4])
      expect(bcryptjs.compareSync(given[n].password, stored[n].password)).toBe(true);
    expect(stored[5].password ?? null).toBeNull();
    expect(await User.createMany([])).toEqual([]);
  });

  it('hashes and writes nothing of a batch with bad rows, and names them', async () => {
    const engine = countingEngine();
    const { User, rows } = await backend.users({ hasher: hashers.bcrypt({ engine }) });
    const batch = people(6)
      .with(2, { email: 'a', password: 'zq9x' })
      .with(5, { email: 'b', password: 'password' });
    const { result: error, runs } = await engine.measure(() => errorOf(User.createMany(batch)));
    expect(violationsOf(error).map(({ code, row }) => [code, row])).toEqual([
      ['TOO_SHORT', 2],
      ['BLACKLISTED', 5],
    ]);
    expect(error.message).toContain('row 2');
    expect([runs, await rows()]).toEqual([0, []]);
  });

  it('writes nothing of a batch that the database rejects, and leaks nothing', async () => {
    const { User, rows } = await backend.users();
    await User.create({ email });
    const writes = [
      () => User.createMany([...people(3), { email, password }]),
      () => User.create({ email, password }),
    ];
    for (const write of writes)
      expect(everythingIn(await errorOf(write))).not.toMatch(/tractor|\$2b\$/);
    expect(await rows()).toHaveLength(1);
  });

  it('lets a batch longer than the queue wait its turn', async () => {
    const { User, rows } = await backend.users();
    await User.createMany(people(1100));
    const stored = await rows();
    expect(stored).toHaveLength(1100);
    expect(bcryptjs.compareSync(`${password} 1099`, stored[1099].password)).toBe(true);
  });

  it('finds by plain values and by _is_set', async () => {
    const { User, plant } = await backend.users();
    const [first] = await User.createMany([
      { email: 'a', name: 'A', password },
      { email: 'b' },
      { email: 'c' },
    ]);
    await plant('c', '');
    const found = async (where, options) =>
      (await User.findMany(where, options)).map((user) => user.email);
    expect(await found({ password_is_set: true })).toEqual(['a']);
    expect(await found({ password_is_set: false })).toEqual(['b', 'c']);
    expect(await found({ name: null }, { limit: 1 })).toEqual(['b']);
    expect(await found({ id: String(first.id), name: 'A' })).toEqual(['a']);
    expect(await found({}, { limit: 0 })).toEqual([]);
    expect((await User.findOne({ email: 'c' })).password_is_set).toBe(false);
    expect(await User.findOne({ email: "a' or '1'='1" })).toBeNull();
  });

  it('answers null for an id that is not there, whatever its shape', async () => {
    const { User, rows } = await backend.users();
    const { id } = await User.create({ email, password });
    const before = await rows();
    for (const missing of [999, '999', `${id}abc`, '', 'f'.repeat(24), 1e30]) {
      expect(await User.update(missing, { password: `${password}!` })).toBeNull();
      expect(await User.findOne({ id: missing })).toBeNull();
    }
    expect(await rows()).toEqual(before);
  });

  it('refuses filters and data that it cannot take, with a code', async () => {
    const { User, rows } = await backend.users(
      {},
      { fields: { name: { type: Types.Text, isRequired: true } } },
    );
    const { id } = await User.create({ email, name: 'A', password });
    const before = await rows();
    const cases = [
      [() => User.findOne({ password }), 'PASSWORD_FILTER'],
      [() => User.findMany({ email: { $ne: null } }), 'INVALID_INPUT'],
      [() => User.findOne({ email: undefined }), 'INVALID_INPUT'],
      [() => User.findOne({ email: 0 }), 'INVALID_INPUT'],
      [() => User.findOne({ $where: '1' }), 'UNKNOWN_FIELD'],
      [() => User.findMany({}, { limit: -1 }), 'INVALID_INPUT'],
      [() => User.update({ $ne: null }, { name: 'B' }), 'INVALID_INPUT'],
      [() => User.update(id, { $set: { password } }), 'UNKNOWN_FIELD'],
      [() => User.update(id, { password_hash: before[0].password }), 'UNKNOWN_FIELD'],
      [() => User.update(id, { name: '' }), 'INVALID_INPUT'],
      [() => User.create({ name: 'B', pasword: password }), 'UNKNOWN_FIELD'],
      [() => User.create({ email: 'b', password }), 'INVALID_INPUT'],
      [() => User.create(null), 'INVALID_INPUT'],
      [() => User.createMany({ name: 'B' }), 'INVALID_INPUT'],
    ];
    for (const [call, code] of cases) {
      const error = await errorOf(call);
      expect(error.code, String(call)).toBe(code);
      expect(everythingIn(error)).not.toMatch(/tractor|\$2b\$/);
    }
    expect(await rows()).toEqual(before);
  });

  it('refuses a bad declaration', async () => {
    expect((await errorOf(backend.users({ minLenght: 9 }))).code).toBe('INVALID_OPTION');
    for (const fields of [{ age: { type: Number } }, { password_confirm: { type: Types.Text } }]) {
      expect((await errorOf(backend.users({}, { fields }))).code).toBe('INVALID_DECLARATION');
    }
  });
});
