// ASP.NET Identity's `PasswordHash`: one base64 value, whose first byte gives its version.
import { fromBase64 } from '../bytes.js';
import { pbkdf2 } from '../schemes/pbkdf2.js';
import type { Params, Parts, System } from '../system.js';

const DIGESTS = ['sha1', 'sha256', 'sha512'];
const V3_HEADER_BYTES = 13;

function split(body: Buffer, saltBytes: number, params: Params): Parts | undefined {
  const [salt, digest] = [body.subarray(0, saltBytes), body.subarray(saltBytes)];
  return salt.length >= 16 ? { scheme: 'pbkdf2', params, salt, digest } : undefined;
}

export const aspnet: System<unknown> = {
  name: 'aspnet',
  layout: 'whole',
  claims: ["ASP.NET Identity's base64"],
  parse(hash) {
    const bytes = hash.length % 4 === 0 ? fromBase64(hash) : undefined;
    if (bytes?.[0] === 0 && bytes.length === 49) {
      return split(bytes.subarray(1), 16, { h: 'sha1', i: 1000 });
    }
    if (bytes?.[0] !== 1 || bytes.length < V3_HEADER_BYTES) return undefined;
    const params = { h: DIGESTS[bytes.readUInt32BE(1)] ?? '', i: bytes.readUInt32BE(5) };
    return split(bytes.subarray(V3_HEADER_BYTES), bytes.readUInt32BE(9), params);
  },
  verifier: () => ({ schemes: { pbkdf2 } }),
};
