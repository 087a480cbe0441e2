import express from 'express';
import fc from 'fast-check';
import { validateAuth } from 'passfield/express';
import { describe, expect, test } from 'vitest';
import { serve } from './http.js';
import { answer } from './site.js';

const GOOD = 'Tangerine-41';
const NINE = 'one two three four five six seven eight nine';
const BAD_EMAIL = { status: 400, body: 'Invalid email address' };
const BAD_PASSWORD = { status: 400, body: "Password doesn't meet requirements" };
const NEITHER = { status: 400, body: 'Need req.body.password or req.body.passphrase' };
const SHORT = { status: 400, body: 'Normalized passphrase needs 9 unique words > 1 character' };
const passed = (body) => ({ status: 200, body });

/** Posts through the middleware to a route that echoes `req.body`. */
async function through(...middleware) {
  const app = express()
    .post('/', express.json(), ...middleware, (req, res) => res.json(req.body))
    .use((error, _req, res, _next) => res.status(500).send(error.message));
  const client = await serve(app);
  return Object.assign((body) => answer(client.post('/', body)), client);
}

const defaults = validateAuth();

describe('validateEmail', () => {
  test('trims and lower-cases in place', async () => {
    const post = await through(defaults.validateEmail());
    expect(await post({ email: ' User@Example.COM ' })).toEqual(
      passed({ email: 'user@example.com' }),
    );
  });

  test('takes its location, case, message and status from the options', async () => {
    const { validateEmail } = validateAuth({ emailLocation: 'to', transformEmailLowerCase: false });
    const post = await through(validateEmail({ invalidEmailMessage: { a: 1 }, errorStatus: 422 }));
    expect(await post({ to: ' A@example.com' })).toEqual(passed({ to: 'A@example.com' }));
    expect(await post({ to: 'nobody' })).toEqual({ status: 422, body: { a: 1 } });
  });

  test('passes every form of address, and none at all', async () => {
    const post = await through(defaults.validateEmail());
    const addresses = ['a.b+c@x-1.example.com', '"a @b"@example.com', 'é@example.com'];
    for (const email of [...addresses, 'a@[192.0.2.1]', '', null, undefined]) {
      expect(await post({ email })).toEqual(passed({ email }));
    }
  });

  test('refuses what is no address, or no string', async () => {
    const post = await through(defaults.validateEmail());
    const locals = ['', '.a', 'a.', 'a..b', 'a b', 'a@b', '<a>', '""', 'a\0'];
    const domains = ['', 'example', 'example.c', 'example.c0m', '.com', 'é.com', '[1.2.3]'];
    for (const email of [
      ...locals.map((local) => `${local}@example.com`),
      ...domains.map((domain) => `a@${domain}`),
      ...['  ', 'example.com', 0, false, 7, ['a@example.com'], { $ne: null }],
    ]) {
      expect(await post({ email }), JSON.stringify(email)).toEqual(BAD_EMAIL);
    }
  });
});

