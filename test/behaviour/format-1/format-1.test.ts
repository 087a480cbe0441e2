// stored.json is what the first release stored, on each database. Never edit it: see write.mjs.
import { BSON } from 'mongodb';
import { PasswordAuthStrategy, Types } from 'passfield';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { onEachDatabase } from '../../support/backends.js';
import { connect } from '../../support/connect.js';
import { scratchDatabase } from '../../support/databases.js';
import { codesOf, errorOf } from '../../support/errors.js';
import { openRaw, openRawSql } from '../../support/raw.js';
import { withMongo } from '../../support/servers/mongodb.js';
import stored from './stored.json' with { type: 'json' };

const { now, resetSecret, passwords } = stored;
const NEXT = 'walnut harbour 72';
const caller = { ip: '192.0.2.1' };
const codeOf = async (work) => (await errorOf(work)).code;

async function loadSql(url, { definitions, rows }) {
  const raw = await openRawSql(url);
  for (const definition of definitions) await raw.query(definition);
  for (const [table, records] of Object.entries<object[]>(rows)) {
    for (const values of records.map(Object.values)) {
      await raw.query(`insert into ${table} values (${values.map(() => '?')})`, values);
    }
  }
  // The stored clock is past 2038, where MySQL's timestamp ends.
  const type = url.startsWith('mysql') ? 'datetime' : 'timestamp';
  await raw.query(`alter table users add changed_at ${type}(3) null`);
  await raw.close();
}

const loadMongo = (url, { rows }) =>
  withMongo(url, async (client) => {
    for (const [name, documents] of Object.entries(BSON.EJSON.deserialize(rows))) {
      await client.db().collection(name).insertMany(documents);
    }
  });

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: now + 60_000 }));
afterEach(() => vi.useRealTimers());

onEachDatabase('what the first release stored', ({ database }) => {
  const { tokens } = stored.databases[database];

  async function open(field = {}, options = {}) {
    const { url, drop } = await scratchDatabase(database);
    await (database === 'mongodb' ? loadMongo : loadSql)(url, stored.databases[database]);
    const [app, raw] = await Promise.all([connect(url), openRaw(url)]);
    onTestFinished(() => Promise.all([app.close(), raw.close()]).then(drop));
    const list = await app.declare('User', 'users', {
      email: { type: Types.Text },
      changed_at: { type: Types.DateTime },
      password: { type: Types.Password, workFactor: 4, ...field },
    });
    const released = { list, resetSecret, allowResetWithoutPassword: true };
    const auth = new PasswordAuthStrategy({ ...released, ...options });
    return { list, auth, raw };
  }

  it('verifies every hash, keeps the policy, and takes each token once', async () => {
    const { auth } = await open();
    for (const [email, password] of Object.entries(passwords)) {
      const signIn = async (text) => (await auth.validate({ email, password: text })).success;
      expect([email, await signIn(`${password}!`), await signIn(password)]).toEqual([
        email,
        false,
        true,
      ]);
    }
    for (const [email, token] of Object.entries<string>(tokens)) {
      expect(await codesOf(auth.resetPassword(token, 'walnut kite'))).toEqual([
        'TOO_SHORT',
        'MISSING_DIGIT',
      ]);
      expect((await auth.resetPassword(token, NEXT)).email).toBe(email);
      expect(await codeOf(auth.resetPassword(token, NEXT))).toBe('TOKEN_INVALID');
    }
  });

  it('keeps a token good under every new option, and through peppering', async () => {
    const { auth, raw } = await open(
      { changedAt: 'changed_at', pepper: `k1:${Buffer.alloc(32, 1).toString('base64')}` },
      { resetSecret: ['n'.repeat(32), resetSecret], ignoreCase: true, history: 3 },
    );
    const email = 'plain@example.com';
    await auth.validate({ email, password: passwords[email] });
    expect((await raw.rows('users'))[0].password).toMatch(/^\$pepper\$k1\$/);
    const within = (address) => ({ where: { email: address } });
    expect(await codeOf(auth.checkResetToken(tokens[email], within('other')))).toBe(
      'TOKEN_INVALID',
    );
    await auth.resetPassword(tokens[email], NEXT, within(email));
    expect((await auth.validate({ email, password: NEXT })).success).toBe(true);
  });

  it("goes on from the throttle's counts", async () => {
    const { auth, list } = await open({}, { throttle: { store: 'database' } });
    const email = 'locked@example.com';
    const signIn = (password) => auth.validate({ email, password }, caller);
    expect((await signIn('the tenth guess')).success).toBe(false);
    expect((await errorOf(signIn(passwords[email]))).retryAfter).toBe(840);
    const change = { currentPassword: passwords[email], newPassword: NEXT };
    const { id } = await list.findOne({ email });
    expect(await codeOf(auth.changePassword(id, change, caller))).toBe('THROTTLED');
    vi.advanceTimersByTime(840_000);
    expect((await signIn(passwords[email])).success).toBe(true);
  });
});
