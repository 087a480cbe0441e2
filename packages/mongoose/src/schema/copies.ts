// Some methods of Mongoose copy the documents that they are given by a plain `toObject()`, as if
// for output. Such a copy has to keep its Secrets, or a write would go on without its password.
import type { Method } from '../host/members.js';

let copying = 0;

export function isCopying(): boolean {
  return copying > 0;
}

export function keepingSecrets(copy: Method): Method {
  return function (this: unknown, ...args) {
    copying++;
    try {
      return copy.apply(this, args);
    } finally {
      copying--;
    }
  };
}
