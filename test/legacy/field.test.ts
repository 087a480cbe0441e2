import { createHash } from 'node:crypto';
import { Field } from '@passfield/core/internal';
import { wrapperOf } from '@passfield/legacy/internal';
import fc from 'fast-check';
import { hashed, hashers, passwordField } from 'passfield';
import { legacy } from 'passfield/legacy';
import { describe, expect, it, vi } from 'vitest';
import { CONTEXTS } from '../../packages/core/src/hashers/hasher.js';
import { countingEngine } from '../support/counting-engine.js';
import { codesOf, errorOf, everythingIn } from '../support/errors.js';
import * as fixed from './fixtures.js';
import pairs from './pairs.json';

const { PASSWORD, wrap } = fixed;
const fieldWith = (...formats) => passwordField({ workFactor: 4, legacy: formats });
const codeOf = async (work) => (await errorOf(work)).code;
const MD5 = createHash('md5').update(PASSWORD).digest('hex');

describe('the stored formats', () => {
  it('are written byte for byte as documented', () => {
    expect(legacy.django().pack({ hash: fixed.DJANGO })).toBe(fixed.PACKED);
    expect(legacy.meteor().pack({ hash: fixed.METEOR })).toBe(fixed.PACKED_METEOR);
    expect(wrapperOf(fixed.PACKED)).toEqual({
      prefix: fixed.WRAPPED.slice(0, -60),
      secret: fixed.DJANGO.slice(-40),
    });
    expect([fixed.WRAPPED, fixed.PACKED_METEOR].map(wrapperOf)).toEqual([undefined, undefined]);
  });

  it.each(['PACKED', 'PACKED_METEOR', 'WRAPPED', 'WRAPPED_LONG_KEY'])(
    '%s verifies, in a char(n) column too, but only where it is declared',
    async (name) => {
      const field = fieldWith(legacy.django(), legacy.meteor(), legacy.passportLocalMongoose());
      expect(await field.compare(PASSWORD, fixed[name].padEnd(200))).toBe(true);
      const other = fieldWith(legacy.md5());
      const error = await errorOf(other.compare(PASSWORD, fixed[name]));
      expect(error.code).toBe('MALFORMED_HASH');
      expect(error.message).toContain(fixed[name].split('$')[2]);
      expect(await codeOf(other.hash(hashed(fixed[name])))).toBe('MALFORMED_HASH');
      expect(await codesOf(other.hash(fixed[name]))).toEqual(['LOOKS_HASHED']);
    },
  );

  it('leave an ordinary hash to be read as one', async () => {
    const field = fieldWith(legacy.meteor(), legacy.devise({ pepper: 'x' }));
    expect(await field.verify(PASSWORD, fixed.BCRYPT)).toEqual({ ok: true, needsRehash: false });
    expect(await field.compare(PASSWORD, fixed.METEOR)).toBe(false);
  });
});

describe('the declaration', () => {
  it.each([
    ['betterAuth', 'nodeScrypt'],
    ['django', 'werkzeug'],
    ['md5', 'md5'],
  ])('refuses %s with %s, which claim one shape', async (...names) => {
    const error = await errorOf(() => fieldWith(...names.map((name) => legacy[name]())));
    expect([error.code, error.message]).toEqual(['INVALID_OPTION', expect.stringMatching(/claim/)]);
  });

  it('takes formats that agree on a shape', async () => {
    const field = fieldWith(legacy.md5(), legacy.wordpress(), legacy.drupal(), legacy.django());
    expect(await field.compare(PASSWORD, MD5)).toBe(true);
  });

  it.each([
    () => passwordField({ legacy: legacy.md5() }),
    () => fieldWith(legacy.md5),
    () => fieldWith('md5'),
    () => legacy.md5({ salt: 'x' }),
    () => legacy.devise(),
    () => legacy.devise({ pepper: undefined }),
    () => legacy.argon2({ secret: Buffer.alloc(0) }),
    () => legacy.firebase({ signerKey: 'top secret!', saltSeparator: 'Bw==' }),
    () => legacy.firebase({ signerKey: 'Bw==', saltSeparator: 'Bw==', rounds: '8' }),
    () => legacy.nodeScrypt({ N: 1000 }),
    () => legacy.passportLocalMongoose({ digest: 'crc32' }),
    () => legacy.passportLocalMongoose({ digestAlgorithm: 'sha1' }),
  ])('refuses %s', async (declare) => {
    const error = await errorOf(declare);
    expect(error.code).toBe('INVALID_OPTION');
    expect(error.message).not.toContain('top secret');
  });

  it('shows no secret', () => {
    const secret = 'dG9wIHNlY3JldCEh';
    const formats = [
      legacy.devise({ pepper: secret }),
      legacy.argon2({ secret }),
      legacy.firebase({ signerKey: secret, saltSeparator: secret }),
    ];
    expect(everythingIn(new Field({ legacy: formats }))).not.toMatch(/dG9w|Buffer/);
  });
});

