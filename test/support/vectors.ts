import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const VECTORS_FILE = join(import.meta.dirname, '../../../shared/vectors/hashes.json');

/** Public hashes from other implementations; undefined where the folder is absent. */
export const vectors: { password: string; hash: string; scheme: string }[] | undefined = existsSync(
  VECTORS_FILE,
)
  ? JSON.parse(readFileSync(VECTORS_FILE, 'utf8'))
  : undefined;
