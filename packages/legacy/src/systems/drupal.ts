// Drupal 7 to 10.0: phpass over SHA-512. A leading U marks a hash of Drupal 6's hex MD5.
import { digestOf } from '../schemes/digests.js';
import { parsePhpass, phpass, phpTrim } from '../schemes/phpass.js';
import type { Scheme, System } from '../system.js';

const phpassOfMd5: Scheme = (setting) =>
  phpass(setting).map((inner) => ({
    ...inner,
    derive: (password, context) => inner.derive(digestOf('md5', password).toString('hex'), context),
  }));

export const drupal: System<unknown> = {
  name: 'drupal',
  layout: 'whole',
  claims: ['$S$'],
  parse(hash) {
    if (!hash.startsWith('U')) return parsePhpass(hash);
    const parts = parsePhpass(hash.slice(1));
    return parts && { ...parts, scheme: 'phpass-of-md5' };
  },
  verifier: () => ({
    schemes: { phpass, 'phpass-of-md5': phpassOfMd5 },
    // Its forms trim; its API does not.
    forms: (password) => [phpTrim(password), password],
  }),
};
