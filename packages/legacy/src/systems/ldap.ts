// LDAP's `userPassword`: base64 of the digest and, where the name starts with an S, of its salt.
import { fromBase64 } from '../bytes.js';
import { saltLast, sizeOf } from '../schemes/digests.js';
import type { System } from '../system.js';

const SHAPE = /^\{(S)?(MD5|SHA(?:256|384|512)?)\}((?:.{4})+)$/i;

export const ldap: System<unknown> = {
  name: 'ldap',
  layout: 'whole',
  claims: ['{SSHA}'],
  parse(hash) {
    const [, isSalted, name = '', encoded] = SHAPE.exec(hash) ?? [];
    const h = name.toLowerCase().replace(/^sha$/, 'sha1');
    const [bytes, size] = [fromBase64(encoded), sizeOf(h)];
    if (!bytes || !size || bytes.length > size !== Boolean(isSalted)) return undefined;
    const [digest, salt] = [bytes.subarray(0, size), bytes.subarray(size)];
    return { scheme: 'salt-last', params: { h }, salt, digest };
  },
  verifier: () => ({ schemes: { 'salt-last': saltLast } }),
};
