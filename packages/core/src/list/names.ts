/** The inputs that confirm a password, and are never stored. */
export function confirmationNames(path: string): [string, string] {
  return [`${path}_compare`, `${path}_confirm`];
}

/** The output and filter that tells whether a password is stored. */
export function isSetName(path: string): string {
  return `${path}_is_set`;
}

/** Whether a stored value counts as a password for `<path>_is_set`: anything but null and ''. */
export function isSet(stored: unknown): boolean {
  if (typeof stored !== 'string') return stored != null;
  // A char(n) column pads '' with spaces.
  return stored[0] === ' ' ? /[^ ]/.test(stored) : stored !== '';
}
