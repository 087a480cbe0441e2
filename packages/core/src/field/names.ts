/** The inputs that confirm a password, and are never stored. */
export function confirmationNames(path: string, confirmPath?: string): string[] {
  const names = [`${path}_compare`, `${path}_confirm`];
  return confirmPath === undefined || names.includes(confirmPath) ? names : [...names, confirmPath];
}

/** The output and filter that tells whether a password is stored. */
export function isSetName(path: string): string {
  return `${path}_is_set`;
}
