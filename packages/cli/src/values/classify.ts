import { StoredHash } from '@passfield/core/internal';
import { envelopeOf, likelySystems, SYSTEMS } from '@passfield/legacy/internal';
import { isBinary, isDamaged, isDigest, isMarker, isOtherHash } from './shapes.js';

/** What is neither a readable hash nor safe to hash. */
export const LEFT_ALONE = ['damaged', 'digest', 'unknown', 'marker', 'unusable'] as const;
export type LeftAlone = (typeof LEFT_ALONE)[number];
export const KINDS = ['empty', 'plaintext', ...LEFT_ALONE] as const;
export type Kind = (typeof KINDS)[number];

/** No longer password can sign in. */
const MAX_BYTES = 4096;

export interface HashClass {
  readonly format: string;
  readonly cost: number;
  /** `cheap`: bcrypt under the work factor. `costly`: sign-in would refuse to compute it. */
  readonly status: 'ok' | 'cheap' | 'costly';
}

function classOfHash(text: string, workFactor: number): HashClass | undefined {
  const known = StoredHash.identifyHash(text);
  if (!known) return undefined;
  const { format, family, cost } = known;
  const wanted = family === 'bcrypt' ? workFactor : 0;
  if (cost > Math.max(StoredHash.COST_LIMITS[family], wanted))
    return { format, cost, status: 'costly' };
  return { format, cost, status: cost < wanted ? 'cheap' : 'ok' };
}

/** What a stored value is, for a field with the given `workFactor`. `packed` covers wrapped. */
export function classify(
  value: unknown,
  workFactor: number,
): Kind | HashClass | 'packed' | 'peppered' {
  if (value == null || value === '') return 'empty';
  if (typeof value !== 'string' || Buffer.byteLength(value) > MAX_BYTES) return 'unusable';
  if (StoredHash.keyIdOf(value) !== undefined) return 'peppered';
  const envelope = envelopeOf(value);
  if (envelope && SYSTEMS.some(({ name }) => name === envelope.system)) return 'packed';
  const hash = classOfHash(value, workFactor);
  if (hash) return hash;
  // Only to judge it: a password is hashed with its spaces.
  const text = value.trim();
  if (isDamaged(text)) return 'damaged';
  if (isBinary(value)) return 'unusable';
  if (isMarker(text)) return 'marker';
  if (isDigest(text)) return 'digest';
  return isOtherHash(text) || likelySystems(text).length > 0 ? 'unknown' : 'plaintext';
}
