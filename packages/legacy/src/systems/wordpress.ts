// WordPress: phpass, which phpBB writes too; bcrypt from 6.8; and bare MD5 from before 2.5.
import { createHmac } from 'node:crypto';
import { StoredHash } from '@passfield/core/internal';
import { saltFirst } from '../schemes/digests.js';
import { parsePhpass, phpass, phpTrim } from '../schemes/phpass.js';
import type { System } from '../system.js';
import { parseUnsalted } from './unsalted.js';

const prehash = (password: string): string =>
  createHmac('sha384', 'wp-sha384').update(password).digest('base64');

// WordPress trims, and its forms add backslashes, which WP-CLI does not. phpass alone does neither.
function forms(password: string): string[] {
  const trimmed = phpTrim(password);
  return [trimmed.replace(/['"\\]/g, '\\$&'), trimmed, password];
}

export const wordpress: System<unknown> = {
  name: 'wordpress',
  layout: 'whole',
  claims: ['$wp$'],
  parse: (hash) => (/^\$[PH]\$/.test(hash) ? parsePhpass(hash) : parseUnsalted('md5', hash)),
  verifier: () => ({
    schemes: { phpass, digest: saltFirst },
    read: (hash) =>
      hash.startsWith('$wp$') ? StoredHash.parseForeignBcrypt(hash.slice(3), prehash) : undefined,
    forms,
  }),
};
