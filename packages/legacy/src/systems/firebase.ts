// Firebase Authentication: the project's signer key, encrypted under scrypt of the password.
import { createCipheriv } from 'node:crypto';
import { Options } from '@passfield/core/internal';
import { fromBase64 } from '../bytes.js';
import { scrypt } from '../schemes/scrypt.js';
import { secretText } from '../secret.js';
import type { Scheme, System } from '../system.js';

/** The console's "Password hash parameters". */
export interface FirebaseOptions {
  /** `base64_signer_key` */
  readonly signerKey: string;
  /** `base64_salt_separator` */
  readonly saltSeparator: string;
  /** Default: 8. */
  readonly rounds?: number | undefined;
  /** Default: 14. */
  readonly memCost?: number | undefined;
}

function decoded(name: string, value: unknown): Buffer {
  const bytes = fromBase64(secretText(name, value).trim());
  if (!bytes) throw Options.invalidOption(`${name} must be base64, as Firebase gives it.`);
  return bytes;
}

function schemeOf(options: FirebaseOptions): Scheme {
  const signerKey = decoded('signerKey', options.signerKey);
  const separator = decoded('saltSeparator', options.saltSeparator);
  const r = Options.wholeNumber('rounds', options.rounds ?? 8, 1, 1024);
  const ln = Options.wholeNumber('memCost', options.memCost ?? 14, 1, 30);
  const sign = (key: Buffer): Buffer =>
    createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(signerKey);
  return (setting) => {
    const salt = Buffer.concat([setting.salt, separator]);
    return scrypt({ ...setting, params: { ln, r, p: 1 }, salt, length: 32 }).map((inner) => ({
      ...inner,
      derive: async (password, context) => sign(await inner.derive(password, context)),
    }));
  };
}

export const firebase: System<FirebaseOptions> = {
  name: 'firebase',
  layout: 'salt-column',
  options: ['signerKey', 'saltSeparator', 'rounds', 'memCost'],
  needs: { signerKey: 'AA==', saltSeparator: 'AA==' },
  parse(hash, saltText) {
    const [digest, salt] = [fromBase64(hash), fromBase64(saltText)];
    return digest && salt && { scheme: 'scrypt', salt, digest };
  },
  verifier: (options) => ({ schemes: { scrypt: schemeOf(options) } }),
};
