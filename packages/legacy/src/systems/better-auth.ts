// Better Auth, Lucia and oslo: scrypt of the password's NFKC form, with the salt as text.
import { scrypt } from '../schemes/scrypt.js';
import type { System } from '../system.js';

const SHAPE = /^(s2:)?([0-9a-z]{16}|[0-9a-z]{32}):([0-9a-f]{128})$/i;

export const betterAuth: System<unknown> = {
  name: 'better-auth',
  layout: 'whole',
  claims: ['<salt>:<hex>'],
  parse(hash) {
    const [, isMarked, salt, key] = SHAPE.exec(hash) ?? [];
    if (!salt || !key) return undefined;
    // Lucia's first hashes have a short salt and no mark, and a block half the size.
    const r = isMarked || salt.length === 32 ? 16 : 8;
    const digest = Buffer.from(key, 'hex');
    return { scheme: 'scrypt', params: { ln: 14, r, p: 1 }, salt: Buffer.from(salt), digest };
  },
  verifier: () => ({ schemes: { scrypt }, forms: (password) => [password.normalize('NFKC')] }),
};
