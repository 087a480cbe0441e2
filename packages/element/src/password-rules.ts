import type { Requirements } from '@passfield/core/policy';

/** A custom class holds printable ASCII only, with any `-` first and any `]` last. */
function specialClass(specialChars: string | null): string | undefined {
  if (specialChars === null) return 'special';
  const chars = new Set(specialChars.match(/[!-~]/g));
  if (chars.size === 0) return undefined;
  const first = chars.delete('-') ? '-' : '';
  const last = chars.delete(']') ? ']' : '';
  return `[${first}${[...chars].join('')}${last}]`;
}

/** The `passwordrules` attribute, from which password managers generate a fitting password. */
export function passwordRules(requirements: Requirements): string {
  const { minLength, maxLength, requireUppercase, requireLowercase } = requirements;
  const classes: [string | undefined, number][] = [
    ['upper', requireUppercase],
    ['lower', requireLowercase],
    ['upper, lower', requirements.requireLetter - requireUppercase - requireLowercase],
    ['digit', requirements.requireDigit],
    [specialClass(requirements.specialChars), requirements.requireSpecial],
  ];
  return [
    `minlength: ${minLength};`,
    ...(maxLength ? [`maxlength: ${maxLength};`] : []),
    // The syntax has no counts: a rule asks for one character.
    ...classes.flatMap(([name, count]) =>
      name && count > 0 ? Array<string>(count).fill(`required: ${name};`) : [],
    ),
    // Without this, only the required classes would be allowed.
    `allowed: ${requirements.asciiOnly ? 'ascii-printable' : 'unicode'};`,
  ].join(' ');
}
