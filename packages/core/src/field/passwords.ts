// A password's way through a write, for the adapters: find, check, hash.
export { confirmationNames, intentOf, isSetName } from './find.js';
export { unwrap } from './wrappers.js';
export { checkAll, checkOne, checkOneSync } from './check.js';
export { hashAll } from './hash.js';
