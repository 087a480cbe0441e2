// Control characters drive a terminal, and format characters reorder or hide what it shows.
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{Surrogate}]/gu;

/** One line that a terminal shows as it is. The escapes are JSON's, so JSON stays valid. */
export function printable(line: string): string {
  return line.replace(UNPRINTABLE, (character) =>
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
}

/** All output but help and progress goes through here. Resolves once it is written. */
export function print(stream: NodeJS.WritableStream, lines: readonly string[]): Promise<void> {
  const text = lines.map((line) => `${printable(line)}\n`).join('');
  return new Promise((resolve) => stream.write(text, () => resolve()));
}

export const jsonLines = (value: object): string[] => JSON.stringify(value, null, 2).split('\n');

export const figure = (number: number): string => number.toLocaleString('en-US');

export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Words as one command for a POSIX shell, which takes each as it stands. */
export function shellLine(words: readonly string[]): string {
  const quote = (word: string): string =>
    /^[\w./,-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
  return words.map(quote).join(' ');
}
