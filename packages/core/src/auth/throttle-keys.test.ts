import { expect, it } from 'vitest';
import { foldAddress, foldIdentity } from './throttle-keys.js';

it('folds the spellings that collations confuse', () => {
  const spellings = [
    'USER@example.com',
    ' user@example.com  ',
    'ùsér@example.com',
    'ｕser\u200b@example.com',
  ];
  expect(new Set(spellings.map(foldIdentity))).toEqual(new Set([foldIdentity('user@example.com')]));
  expect(foldIdentity('user2@example.com')).not.toBe(foldIdentity('user@example.com'));
});

it.each([
  ['192.0.2.1', '192.0.2.1'],
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['2001:DB8:0:1:a:b:c:d', '2001:db8:0:1'],
  ['2001:db8::1:0:0:0:9', '2001:db8:0:1'],
  ['fe80::1%eth0', 'fe80:0:0:0'],
  ['192.0.2.1:50000', '192.0.2.1'],
  ['::ffff:192.0.2.1:443', '192.0.2.1'],
  ['[::ffff:192.0.2.1]:443', '192.0.2.1'],
  ['[2001:db8:0:1::9]:50000', '2001:db8:0:1'],
  ['[fe80::1%eth0]:80', 'fe80:0:0:0'],
  ['2001:db8:0:1:a:b:c:d:443', '2001:db8:0:1'],
  ['a name:1', 'a name:1'],
  ['::1', '0:0:0:0'],
])('folds the address %s to %s', (ip, expected) => expect(foldAddress(ip)).toBe(expected));
