// Reading a stored value, for the other packages.
export { parseArgon2 } from './argon2.js';
export { parseForeignBcrypt } from './bcrypt.js';
export { COST_LIMITS, identifyHash, isSet, unpad } from './formats.js';
export { sameBytes } from './hasher.js';
export { HASH_PATTERN, hideHashes } from './patterns.js';
export { keyIdOf, readPepper, type Pepper } from './pepper.js';
