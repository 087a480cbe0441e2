/** The values of the fields that `notSimilarTo` names, by name. */
export type Others = Readonly<Record<string, unknown>>;

// Names and addresses are shorter, and a longer text resembles any password.
const MAX_VALUE_LENGTH = 256;
const MAX_VALUES_IN_FIELD = 8;
/** A shared run of this many characters is unlikely to be chance. */
const RUN = 4;

const LOOK_ALIKES: Record<string, string> = {
  '@': 'a',
  4: 'a',
  3: 'e',
  1: 'l',
  '!': 'l',
  i: 'l',
  0: 'o',
  $: 's',
  5: 's',
  7: 't',
};

/** A text without case, accents, separators or leetspeak. */
function skeleton(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\s._+'-]/gu, '')
    .replace(/[@431!i0$57]/g, (sign) => LOOK_ALIKES[sign] as string);
}

/** Each named value, then its parts: an address's local part, and every word. */
export function personalTexts(names: readonly string[] = [], others: Others = {}): string[] {
  const values = names
    .flatMap((name) => [others[name]].flat().slice(0, MAX_VALUES_IN_FIELD))
    .filter((value) => typeof value === 'string' || typeof value === 'number')
    .map((value) => String(value).slice(0, MAX_VALUE_LENGTH).normalize('NFC').trim());
  const parts = values.flatMap((value) => [
    value.split('@')[0] as string,
    ...value.split(/[^\p{L}\p{M}\p{N}]+/u),
  ]);
  return [...new Set([...values, ...parts])].filter(Boolean);
}

/**
 * Whether at least half of a password is made of runs from the texts, forwards or backwards. That
 * catches a name with a year or a typo, and passes a long phrase with a name in it. Linear in time.
 */
export function isSimilar(password: string, texts: readonly string[]): boolean {
  const bare = skeleton(password);
  const runs = new Set<string>();
  for (const text of texts.map(skeleton)) {
    if (text && text === bare) return true;
    for (const form of [text, [...text].reverse().join('')]) {
      // A word just short of a run, such as "bob", counts as a whole.
      if (form.length === RUN - 1) runs.add(form);
      for (let at = 0; at + RUN <= form.length; at++) runs.add(form.slice(at, at + RUN));
    }
  }
  let shared = 0;
  let sharedUntil = 0;
  for (let at = 0; at < bare.length; at++) {
    for (const end of [at + RUN - 1, at + RUN]) {
      if (runs.has(bare.slice(at, end))) sharedUntil = Math.max(sharedUntil, end);
    }
    if (at < sharedUntil) shared++;
  }
  return shared > 0 && shared * 2 >= bare.length;
}