it.each([
  ['md5', { hash: PASSWORD }],
  ['md5', { hash: MD5, salt: 'where does it go' }],
  ['md5', { hash: fixed.PACKED }],
  ['md5', { hash: [MD5] }],
  ['md5', undefined],
  ['passportLocalMongoose', { hash: MD5 }],
  ['passportLocalMongoose', { hash: 'abcd', salt: 'ab' }],
  ['mean', { hash: 'secret', salt: 'c2FsdA==' }],
  ['meteor', { hash: MD5 }],
])('%s does not pack %j', async (name, stored) => {
  const error = await errorOf(() => legacy[name]().pack(stored));
  expect(error.code).toBe('MALFORMED_HASH');
  expect(error.message).not.toMatch(new RegExp(`${MD5}|${PASSWORD}`));
});

it('takes a bare digest neither for a new password nor for the one that is typed', async () => {
  const field = fieldWith(legacy.md5());
  expect(await codesOf(field.hash(MD5))).toEqual(['LOOKS_HASHED']);
  expect(await field.hash(hashed(MD5))).toBe(MD5);
  expect(await field.compare(MD5, MD5)).toBe(false);
  // Only the declared shape is refused.
  expect(await fieldWith(legacy.sha1()).hash(MD5)).toMatch(/^\$2b\$04\$/);
});

it('does not trim spaces into the empty password', async () => {
  const ofNothing = createHash('md5').digest('hex');
  expect(await fieldWith(legacy.wordpress()).compare('  ', ofNothing)).toBe(false);
});

