const BCRYPT = '$2[aby]$[0-9][0-9]$';
const ARGON2 = '$argon2[di]*$[mtp]=[0-9]*,[mtp]=[0-9]*,[mtp]=[0-9]*$*$*';
const INHERITED = '$*$*,l=[0-9]*$*';

interface Format {
  readonly glob: string;
  /** The digest that ends it: how many characters at least, and from which set. */
  readonly tail: number;
  readonly characters: string;
  readonly length?: number;
}

const FORMATS: readonly Format[] = [
  ...['', '{bcrypt}', 'bcrypt_sha256$'].map((prefix) => ({
    glob: `${prefix}${BCRYPT}*`,
    tail: 53,
    characters: './A-Za-z0-9',
    length: prefix.length + 60,
  })),
  ...['pbkdf2:sha256:[0-9]*:*:*=', 'pbkdf2_sha256$[0-9]*$*$*='].map((glob) => ({
    glob,
    tail: 44,
    characters: 'A-Za-z0-9+/=',
  })),
  ...[ARGON2, `argon2${ARGON2}`].map((glob) => ({ glob, tail: 22, characters: 'A-Za-z0-9+/' })),
  { glob: `$legacy${INHERITED}$*`, tail: 22, characters: 'A-Za-z0-9_-' },
  { glob: `$wrapped${INHERITED}${BCRYPT}*`, tail: 53, characters: './A-Za-z0-9' },
  { glob: '$pepper$*$*', tail: 39, characters: 'A-Za-z0-9_-' },
];

/** Core's `HASH_PATTERN` for SQLite, which has GLOB but no regular expressions. Null passes. */
export function sqliteHashCheck(column: string): string {
  const value = `rtrim(${column})`;
  return FORMATS.map(({ glob, tail, characters, length }) => {
    const conditions = [
      `${value} glob '${glob}'`,
      `substr(${value}, -${tail}) not glob '*[^${characters}]*'`,
      ...(length ? [`length(${value}) = ${length}`] : []),
    ];
    return `(${conditions.join(' and ')})`;
  }).join(' or ');
}
