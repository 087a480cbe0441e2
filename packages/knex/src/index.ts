export { hashed, hashers, passphrase, Types, violationsOf } from '@passfield/core';
export { knexAdapter, type KnexAdapter, type KnexList } from './list/adapter.js';
export type { ListDeclaration } from './schema/declaration.js';
export { passwordColumn, type PasswordColumnOptions } from './schema/password-column.js';
export { unguarded } from './list/unguarded.js';
export { withLists } from './list/with-lists.js';
