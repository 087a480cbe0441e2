import type { Addon } from './addon.js';
import { formatHashes, parseBatch } from './batch.js';

/** One case for each lane. The hashes were made by `bcrypt`. */
export const KNOWN_ANSWERS = [
  {
    key: Buffer.from('one lane'),
    hash: '$2b$04$p8slXtmxr6/OCnMVawmLm.Jr0EWz0Mr1.vGkp.woAUJ.OFeAT2IFO',
  },
  { key: Buffer.alloc(0), hash: '$2b$04$UtX/QuO5jT/u3qbmfI/OpO09kRzL.vzKg0rfHf6Pvy2wIfydlMduy' },
  {
    key: Buffer.from('grüße, 世界'),
    hash: '$2b$04$iFnL5W6DkdGdfYG8u9nPVuP3oOmPh.4MqB1LB0Y3aJeZcGAgSfs/y',
  },
  {
    key: Buffer.from([0xff, 0x80, 0x00, 0x7f]),
    hash: '$2b$04$KxvL6QSS1/PHwYIMHOx/WeM1NMR4LPSbQ4axh0YClbnqu9HobRmJ2',
  },
  {
    key: Buffer.alloc(72, 'seventy-two'),
    hash: '$2b$04$d4JBHo8xeEXg0sufgmz8RuaXldE9pGyETbDf0OreMoTBtUekW.Dba',
  },
];

/** Throws unless the addon gives the known answers at every width, each being separate code. */
export function selfTest(addon: Addon): void {
  if (addon.lanes !== KNOWN_ANSWERS.length) {
    throw new Error('The addon was built from another version of the package');
  }
  for (let width = 1; width <= addon.lanes; width++) {
    const cases = KNOWN_ANSWERS.slice(0, width);
    const jobs = cases.map(({ key, hash }) => ({ key, setting: hash.slice(0, 29) }));
    const batch = parseBatch(jobs, addon.lanes);
    const hashes = formatHashes(batch, addon.hashSync(batch.cost, batch.jobs));
    if (cases.some(({ hash }, lane) => hashes[lane] !== hash)) {
      throw new Error(`The addon gave a wrong hash at width ${width}`);
    }
  }
}
