import { createHash } from 'node:crypto';

const digest = (text) => `own'${createHash('sha1').update(text).digest('hex')}`;

/** A hasher of the user's own, with a format that only it knows. `pause` runs inside each hash. */
export function ownHasher(pause: (text: string) => unknown = () => {}) {
  return {
    length: 44,
    digest,
    recognizes: (stored) => /^own'[\da-f]{40}$/.test(stored),
    hash: async (text) => (await pause(text), digest(text)),
    verify: async (text, stored) => digest(text) === stored,
  };
}

/** A promise, and the function that settles it. */
export function latch() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { opened, open };
}
