import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { commonPasswords } from 'passfield/policy/common';
import { vectors } from '../../../../test/support/vectors.js';
import { classify } from './classify.js';

const isPlaintext = (value: unknown): boolean => classify(value, 0) === 'plaintext';

const digest = (algorithm, encoding, seed = 0) =>
  createHash(algorithm).update(`seed ${seed}`).digest(encoding);
const crypt = (length, seed = 0) =>
  digest('sha512', 'base64', seed).replaceAll('+', '.').slice(0, length);
const bcrypt = `$2b$10$${crypt(53)}`;
const md5 = digest('md5', 'hex');
const sha1 = digest('sha1', 'base64');

const CASES = {
  empty: [null, undefined, ''],
  plaintext: [
    ...['a', '123456', 'hunter2', 'P@ssw0rd!', '$uper$ecret', '$2fast', '!@#$%^&*', 'sha256 fan'],
    ...['Password12342', 'mypasswordnow', 'Tr0ub4dor&3', 'deadbeef', 'пароль123', 'tab\there'],
    ...['CorrectHorseBatteryStaple', 'correct-horse-battery-staple', 'correcthorsebatterystaple'],
    ...['MySuperSecretPassword123', 'correct horse battery staple', 'user.name@example.com'],
    ...['plaintext_password_number_17', 'hyfsuz-qotvib-8Kazre', 'kX9#mP2$vL8!qR5&tY7*wZ3n'],
    ...[
      'pässwörd-üñïçødé',
      'a'.repeat(100),
      'x'.repeat(4096),
      'Legacy-Password-000123',
      'ThisIsMyPassword2024',
    ],
  ],
  damaged: [
    ...[bcrypt.slice(0, 59), '$2y$', `${bcrypt}x`, `${bcrypt}\n`, `\ufeff${bcrypt}`, `"${bcrypt}"`],
    ...[`b'${bcrypt}'`, bcrypt.toUpperCase(), `${bcrypt}\0\0`, '$argon2id$v=19$m=19456,t=2'],
    ...['pbkdf2:sha256:600000:abc', 'pbkdf2_sha256$260000$salt', `{bcrypt}${bcrypt.slice(0, 52)}`],
  ],
  digest: [
    ...[md5, md5.toUpperCase(), ` ${md5}\n`, md5.slice(0, 16), `*${digest('sha1', 'hex')}`],
    ...[`\\x${md5}`, digest('sha512', 'hex'), sha1, digest('sha256', 'base64url')],
  ],
  unknown: [
    ...['$1$salt$abc', '$6$rounds=5000$s', '$y$j9T$', '$P$Babc', '$apr1$a$b', '$scrypt$ln=16'],
    ...[bcrypt.replace('2b', '2x'), `$new-kdf$v=1$${crypt(14)}`, `{SSHA}${sha1}`, '{noop}secret'],
    ...[`md5$salt$${md5}`, 'sha1$abc$12', `pbkdf2:sha256:260000$salt$${md5}`, 'scrypt:32768:8:1$a'],
    ...[`md5${md5}`, `${md5}:salt`, `salt.${crypt(43)}`, `{"hash":"${sha1}"}`, md5.slice(0, 30)],
    ...[`${crypt(12)}Q`, crypt(53), md5.replace(/..(?!$)/g, '$&-'), 'SCRAM-SHA-256$4096:a'],
    md5.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
  ],
  marker: [
    ...['!', '*', '!!', 'x', '*LK*', '********', '   ', `!${bcrypt}`, `!${'aB3d'.repeat(10)}`],
    ...['NULL', 'undefined', '[object Promise]', '{}', 'DISABLED', '[deleted]', 'no-password'],
  ],
  unusable: [
    ...[123456, 1n, true, ['a'], {}, Buffer.from('text'), 'a\0b', 'a\ud800', 'caf\ufffd'],
    ...['é'.repeat(2049), digest('md5', 'latin1')],
  ],
};

test.each(Object.entries(CASES))('%s', (kind, values) => {
  expect(values.map((value) => [value, classify(value, 10)])).toEqual(
    values.map((value) => [value, kind]),
  );
});

test("a hash is cheap under the work factor, and costly over sign-in's limit", () => {
  const status = (cost, workFactor) => classify(bcrypt.replace('10', cost), workFactor).status;
  expect([status('09', 10), status('10', 10), status('16', 10)]).toEqual(['cheap', 'ok', 'ok']);
  expect([status('17', 10), status('17', 17)]).toEqual(['costly', 'ok']);
});

test('no digest is plaintext, whole or cut to 20 characters or more', () => {
  const missed = [];
  for (let seed = 0; seed < 2000; seed++) {
    for (const encoding of ['hex', 'base64', 'base64url']) {
      const whole = ['md5', 'sha1', 'sha256'].map((name) => digest(name, encoding, seed));
      const cut = digest('sha512', encoding, seed).slice(0, 20 + (seed % 60));
      missed.push(...[...whole, cut, `${crypt(12, seed)}s`].filter(isPlaintext));
    }
  }
  expect(missed).toEqual([]);
});

test.skipIf(!vectors)("no other library's hash is plaintext, wherever it is cut", () => {
  const cuts = vectors.flatMap(({ hash }) => [...hash].map((_, end) => hash.slice(0, end + 14)));
  expect(cuts.filter(isPlaintext)).toEqual([]);
});

test('all but a few of the 10,000 commonest passwords are plaintext', () => {
  const held = [...commonPasswords()].filter((password) => !isPlaintext(password));
  expect(held.length).toBeLessThan(20);
});