describe('validateNewPassword', () => {
  test('passes a good, empty or absent password on unchanged', async () => {
    const post = await through(defaults.validateNewPassword());
    for (const password of [GOOD, ` ${GOOD} `, 'Cafe\u0301 1234', '', undefined]) {
      expect(await post({ password })).toEqual(passed({ password }));
    }
  });

  test('refuses a weak password, or one that is no string', async () => {
    const post = await through(defaults.validateNewPassword());
    for (const password of ['Tan-41', 12345678, 0, true, [GOOD], { length: 9 }, `${GOOD}\0`]) {
      expect(await post({ password })).toEqual(BAD_PASSWORD);
    }
  });

  test('takes its location, message and status from the options', async () => {
    const { validateNewPassword } = validateAuth({ passwordLocation: 'pw' });
    const post = await through(
      validateNewPassword({ invalidPasswordMessage: 'No', errorStatus: 403 }),
    );
    expect(await post({ pw: 'weak', password: GOOD })).toEqual({ status: 403, body: 'No' });
  });

  test.each(['allowNewPassphrases', 'allowExistingPassphrases'])(
    'throws after %s',
    async (name) => {
      const post = await through(defaults[name](), defaults.validateNewPassword());
      expect(await post({ password: GOOD })).toEqual({
        status: 500,
        body: 'validateNewPassword needs to be passed before allowPassphrases',
      });
    },
  );

  test.each([
    [{ minLength: 7 }, 'Tang-41'],
    [{ needMixed: false }, 'tangerine-41'],
    [{ needMixed: false }, 'TANGERINE-41'],
    [{ needSymbol: false }, 'Tangeriné41'],
    [{ needNumber: false }, 'Tangerine-'],
    [{ override: true, minLength: 20 }, 'a'],
  ])('only %o lets %s pass', (password, candidate) => {
    expect(defaults.validPassword(candidate)).toBe(false);
    expect(validateAuth({ password }).validPassword(candidate)).toBe(true);
  });

  test('needAlpha wants a letter of any script that has case', () => {
    const { validPassword } = validateAuth({ password: { needMixed: false } });
    expect(['1234-5678', '1234-567ж'].map(validPassword)).toEqual([false, true]);
    const lax = validateAuth({ password: { needMixed: false, needAlpha: false } });
    expect(lax.validPassword('1234-5678')).toBe(true);
  });

  test.each(['Tanger 41', 'Tanger😀41', 'Tanger密41', 'Éééééé-41'])(
    '%s has every class',
    (text) => {
      expect(defaults.validPassword(text)).toBe(true);
    },
  );
});

describe('passphrases', () => {
  test('have singular names too', () => {
    expect(defaults.allowNewPassphrase).toBe(defaults.allowNewPassphrases);
    expect(defaults.allowExistingPassphrase).toBe(defaults.allowExistingPassphrases);
  });

  test('become a plain string in the password, and stay in the body', async () => {
    const post = await through(defaults.allowExistingPassphrases());
    const passphrase = 'The  cat, the DOG\tran a café well-known 7 42';
    expect(await post({ passphrase })).toEqual(
      passed({ passphrase, password: 'the cat dogran caf wellknown 42' }),
    );
  });

  test('normalise to distinct words, and to the same again', () => {
    const middleware = defaults.allowExistingPassphrases();
    const normalise = (passphrase) => {
      const req = { body: { passphrase } };
      middleware(req, {}, () => {});
      return req.body.password;
    };
    const text = fc.string({ unit: fc.constantFrom(...'aAb7  \t-é\u00a0😀'), maxLength: 40 });
    const property = fc.property(text, (given) => {
      const result = normalise(`ok ${given}`);
      expect(result).toMatch(/^ok( [ab7]{2,})*$/);
      expect(result.split(' ')).toEqual([...new Set(result.split(' '))]);
      expect(normalise(result)).toBe(result);
    });
    fc.assert(property, { seed: 5 });
  });

  test('need nine distinct words when new', async () => {
    const post = await through(defaults.validateNewPassword(), defaults.allowNewPassphrases());
    expect((await post({ passphrase: NINE, password: '' })).body.password).toBe(NINE);
    expect(await post({ passphrase: NINE.replace('nine', 'ONE 9') })).toEqual(SHORT);
    expect(await post({ password: GOOD })).toEqual(passed({ password: GOOD }));
  });

  test('are refused when nothing is left of them', async () => {
    const one = validateAuth({ passphrase: { minWords: 1 } });
    const postNew = await through(one.allowNewPassphrases({ allowNeither: true }));
    const postExisting = await through(one.allowExistingPassphrases({ allowNeither: true }));
    expect((await postNew({ passphrase: 'é ! a' })).status).toBe(400);
    expect(await postExisting({ passphrase: 'é ! a' })).toEqual(NEITHER);
  });

  test.each(['allowNewPassphrases', 'allowExistingPassphrases'])(
    '%s wants exactly one string, unless allowNeither',
    async (name) => {
      const post = await through(defaults[name]());
      for (const body of [{}, { password: '' }, { passphrase: [NINE] }, { password: { $ne: 1 } }]) {
        expect(await post(body)).toEqual(NEITHER);
      }
      const lax = await through(defaults[name]({ allowNeither: true }));
      expect(await lax({})).toEqual(passed({}));
      expect(await lax({ passphrase: 0 })).toEqual(NEITHER);
      expect(await lax({ password: GOOD, passphrase: NINE })).toEqual({
        status: 400,
        body: 'Need only one of req.body.password or req.body.passphrase',
      });
    },
  );

  test('take their locations, messages and status from the options', async () => {
    const config = {
      passwordLocation: 'pw',
      passphraseLocation: 'pp',
      passphrase: { minWords: 2 },
    };
    const { allowNewPassphrases } = validateAuth(config);
    const post = await through(
      allowNewPassphrases({ shortPassphraseMessage: '${minWords} words' }),
    );
    expect(await post({ pp: 'Aa Bb' })).toEqual(passed({ pp: 'Aa Bb', pw: 'aa bb' }));
    expect((await post({})).body).toBe('Need req.body.pw or req.body.pp');
    expect((await post({ pp: 'aa' })).body).toBe('2 words');

    const custom = await through(
      allowNewPassphrases({
        errorStatus: 422,
        haveNeitherMessage: 'Neither',
        haveBothMessage: { both: true },
        shortPassphraseMessage: { text: '${minWords}, ${minWords}', code: 7 },
      }),
    );
    expect(await custom({})).toEqual({ status: 422, body: 'Neither' });
    expect((await custom({ pw: 'a', pp: 'b' })).body).toEqual({ both: true });
    expect((await custom({ pp: 'aa' })).body).toEqual({ text: '2, ${minWords}', code: 7 });
  });
});