describe('the work', () => {
  const [b64, hex] = [(n) => 'A'.repeat(n), (n) => 'a'.repeat(n)];
  const aspnet = Buffer.concat([
    Buffer.from('0100000001ffffffff00000010', 'hex'),
    Buffer.alloc(48),
  ]);

  it.each([
    ['wordpress', `$P$S${hex(30)}`],
    ['wordpress', `$wp$2y$31$${hex(53)}`],
    ['drupal', `U$S$J${hex(51)}`],
    ['crypt', `$6$rounds=999999999$salt$${hex(86)}`],
    ['django', `scrypt$1073741824$salt$8$1$${b64(86)}==`],
    ['django', `scrypt$16384$salt$8$9999$${b64(86)}==`],
    ['django', `pbkdf2_sha1$99999999999$salt$${b64(27)}=`],
    ['werkzeug', `scrypt:2:1000000:1$salt$${hex(128)}`],
    ['passlib', `$scrypt$ln=40,r=8,p=1$c2FsdA$${b64(43)}`],
    ['passlib', `$pbkdf2-sha256$i=9000000,l=96$c2FsdA$${b64(128)}`],
    ['adonis', `$bcrypt$v=98$r=31$${b64(22)}$${b64(31)}`],
    ['spring', `{scrypt}$1e0801$c2FsdA==$${b64(43)}=`],
    ['spring', `{argon2}$argon2id$v=19$t=9,p=1,m=4000000$${b64(22)}$${b64(43)}`],
    ['aspnet', aspnet.toString('base64')],
  ])('of %s is limited before it starts: %s', async (name, hash) => {
    const format = legacy[name]();
    const values = [hash, format.pack({ hash }), wrap(format.pack({ hash }))];
    const schedule = vi.spyOn(CONTEXTS.single, 'schedule');
    for (const value of values) {
      expect(await codeOf(fieldWith(format).compare(PASSWORD, value))).toBe('COST_LIMIT');
    }
    expect(schedule).not.toHaveBeenCalled();
    schedule.mockRestore();
  });

  it('does not grow with a huge salt', async () => {
    const hash = `scrypt:16:8:1$${'s'.repeat(2049)}$${hex(128)}`;
    expect(await codeOf(fieldWith(legacy.werkzeug()).compare(PASSWORD, hash))).toBe(
      'MALFORMED_HASH',
    );
  });

  it("is limited for a wrapper's bcrypt too, and as costLimit says", async () => {
    const costly = fixed.WRAPPED.replace('$04$', '$31$');
    expect(await codeOf(fieldWith(legacy.django()).compare(PASSWORD, costly))).toBe('COST_LIMIT');
    const strict = passwordField({ legacy: [legacy.wordpress()], costLimit: { rounds: 127 } });
    expect(await codeOf(strict.compare(PASSWORD, `$P$5${hex(30)}`))).toBe('COST_LIMIT');
  });

  it.each([
    ['drupal', `$S$D${hex(51)}`],
    ['crypt', `$6$rounds=30000$salt$${hex(86)}`],
  ])('of a %s loop is scheduled, and lets the event loop turn', async (name, hash) => {
    const schedule = vi.spyOn(CONTEXTS.single, 'schedule');
    let [turns, isDone] = [0, false];
    const done = fieldWith(legacy[name]())
      .compare(PASSWORD, hash)
      .finally(() => (isDone = true));
    for (; !isDone; turns++) await new Promise(setImmediate);
    expect([await done, schedule.mock.calls.length]).toEqual([false, 1]);
    expect(turns).toBeGreaterThan(8);
    schedule.mockRestore();
  });

  it('of a loop does not grow with a huge candidate', async () => {
    const schedule = vi.spyOn(CONTEXTS.single, 'schedule');
    const hash = `$6$rounds=656000$salt$${hex(86)}`;
    expect(await fieldWith(legacy.crypt()).compare('x'.repeat(4096), hash)).toBe(false);
    expect(schedule).not.toHaveBeenCalled();
    schedule.mockRestore();
  });

  it('of a failure is that of an unknown identity', async () => {
    const engine = countingEngine();
    const formats = [legacy.django(), legacy.meteor(), legacy.md5()];
    const options = { workFactor: 6, hasher: hashers.bcrypt({ engine }), legacy: formats };
    const { hashing } = new Field({ ...options, pepper: fixed.K1 });
    const values = [MD5, fixed.PACKED, fixed.WRAPPED, wrap(fixed.PACKED, 6), fixed.PACKED_METEOR];
    for (const [candidate, hashes] of [
      ['wrong', 1],
      ['é'.normalize('NFD').repeat(40), 4],
    ]) {
      for (const value of [null, ...values, ...values.map((each) => hashing.adopt(each))]) {
        const { rounds } = await engine.measure(() =>
          hashing.verifyEvenly(candidate, value, expect.fail),
        );
        expect([value, rounds]).toEqual([value, hashes * 2 ** 6]);
      }
    }
  });
});

it('gives a damaged value a verdict or a plain refusal', async () => {
  const costLimit = { bcrypt: 4, pbkdf2: 2000, argon2: 512, scrypt: 8192, rounds: 2000 };
  const damage = fc.tuple(fc.constantFrom(...pairs), fc.nat(), fc.constantFrom(...'019a$,=-', ''));
  const property = fc.asyncProperty(damage, fc.boolean(), async ([pair, at, put], isPacked) => {
    const format = legacy[pair.factory ?? 'md5'](pair.options);
    const whole = isPacked ? format.pack(pair) : pair.hash;
    const index = at % whole.length;
    const value = whole.slice(0, index) + put + whole.slice(index + 1);
    const field = passwordField({ workFactor: 4, costLimit, legacy: [format] });
    const verdict = await field.compare('wrong', value).catch((error) => error.code);
    expect([false, 'MALFORMED_HASH', 'COST_LIMIT']).toContain(verdict);
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});
