import { likelySystems } from '@passfield/legacy/internal';
import bcrypt from 'bcrypt';
import { hashed, PasswordAuthStrategy, passwordField } from 'passfield';
import { describe, expect, it } from 'vitest';
import { onEachDatabase } from '../support/backends.js';
import { inherited } from './vectors.js';

const all = inherited ?? [];
const email = 'user@example.com';
const own = passwordField({ acceptTruncated: false });

onEachDatabase(
  'the inherited vectors',
  (backend) => {
    it.skipIf(!inherited).each(inherited ?? [{}])(
      "$format %#: signs in, and gives way to the field's own hash",
      async ({ legacy, password, value }) => {
        const { User, stored } = await backend.users({ legacy }, { length: 1024 });
        await User.create({ email, password: hashed(value) });
        expect(await stored(email)).toBe(value);
        const auth = new PasswordAuthStrategy({ list: User, throttle: false });
        expect((await auth.validate({ email, password })).success).toBe(true);
        const next = await stored(email);
        expect(next).toMatch(/^\$2b\$.{56}$/);
        const isLong = Buffer.byteLength(password) >= 72;
        expect(await (isLong ? own : bcrypt).compare(password, next)).toBe(true);
      },
    );
  },
  ['mongodb', 'sqlite'],
);

describe.skipIf(!inherited)('the inherited vectors', () => {
  it('packs no secret', () => {
    for (const { packed, options } of all) {
      const text = packed + Buffer.from(packed.split('$').at(-1), 'base64').toString('latin1');
      for (const secret of [options.secret, options.pepper, options.signerKey]) {
        if (secret) expect(text).not.toContain(secret.slice(0, 12));
      }
    }
  });

  it('names the system of each value that tells it', () => {
    const telling = all.filter(({ factory }) => factory && !/meteor|devise|argon2/.test(factory));
    // Where two systems write the very same shape, the commoner one comes first.
    const twins = { payload: 'passportLocalMongoose', nodeScrypt: 'betterAuth' };
    for (const { format, stored, salt, factory } of telling) {
      const [first, ...others] = likelySystems(stored, salt).map((system) => system.factory);
      expect([format, first === twins[factory] ? others : [first]]).toEqual([format, [factory]]);
    }
  });
});
