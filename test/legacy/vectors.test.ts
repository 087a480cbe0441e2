import { StoredHash } from '@passfield/core/internal';
import { likelySystems, wrapperOf } from '@passfield/legacy/internal';
import bcrypt from 'bcrypt';
import { passwordField } from 'passfield';
import { describe, expect, it } from 'vitest';
import { codesOf } from '../support/errors.js';
import { inherited } from './vectors.js';

const all = inherited ?? [{}];
const oneOfEach = [...new Map(all.map((vector) => [vector.format, vector])).values()];
const fieldOf = ({ legacy }) => passwordField({ workFactor: 4, legacy });

describe.skipIf(!inherited)('the inherited vectors', () => {
  it.each(all)('$format %#: matches, and asks to be replaced', async (vector) => {
    expect(await fieldOf(vector).verify(vector.password, vector.value)).toEqual({
      ok: true,
      needsRehash: true,
    });
  });

  it.each(oneOfEach)('$format: matches nothing else, packed or wrapped', async (vector) => {
    const { password, packed } = vector;
    const field = fieldOf(vector);
    const wrapper = wrapperOf(packed);
    const values = wrapper
      ? [packed, wrapper.prefix + bcrypt.hashSync(wrapper.secret, 4)]
      : [packed];
    for (const value of values) {
      expect(value).toMatch(new RegExp(StoredHash.HASH_PATTERN));
      expect(await field.compare(password, value)).toBe(true);
      expect(await field.compare(`x${password}`, value)).toBe(false);
      expect(await codesOf(field.hash(value))).toEqual(['LOOKS_HASHED']);
      await expect(field.compare(password, value.slice(0, -1))).rejects.toMatchObject({
        code: 'MALFORMED_HASH',
      });
    }
  });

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