test.each([
  ['validateEmail', BAD_EMAIL],
  ['validateNewPassword', BAD_PASSWORD],
  ['allowNewPassphrases', NEITHER],
  ['allowExistingPassphrases', NEITHER],
])('%s refuses a missing, unparsed or array body', async (name, expected) => {
  const post = await through(defaults[name]({ allowNeither: true }));
  expect(await answer(post.send('POST', '/'))).toEqual(expected);
  expect(await answer(post.send('POST', '/', { body: 'password=x' }))).toEqual(expected);
  expect(await post([])).toEqual(expected);
  expect(await post({})).toEqual(passed({}));
});

test.each([
  [{ password: { minLength: 0, needMixed: 0 }, passphrase: { minWords: 0 } }, 8, true, 9],
  [{ password: { override: true }, passphrase: { minWords: 4 } }, 1, false, 4],
])('sendPasswordRequirements under %j', async (config, minLength, on, minPassphraseWords) => {
  const { get } = await serve(express().get('/', validateAuth(config).sendPasswordRequirements));
  const flags = { needMixed: on, needSymbol: on, needNumber: on, needAlpha: on };
  expect((await get('/')).text).toBe(JSON.stringify({ minLength, ...flags, minPassphraseWords }));
});

test('a bad option throws when the middleware is made', () => {
  expect(() => validateAuth({ password: { minLength: 'long' } })).toThrow('password.minLength');
  expect(() => validateAuth({ passphrase: { minWords: -1 } })).toThrow('passphrase.minWords');
  expect(() => validateAuth({ emailLocation: ['a'] })).toThrow('emailLocation');
  expect(() => defaults.validateEmail({ errorStatus: 42 })).toThrow('errorStatus');
});

test('a factory mounted without being called fails instead of hanging', async () => {
  const post = await through(defaults.validateEmail);
  expect((await post({})).body).toContain('Call this function');
});
