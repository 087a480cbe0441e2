import fc from 'fast-check';
import { hashed } from 'passfield/knex';
import { expect, it } from 'vitest';
import { everythingIn } from '../support/errors.js';
import { isHashOf, OLD_HASH, OLD_PASSWORD, onEachSql } from './support/harness.js';

const EMAILS = ['a@example.com', 'b@example.com', 'c@example.com'];

/** By email, the passwords that were set, oldest first; null where it was cleared. */
type Model = Map<string, (string | null)[]>;

// Every plaintext has this mark, so that one search finds any of them.
const MARK = 'plain~';

/** What a row gives, and its effect: a new password, null, 'keep' or 'refuse'. */
const change = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(fc.string({ unit: 'grapheme', minLength: 3, maxLength: 6 }), fc.boolean())
      .filter(([text]) => !text.includes('\0') && Buffer.byteLength(text) < 40)
      .map(([text, confirm]) => {
        const password = `${MARK}${text}~`;
        const data = { password, ...(confirm && { password_compare: password }) };
        return { data, effect: password.normalize('NFC') };
      }),
  },
  { weight: 2, arbitrary: fc.constant({ data: {}, effect: 'keep' }) },
  { weight: 1, arbitrary: fc.constant({ data: { password: null }, effect: null }) },
  {
    weight: 1,
    arbitrary: fc.constant({ data: { password: hashed(OLD_HASH) }, effect: OLD_PASSWORD }),
  },
  {
    weight: 1,
    arbitrary: fc
      .constantFrom(
        { password: MARK },
        { password: OLD_HASH },
        { password: `${MARK}one`, password_compare: `${MARK}two` },
      )
      .map((data) => ({ data, effect: 'refuse' })),
  },
);

const each = async (rows, write) => {
  for (const row of rows) await write(row);
};
const merging = ({ db, table }, rows) => db(table).insert(rows).onConflict('email');
const matching = ({ db, table }, { email }) => db(table).where({ email });

// `on` picks the rows that a write can take: those that are new, those that exist, or any.
const WAYS = {
  insert: { on: 'new', many: true, run: ({ db, table }, rows) => db(table).insert(rows) },
  batchInsert: {
    on: 'new',
    many: true,
    run: ({ db, table }, rows) => db.batchInsert(table, rows, 1),
  },
  createMany: { on: 'new', many: true, run: ({ User }, rows) => User.createMany(rows) },
  create: { on: 'new', run: ({ User }, [row]) => User.create(row) },
  merge: { on: 'any', many: true, run: (real, rows) => merging(real, rows).merge() },
  mergeColumns: {
    on: 'any',
    many: true,
    run: (real, rows) => merging(real, rows).merge(['name', 'password']),
  },
  mergeValues: { on: 'old', run: (real, [row]) => merging(real, { email: row.email }).merge(row) },
  update: { on: 'old', run: (real, [row]) => matching(real, row).update(row) },
  updateTwice: {
    on: 'old',
    run: (real, [row]) => {
      const builder = matching(real, row).update(row);
      return each([builder, builder.clone()], (one) => one);
    },
  },
  aliased: {
    on: 'old',
    run: ({ db, table }, [row]) => db(`${table} as u`).where('u.email', row.email).update(row),
  },
  listUpdate: {
    on: 'old',
    run: async ({ User }, [row]) => User.update((await User.findOne({ email: row.email })).id, row),
  },
  itemWrittenBack: {
    on: 'old',
    run: async (real, [row]) =>
      matching(real, row).update({ ...(await real.User.findOne({ email: row.email })), ...row }),
  },
};

const UNDO = new Error('undo');
const SETTINGS = {
  plain: (real, write) => write(real),
  transaction: (real, write) =>
    real.db.transaction((trx) => write({ ...real, db: trx, User: real.User.transacting(trx) })),
  savepoint: (real, write) =>
    SETTINGS.transaction(real, (inner) => SETTINGS.transaction(inner, write)),
  rolledBack: (real, write) =>
    SETTINGS.transaction(real, async (inner) => {
      await write(inner);
      throw UNDO;
    }),
};

const step = fc.record({
  way: fc.constantFrom(...Object.keys(WAYS)),
  setting: fc.constantFrom(...Object.keys(SETTINGS)),
  emails: fc.shuffledSubarray(EMAILS, { minLength: 1 }),
  changes: fc.tuple(change, change, change),
});

/** Runs one step on the database and on the model. Gives how it ended. */
async function apply(real, model: Model, { way, setting, emails, changes }): Promise<string> {
  const { on, many, run } = WAYS[way];
  const fitting = emails.filter((email) => on === 'any' || model.has(email) === (on === 'old'));
  const rows = fitting
    .slice(0, many ? 3 : 1)
    .map((email, index) => ({ email, name: way, ...changes[index].data }));
  if (rows.length === 0) return 'skipped';
  const effects = rows.map((_, index) => changes[index].effect);
  const expected = [
    on === 'any' && effects.includes(null) && effects.includes('keep') && 'WOULD_ERASE_HASH',
    effects.includes('refuse') && 'PASSWORD_REJECTED',
    setting === 'rolledBack' && 'undo',
    'done',
  ].find(Boolean);
  const ending = await SETTINGS[setting](real, async (inner) => run(inner, rows)).then(
    () => 'done',
    (error) => error.code ?? error.message,
  );
  expect(ending).toBe(expected);
  if (ending !== 'done') return ending;
  rows.forEach(({ email }, index) => {
    const history = model.get(email) ?? [null];
    model.set(email, effects[index] === 'keep' ? history : [...history, effects[index]]);
  });
  return way;
}

async function verify({ rows, User }, model: Model) {
  const stored = await rows();
  expect(stored.map(({ email }) => email).sort()).toEqual([...model.keys()].sort());
  expect(everythingIn(stored)).not.toContain(MARK);
  for (const { email, password: hash } of stored) {
    const history = model.get(email);
    const last = history.at(-1);
    expect(last === null ? hash === null : isHashOf(last, hash)).toBe(true);
    const item = await User.findOne({ email });
    for (const text of new Set(history.filter(Boolean))) {
      expect(await item._.password.compare(text)).toBe(text === last);
    }
  }
}

onEachSql('Random sequences of writes', (sql) => {
  it('leave the last password matching, no earlier one, and no plaintext', async () => {
    const real = await sql.users();
    const endings = new Set();
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 8, maxLength: 16 }),
      async (steps) => {
        await sql.raw.query(`delete from "${real.table}"`);
        const model: Model = new Map();
        for (const one of steps) {
          endings.add(await apply(real, model, one));
          expect(everythingIn(await real.rows())).not.toContain(MARK);
        }
        await verify(real, model);
      },
    );
    await fc.assert(property, { seed: 20_240_611, numRuns: 40 });
    const all = [...Object.keys(WAYS), 'undo', 'PASSWORD_REJECTED', 'WOULD_ERASE_HASH'];
    expect([...endings]).toEqual(expect.arrayContaining(all));
    expect(real.told().includes(MARK)).toBe(false);
  });
});
