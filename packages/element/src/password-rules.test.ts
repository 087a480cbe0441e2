import { passwordField } from 'passfield';
import { expect, test } from 'vitest';
import { passwordRules } from './password-rules.js';

test.each([
  [{}, 'minlength: 8; maxlength: 72; allowed: unicode;'],
  [
    { minLength: 12, maxLength: false, asciiOnly: true },
    'minlength: 12; allowed: ascii-printable;',
  ],
])('gives the lengths and the alphabet of %j', (options, expected) => {
  expect(passwordRules(passwordField(options).requirements)).toBe(expected);
});

test.each([
  [{ requireUppercase: 2, requireDigit: true }, ['upper', 'upper', 'digit']],
  [{ requireLowercase: true, requireLetter: 2 }, ['lower', 'upper, lower']],
  [{ requireLowercase: 2, requireLetter: 1 }, ['lower', 'lower']],
  [{ requireSpecial: true }, ['special']],
  [{ requireSpecial: true, specialChars: ']!é-#!' }, ['[-!#]]']],
  [{ requireSpecial: true, specialChars: '€£' }, []],
])('requires the classes of %j', (options, expected) => {
  const rules = passwordRules(passwordField(options).requirements);
  expect(rules.match(/(?<=required: ).*?(?=; )/g) ?? []).toEqual(expected);
});
