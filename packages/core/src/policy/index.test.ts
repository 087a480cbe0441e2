import fc from 'fast-check';
import { passphrase, passwordField } from 'passfield';
import { checkPassword, listRules } from 'passfield/policy';
import { commonPasswords } from 'passfield/policy/common';
import { expect, it } from 'vitest';

it("gives the server's verdict from the requirements' JSON", async () => {
  const count = fc.integer({ min: 0, max: 2 });
  const options = fc.record(
    {
      preset: fc.constantFrom('keystone4', 'keystone5', 'edgebase', 'validate-auth', 'contember'),
      minLength: fc.integer({ min: 1, max: 10 }),
      maxLength: fc.integer({ min: 10, max: 14 }),
      requireUppercase: count,
      requireDigit: count,
      requireSpecial: count,
      requireLetter: count,
      asciiOnly: fc.boolean(),
      rejectCommon: fc.constantFrom(true, false, 'leetspeak'),
      pattern: fc.constantFrom(/^[a-m]/gi, '(\\d.*){2}', /\p{Lu}/u),
    },
    { requiredKeys: [] },
  );
  const text = fc.oneof(
    fc.string({ maxLength: 16 }),
    fc.string({ unit: 'grapheme', maxLength: 16 }),
    fc.constantFrom('password', 'P@ssw0rd', 'a\0b', 'é'.repeat(3000)),
  );
  const property = fc.asyncProperty(
    options,
    text,
    fc.boolean(),
    async (declared, typed, isPhrase) => {
      const field = passwordField(declared);
      const requirements = JSON.parse(JSON.stringify(field.requirements));
      const extras = { passphrase: isPhrase, commonPasswords: commonPasswords() };
      expect(checkPassword(typed, requirements, extras)).toEqual(
        await field.check(isPhrase ? passphrase(typed) : typed),
      );
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 1000 });
});

it('lists the rules in force', () => {
  const { requirements } = passwordField({ maxLength: false, requireDigit: 1 });
  expect(listRules(requirements)).toEqual([
    { code: 'TOO_SHORT', hint: 'At least 8 characters' },
    { code: 'MISSING_DIGIT', hint: 'At least 1 digit' },
    { code: 'BLACKLISTED', hint: 'Not a common password' },
  ]);
});
