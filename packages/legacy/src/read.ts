// From a stored value to the checks that a password has to pass one of.
import { StoredHash, type KnownHash } from '@passfield/core/internal';
import { AS_TEXT, envelopeOf, secretOf, settingOf, type Envelope } from './envelope.js';
import type { Derivation, Setting, System, Verifier } from './system.js';

type Check = Omit<KnownHash, 'format'>;

// A shorter digest was cut short, and would let wrong passwords in.
const LEAST_DIGEST_BYTES = 16;
const MOST_DIGEST_BYTES = 4096;
// PBKDF2 and scrypt hash the salt again for each block, which no cost accounts for.
const MOST_SALT_BYTES = 2048;

export function derivationsOf({ schemes = {} }: Verifier, setting: Setting): Derivation[] {
  const { scheme, salt, length } = setting;
  if (length < LEAST_DIGEST_BYTES || length > MOST_DIGEST_BYTES) return [];
  if (salt.length > MOST_SALT_BYTES) return [];
  return (Object.hasOwn(schemes, scheme) && schemes[scheme]?.(setting)) || [];
}

function againstDigest(derivation: Derivation, digest: Buffer): Check {
  return {
    family: derivation.family,
    cost: derivation.cost,
    match: async (password, { context }) =>
      StoredHash.sameBytes(await derivation.derive(password, context), digest) ? 'exact' : 'none',
  };
}

function againstBcrypt(derivation: Derivation, bcrypt: string): Check | undefined {
  const outer = StoredHash.parseForeignBcrypt(bcrypt, async (password, context) =>
    secretOf(await derivation.derive(password, context)),
  );
  return outer && { ...outer, beneath: derivation };
}

function checksOfEnvelope(verifier: Verifier, envelope: Envelope): (Check | undefined)[] {
  const derivations = derivationsOf(verifier, envelope.setting);
  if (envelope.kind === 'wrapped') {
    return derivations.map((each) => againstBcrypt(each, envelope.bcrypt));
  }
  if (envelope.setting.scheme === AS_TEXT) return [verifier.read?.(envelope.digest.toString())];
  return derivations.map((each) => againstDigest(each, envelope.digest));
}

function checksOf(system: System, verifier: Verifier, stored: string): (Check | undefined)[] {
  const envelope = envelopeOf(stored);
  if (envelope) return envelope.system === system.name ? checksOfEnvelope(verifier, envelope) : [];
  if (system.layout !== 'whole') return [];
  const parts = system.parse?.(stored, '');
  if (!parts) return [verifier.read?.(stored)];
  return derivationsOf(verifier, settingOf(parts)).map((each) => againstDigest(each, parts.digest));
}

function overForms(check: Check, forms: (password: string) => string[]): Check['match'] {
  return async (password, options) => {
    for (const form of new Set(forms(password))) {
      // Spaces alone are trimmed to nothing, and an empty password signs nobody in.
      if (form !== '' && (await check.match(form, options)) === 'exact') return 'exact';
    }
    return 'none';
  };
}

/** Each way in which a system may have made a stored value, be it unpacked, packed or wrapped. */
export function read(system: System, verifier: Verifier, stored: string): KnownHash[] {
  return checksOf(system, verifier, stored)
    .filter((check) => check !== undefined)
    .map((check) => ({
      ...check,
      format: system.name,
      isInherited: true,
      match: verifier.forms ? overForms(check, verifier.forms) : check.match,
    }));
}
