import { Lists } from '@passfield/core/internal';
import express from 'express';
import knex from 'knex';
import { Types } from 'passfield';
import { authRouter } from 'passfield/express';
import { knexAdapter } from 'passfield/knex';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EMAIL, NEW_PASSWORD, PASSWORD } from '../express/accounts.js';
import { serve } from '../express/http.js';
import { onEachDatabase } from '../support/backends.js';
import { breachService } from '../support/breach-service.js';
import { knexConfig } from '../support/databases.js';
import { codesOf } from '../support/errors.js';
import { ADMIN, api, failed, OK, serveSchema } from './api.js';

const DEFAULTS = {
  minLength: 8,
  requireUppercase: 1,
  requireLowercase: 1,
  requireDigit: 1,
  requireSpecial: 0,
  pattern: null,
  checkBlacklist: true,
  checkHibp: false,
};

async function configure({ run }, password) {
  const query = `mutation ($password: ConfigPasswordInput) {
    configure(config: { password: $password }) {
      ok error { code developerMessage weakPasswordReasons }
    }
  }`;
  const { data, errors } = await run(query, ADMIN, { password });
  return errors ?? data.configure;
}

async function policyOf({ ask }) {
  return (await ask(`configuration { password { ${Object.keys(DEFAULTS)} } }`, {})).password;
}

/** Writes through the ORM alone, and a schema over the same model or Knex instance. */
async function plainWrites(backend, { User, table, auth, strategyOn }) {
  const row = { email: 'plain@example.com', password: NEW_PASSWORD };
  const change = { password: NEW_PASSWORD };
  if (backend.database === 'mongodb') {
    const writes = [
      () => User.model.create(row),
      () => User.model.insertMany([row]),
      () => User.model.updateOne({ email: EMAIL }, change),
    ];
    return { list: User, auth, writes };
  }
  const db = knex(knexConfig(backend.url));
  onTestFinished(() => db.destroy());
  const fields = { email: { type: Types.Text }, password: { type: Types.Password, workFactor: 4 } };
  const list = knexAdapter(db).createList('User', { table, fields });
  const writes = [
    () => db(table).insert(row),
    () => db(table).where({ email: EMAIL }).update(change),
    () => db.transaction((trx) => trx(table).insert(row)),
  ];
  return { list, auth: strategyOn(list), writes };
}

onEachDatabase('configure', (backend) => {
  test('keeps what is omitted or null, but pattern: null clears', async () => {
    const app = await api(backend, { field: { preset: 'contember' } });
    expect(await policyOf(app)).toEqual(DEFAULTS);
    const changes = { minLength: 10, requireSpecial: 3, pattern: '^x', checkBlacklist: false };
    for (const password of [changes, { minLength: null }, {}, null]) {
      expect(await configure(app, password)).toEqual(OK);
      expect(await policyOf(app)).toEqual({ ...DEFAULTS, ...changes });
    }
    expect(await app.mutate('signUp', { email: EMAIL, password: PASSWORD })).toEqual(
      failed(
        'TOO_WEAK',
        'Password must contain at least 3 special characters. Password does not match the required pattern: ^x.',
        ['MISSING_SPECIAL', 'INVALID_PATTERN'],
      ),
    );
    await configure(app, { pattern: null });
    expect(await policyOf(app)).toEqual({ ...DEFAULTS, ...changes, pattern: null });
  });

  test('a bad value or key changes nothing', async () => {
    const app = await api(backend);
    const before = await policyOf(app);
    for (const bad of [
      { pattern: '(' },
      { minLength: 0 },
      { minLength: 73 },
      { requireDigit: -1 },
    ]) {
      expect(await configure(app, { requireUppercase: 2, ...bad })).toEqual(
        failed('INVALID_CONFIG', expect.any(String)),
      );
    }
    const [error] = await configure(app, { requireUppercase: 2, workFactor: 4 });
    expect(error.message).toContain('"workFactor" is not defined');
    expect(await policyOf(app)).toEqual(before);
    const restarted = await serveSchema(app.strategyOn(await app.elsewhere()));
    expect(await policyOf(restarted)).toEqual(before);
  });

  test('reaches every write path at once, and leaves old passwords working', async () => {
    const app = await api(backend);
    const { list, auth, writes } = await plainWrites(backend, app);
    const { id } = await list.create({ email: EMAIL, password: PASSWORD });
    const before = await app.rows();
    const token = await auth.createResetToken(EMAIL);
    expect(await configure(await serveSchema(auth), { minLength: 30 })).toEqual(OK);

    const row = { email: 'other@example.com', password: NEW_PASSWORD };
    for (const write of [
      ...writes,
      () => list.create(row),
      () => list.createMany([row]),
      () => list.update(id, row),
      () => auth.signUp(row),
      () => auth.changePassword(id, { currentPassword: PASSWORD, newPassword: NEW_PASSWORD }),
      () => auth.resetPassword(token, NEW_PASSWORD),
    ]) {
      expect(await codesOf(write), String(write)).toEqual(['TOO_SHORT']);
    }
    expect(await app.rows()).toEqual(before);
    const routes = await serve(express().use(authRouter(auth)));
    expect((await routes.get('/password-requirements')).body.minLength).toBe(30);
    expect((await routes.post('/signin', { email: EMAIL, password: PASSWORD })).status).toBe(200);
  });

  test('survives a restart, and reaches a running server in the stated time', async () => {
    const app = await api(backend);
    const running = await app.elsewhere();
    await running.create({ email: 'early@example.com', password: PASSWORD });
    await configure(app, { minLength: 30 });
    const row = { email: EMAIL, password: PASSWORD };

    const restarted = await app.elsewhere();
    expect(await codesOf(restarted.create(row))).toEqual(['TOO_SHORT']);

    const now = performance.now.bind(performance);
    const clock = vi
      .spyOn(performance, 'now')
      .mockImplementation(() => now() + Lists.POLICY_TTL_MS);
    onTestFinished(() => clock.mockRestore());
    expect(await codesOf(running.create(row))).toEqual(['TOO_SHORT']);
  });

  test('checkHibp switches the declared breach service off and on', async () => {
    const { url, requests } = await breachService({ leaked: [PASSWORD] });
    const app = await api(backend, { field: { preset: 'contember', checkLeaked: { url } } });
    await configure(app, { checkHibp: false });
    expect(await app.mutate('signUp', { email: EMAIL, password: PASSWORD })).toEqual(OK);
    expect(requests).toHaveLength(0);

    await configure(app, { checkHibp: true });
    expect(await policyOf(app)).toEqual({ ...DEFAULTS, checkHibp: true });
    expect(await app.mutate('signUp', { email: 'other@example.com', password: PASSWORD })).toEqual(
      failed('TOO_WEAK', 'Password has appeared in a known data breach.', ['COMPROMISED']),
    );
    expect(requests).toHaveLength(1);
  });
});
