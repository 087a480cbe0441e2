// A password's way through a write, for the adapters: find, check, hash.
export { intentOf } from './find.js';
export { isSetName } from './names.js';
export { unwrap } from './wrappers.js';
export { checkOne, checkOneSync } from './check.js';
export { isPasswordLike, refuseCopies } from './copies.js';
export { checkAndHash, hashAll } from './hash.js';
