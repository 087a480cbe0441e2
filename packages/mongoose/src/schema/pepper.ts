// A schema keeps its definition in several places, and shows them all when it is logged.
import type { Data } from '@passfield/core/internal';
import { isRecord } from '../host/types.js';
import { PASSWORD_INSTANCE } from './layout.js';

/** A function, which every copy of a definition keeps, and no log or JSON looks into. */
interface Concealed {
  (): string;
  readonly isConcealedPepper: true;
}

/** `Types.Password`, Mongoose's name for it, or that name as a string. */
function isPassword(type: unknown): boolean {
  const name = typeof type === 'function' ? type.name : type;
  return typeof name === 'string' && name.toLowerCase() === PASSWORD_INSTANCE.toLowerCase();
}

/** A definition with its peppers concealed. It is copied only where it has to differ. */
export function concealPeppers<T>(definition: T, above: readonly unknown[] = []): T {
  const isList = Array.isArray(definition);
  const isPlain = isRecord(definition) && (definition.constructor ?? Object) === Object;
  if (!(isList || isPlain) || above.includes(definition)) return definition;
  const { pepper } = definition as Data;
  if (typeof pepper === 'string' && Object.values(definition).some(isPassword)) {
    return { ...definition, pepper: Object.assign(() => pepper, { isConcealedPepper: true }) };
  }
  let copy: Data | undefined;
  for (const [key, part] of Object.entries(definition)) {
    if (typeof part !== 'object') continue;
    const next: unknown = concealPeppers(part, [...above, definition]);
    if (next !== part) (copy ??= Object.assign(isList ? [] : {}, definition) as Data)[key] = next;
  }
  return (copy ?? definition) as T;
}

/** A declaration as core takes it. */
export function revealPepper(options: Data): Data {
  const pepper = options.pepper as Concealed | undefined;
  return pepper?.isConcealedPepper ? { ...options, pepper: pepper() } : options;
}
