// Tells "CorrectHorseBatteryStaple" from 25 characters of base64, by how much likelier a text is
// under a crude model of what people type than under chance.

const LETTERS = 'etaoinsrhldcumpfgwybvkxjqz';
// Percentages near those of English, with the rare letters raised: passwords are not prose.
const SHARES = [
  11.5, 8, 8.5, 7.5, 6.5, 6.5, 6.5, 6.5, 4, 4.5, 3.5, 3.3, 3, 2.8, 2.7, 1.8, 2, 2, 2, 2, 1.2, 1.3,
  0.6, 0.6, 0.5, 0.7,
];

type Kind = 'lower' | 'upper' | 'digit' | 'joiner';

/** The chance of each kind of character after each other kind. Every row adds up to 1. */
const NEXT: Record<Kind, Record<Kind, number>> = {
  lower: { lower: 0.84, upper: 0.06, digit: 0.05, joiner: 0.05 },
  upper: { lower: 0.6, upper: 0.34, digit: 0.03, joiner: 0.03 },
  digit: { lower: 0.1, upper: 0.05, digit: 0.8, joiner: 0.05 },
  joiner: { lower: 0.5, upper: 0.3, digit: 0.18, joiner: 0.02 },
};
const JOINERS: Record<string, number> = { '-': 0.5, _: 0.25, '.': 0.2, '+': 0.025, '/': 0.025 };
const REPEAT = 0.04;

function kindOf(character: string): Kind {
  if (character >= 'a' && character <= 'z') return 'lower';
  if (character >= 'A' && character <= 'Z') return 'upper';
  return character >= '0' && character <= '9' ? 'digit' : 'joiner';
}

function chanceWithin(kind: Kind, character: string): number {
  if (kind === 'digit') return 0.1;
  if (kind === 'joiner') return JOINERS[character] ?? 0;
  return (SHARES[LETTERS.indexOf(character.toLowerCase())] ?? 0) / 100;
}

/**
 * Whether a text in a base64 alphabet is 2^`evidence` times likelier from a person than by chance.
 * The model's chances add up to 1 at most, so by Markov's inequality a random text passes less than
 * once in 2^`evidence`, whatever the figures above. In practice it is far rarer.
 */
export function isWordlike(text: string, evidence: number): boolean {
  let bits = 0;
  let previous = '';
  for (const character of text) {
    const kind = kindOf(character);
    const fresh = NEXT[kindOf(previous)][kind] * chanceWithin(kind, character);
    bits += Math.log2(64 * ((1 - REPEAT) * fresh + (character === previous ? REPEAT : 0)));
    previous = character;
  }
  return bits >= evidence;
}
