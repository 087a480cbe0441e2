import { inspect } from 'node:util';
import { violationsOf } from 'passfield';
import { beforeAll, describe, expect, it } from 'vitest';
import { errorOf } from '../support/errors.js';
import {
  at,
  expectHashOf,
  expectNoPlaintext,
  expectNoSecrets,
  NEW,
  onMongo,
  WEAK,
} from './support.js';
import { TABLE } from './table.js';

const PLACES = [
  'password',
  'auth.pin',
  'login.secret',
  'accounts.0.secret',
  'accounts.1.secret',
  'keys.home.secret',
];
const shown = (value) => inspect(value, { depth: null });

/** The model, noting for each call what its rows, filter and update looked like beforehand. */
function watched(User, inputs) {
  return new Proxy(User, {
    get(target, name: string) {
      if (!/^(create|insert|update|replace|findOneAnd|findByIdAnd|bulkWrite)/.test(String(name))) {
        return target[name];
      }
      return (...args) => {
        const data = args.slice(0, /update|replace/i.test(name) ? 2 : 1);
        const plain = data.flat().filter((each) => !(each instanceof User));
        inputs.push({ plain, before: shown(plain) });
        return target[name](...args);
      };
    },
  });
}

onMongo('Every write', (mongo) => {
  let users;
  let log = [];
  beforeAll(async () => {
    users = await mongo.model();
    mongo.connection.set('debug', (...call) => log.push(call));
  });

  /** Runs a row on a fresh document, and checks what holds whatever its outcome. */
  async function attempt({ run }, { text = NEW, confirmation = text, o = {}, fails = false }) {
    const before = await users.seed();
    const user = await users.User.findOne();
    const inputs = [];
    log = [];
    const p = (path = 'password') => ({ [`${path}_compare`]: confirmation, [path]: text });
    const work = () =>
      run({ User: watched(users.User, inputs), user, q: { email: before.email }, o, p, text });
    const result = fails ? await errorOf(work) : await work();
    const rows = await users.rows();

    expectNoSecrets(result);
    expectNoPlaintext([rows, log]);
    expect(JSON.stringify(rows)).not.toMatch(/_compare|_confirm|_is_set|"pw"|hidden|serial/);
    for (const input of inputs) expect(shown(input.plain)).toBe(input.before);
    if (fails) expect(rows).toEqual([before]);
    else expect(log.length).toBeGreaterThan(0);
    return { before, rows, result };
  }

  function expectOthersAlone(before, after, ...changed) {
    for (const place of PLACES.filter((each) => !changed.includes(each))) {
      expect(at(after, place), place).toBe(at(before, place));
    }
  }

  describe.each(TABLE.filter(({ outcome }) => outcome === 'hashed'))('$write', (row) => {
    const takesOptions = /\bo\b/.test(String(row.run));
    const variants = takesOptions ? [{}, { runValidators: true }] : [{}];

    it.each(variants)('stores one hash, with options %j', async (o) => {
      const { before, rows } = await attempt(row, { o });
      const old = rows.find(({ _id }) => _id.equals(before._id));
      const written = row.on === 'new' ? rows.find((each) => each !== old) : old;
      expectHashOf(at(written, row.at), NEW);
      if (row.also) expectHashOf(at(written, row.also), NEW);
      if (row.on === 'new') expect(old).toEqual(before);
      else if (!row.replaces) expectOthersAlone(before, old, row.at, row.also);
    });

    it.each(variants)('applies the policy and the confirmation, with options %j', async (o) => {
      const { result } = await attempt(row, { text: WEAK, confirmation: NEW, o, fails: true });
      expect(violationsOf(result).map(({ code }) => code)).toEqual(['MISMATCH', 'TOO_SHORT']);
    });
  });

  it.each(TABLE.filter(({ outcome }) => outcome === 'kept'))('$write keeps it', async (row) => {
    const { before, rows } = await attempt(row, {});
    rows[0].accounts.sort((a, b) => a.name.localeCompare(b.name));
    expectOthersAlone(before, rows[0]);
  });

  it.each(TABLE.filter(({ outcome }) => outcome === 'cleared'))('$write clears it', async (row) => {
    const { before, rows } = await attempt(row, {});
    expect(at(rows[0], row.at) ?? null).toBeNull();
    expectOthersAlone(before, rows[0], row.at);
  });

  it.each(TABLE.filter(({ outcome }) => /^[A-Z]/.test(outcome)))(
    '$write is refused',
    async (row) => {
      const { result } = await attempt(row, { fails: true });
      expect(result.code).toBe(row.outcome);
    },
  );
});
