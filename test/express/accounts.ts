import bcrypt from 'bcryptjs';
import { PasswordAuthStrategy } from 'passfield';
import { expect, vi } from 'vitest';

export const EMAIL = 'user@example.com';
export const PASSWORD = 'Tangerine-kite-41';
export const NEW_PASSWORD = 'Walnut-harbour-72';

/** A new list with a strategy on it, whose hooks are spies. */
export async function accounts(backend, { field = {}, fields = {}, strategy = {} } = {}) {
  const users = await backend.users(field, { fields });
  const hooks = { onPasswordChanged: vi.fn(), onError: vi.fn() };
  const strategyOn = (list) =>
    new PasswordAuthStrategy({ list, resetSecret: 'r'.repeat(32), ...hooks, ...strategy });
  return {
    ...users,
    ...hooks,
    strategyOn,
    auth: strategyOn(users.User),
    addUser: (data = {}) => users.User.create({ email: EMAIL, password: PASSWORD, ...data }),
    /** Asserts, through another bcrypt library, on what the bare driver reads. */
    async expectStored(password, email = EMAIL) {
      expect(await bcrypt.compare(password, await users.stored(email))).toBe(true);
    },
  };
}

/** Runs `work` on a clock that is some time ahead. */
export async function later(ms, work) {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + ms);
  try {
    return await work();
  } finally {
    clock.mockRestore();
  }
}

/** Runs `work` while sign-ins hold every place in the queue. */
export async function whileQueueIsFull(User, work) {
  const auth = new PasswordAuthStrategy({ list: User, throttle: { store: () => ({ consume }) } });
  let release;
  const held = new Promise((_, reject) => (release = () => reject(new Error('Released.'))));
  const consume = () => held;
  const waiting = Promise.allSettled(
    Array.from({ length: 1000 }, () => auth.validate({ email: EMAIL, password: PASSWORD })),
  );
  try {
    return await work();
  } finally {
    release();
    await waiting;
  }
}
