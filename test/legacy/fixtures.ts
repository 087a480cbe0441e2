import { wrapperOf } from '@passfield/legacy/internal';
import bcrypt from 'bcrypt';

export const PASSWORD = 'crème brûlée 77';
export const K1 = 'k1:AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=';
export const K2 = `k2:${Buffer.alloc(32, 'second key').toString('base64')}`;

// Stored values of PASSWORD, which later releases must go on reading. Python's `bcrypt`, `hashlib`
// and `cryptography` made them from the layouts in docs/stored-formats.md.
export const BCRYPT = '$2b$04$abcdefghijklmnopqrstuufXGfaxGTrHN/CpMqCHlscgW9FK9zBju';
export const PEPPERED =
  '$pepper$k1$ZGVmZ2hpamtsbW5vbCm8Qkndcv9cATuNvAIClCipamflA4MD1aLYPY7F_Q_yiDiHGGDTStKwCHKMAYKjaDj_sBkMChGAs8aj4lMeYAXFEX03bl-FNP6_cA';
export const DJANGO = 'sha1$salt$77846e81d707f8d979720a71a8e7dfe4adca1473';
export const PACKED = '$legacy$django$digest,h=sha1,l=20$c2FsdA$d4RugdcH-Nl5cgpxqOff5K3KFHM';
export const WRAPPED =
  '$wrapped$django$digest,h=sha1,l=20$c2FsdA$2b$04$abcdefghijklmnopqrstuuNEhMIgCWUaHrG/PXIDoMC76oMhB5ZEC';
export const WRAPPED_LONG_KEY =
  '$wrapped$passport-local-mongoose$pbkdf2,h=sha256,i=10,l=64$c2FsdA$2b$04$abcdefghijklmnopqrstuuLVQVdCzdAbQNufAT5wvWjLYFx6RbHva';
export const METEOR = '$2b$04$abcdefghijklmnopqrstuu9cOGEszsis/4N4dTIXtc7Uk8N6OZ3KG';
export const PACKED_METEOR =
  '$legacy$meteor$text,l=60$$JDJiJDA0JGFiY2RlZmdoaWprbG1ub3BxcnN0dXU5Y09HRXN6c2lzLzRONGRUSVh0YzdVazhONk9aM0tH';

/** A packed value as `migrate --wrap` leaves it. */
export function wrap(packed: string, workFactor = 4): string {
  const wrapper = wrapperOf(packed);
  return wrapper ? wrapper.prefix + bcrypt.hashSync(wrapper.secret, workFactor) : packed;
}
