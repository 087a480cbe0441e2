export { hashed, hashers, passphrase, Types, violationsOf } from '@passfield/core';
export { knexAdapter, type KnexAdapter, type KnexList } from './adapter.js';
export type { ListDeclaration } from './declaration.js';
export { passwordColumn, type PasswordColumnOptions } from './password-column.js';
export { withLists } from './with-lists.js';
