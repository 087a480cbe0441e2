import { expect, it } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { codeOf, realUsers } from './strategies.js';

const values = { active: true, tenant: -7, deleted_at: new Date('2021-03-28T01:30:00.123Z') };

onEachDatabase('Checkbox, Integer and DateTime', (backend) => {
  it('give a boolean, a number and a Date, and filter by them', async () => {
    const { User, rows } = await realUsers(backend);
    const [full, falsy, empty] = await User.createMany([values, { active: false, tenant: 0 }, {}]);
    expect([full, falsy, empty]).toMatchObject([
      values,
      { active: false, tenant: 0 },
      { active: null, tenant: null, deleted_at: null },
    ]);
    const [row] = await rows();
    expect([Boolean(row.active), row.tenant, new Date(row.deleted_at)]).toEqual(
      Object.values(values),
    );
    for (const [name, value] of Object.entries(values)) {
      expect(await User.findMany({ [name]: value })).toEqual([full]);
    }
    expect(await User.findMany({ active: false, deleted_at: null })).toEqual([falsy]);
  });

  it('take an item back, also from JSON', async () => {
    const { User } = await realUsers(backend);
    const item = await User.create(values);
    expect(await User.update(item.id, item)).toEqual(item);
    expect(await User.update(item.id, JSON.parse(JSON.stringify(item)))).toEqual(item);
  });

  it('refuse other values, in data and in filters', async () => {
    const { User, rows } = await realUsers(backend);
    const bad = {
      active: ['false', 1, {}],
      tenant: [1.5, '1e3', '', NaN, 2 ** 53, true, { $gt: 0 }],
      deleted_at: [
        new Date(NaN),
        'yesterday',
        '2021-02-30T00:00Z',
        '2021-02-03T10:00',
        0,
        { $ne: null },
      ],
    };
    for (const [name, given] of Object.entries(bad)) {
      for (const data of given.map((value) => ({ [name]: value }))) {
        expect([data, await codeOf(User.create(data)), await codeOf(User.findOne(data))]).toEqual([
          data,
          'INVALID_INPUT',
          'INVALID_INPUT',
        ]);
      }
    }
    expect(await rows()).toEqual([]);
  });
});
