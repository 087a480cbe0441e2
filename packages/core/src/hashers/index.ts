import { argon2id } from './argon2.js';
import { bcrypt } from './bcrypt.js';
import { pbkdf2 } from './pbkdf2.js';

/** The built-in hashers, for a field's `hasher` option. */
export const hashers = Object.freeze({ bcrypt, pbkdf2, argon2id });
