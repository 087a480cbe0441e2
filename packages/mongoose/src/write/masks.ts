// Hooks and plugins see a write before it is hashed, and some of them store it or log it.
import { Passwords, type Data } from '@passfield/core/internal';
import { join } from '../host/paths.js';
import type { Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { Mask, unmask } from '../schema/secret.js';

type Replace = (value: unknown, path: string) => unknown;

/** An array or an object that is written key by key, such as an instance of a DTO class. */
function isData(value: unknown): value is object {
  if (!Array.isArray(value) && Object.prototype.toString.call(value) !== '[object Object]') {
    return false;
  }
  return !['toBSON', '_bsontype', '$__'].some((key) => key in (value as object));
}

/** Replaces the ends of plain data, copying only what has to differ. Operators are no names. */
function mapValues(value: unknown, replace: Replace, path = ''): unknown {
  if (!isData(value)) return replace(value, path);
  const isList = Array.isArray(value);
  let copy: Data | undefined;
  for (const [key, part] of Object.entries(value)) {
    const isName = !key.startsWith('$') && !(isList && path === '');
    const next = mapValues(part, replace, isName ? join(path, key) : path);
    if (!Object.is(next, part))
      (copy ??= Object.assign(isList ? [] : {}, value) as Data)[key] = next;
  }
  return copy ?? value;
}

/** The masks of one write. Equal texts share one, so that a hook can compare them with `===`. */
export class Masks {
  readonly #byInput = new Map<unknown, Mask>();

  get wasCopied(): boolean {
    return [...this.#byInput.values()].some((mask) => mask.wasCopied);
  }

  /** A row or an update with its passwords and their confirmations masked, each in its place. */
  over(root: Branch, given: unknown): unknown {
    return mapValues(given, (value, path) => {
      const isText = typeof value === 'string' ? value !== '' : Passwords.unwrap(value);
      const { node, role } = (isText && resolve(root, path)) || {};
      if (node?.kind !== 'password' || node.isAmbiguous || role === 'isSet') return value;
      if (!this.#byInput.has(value)) this.#byInput.set(value, new Mask(value));
      return this.#byInput.get(value);
    });
  }

  /** The same, and over a form's other copies of a password, such as `passwordAgain`. */
  overUpdate(root: Branch, update: unknown): unknown {
    return mapValues(this.over(root, update), (value, path) => {
      const mask = Passwords.isPasswordLike(path) ? this.#byInput.get(value) : undefined;
      mask?.otherPaths.add(path);
      return mask ?? value;
    });
  }
}

/** Gives a form's other copies their text back, to be dropped by `strict` or else refused. */
export function unmaskCopies(update: unknown): unknown {
  return mapValues(update, (value, path) =>
    value instanceof Mask && value.otherPaths.has(path) ? unmask(value) : value,
  );
}
