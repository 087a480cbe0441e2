export type { PasswordAuthOptions } from './auth/options.js';
export type { SignInResult } from './auth/sign-in.js';
export { PasswordAuthStrategy } from './auth/strategy.js';
export type { ThrottleOptions } from './auth/throttle.js';
export { PassfieldError, type ErrorCode } from './base/errors.js';
export type { Violation, ViolationCode } from './base/violation.js';
export type { PasswordHelpers } from './field/field.js';
export type { BcryptEngine, HashContext, Hasher } from './hashers/hasher.js';
export { hashers } from './hashers/index.js';
export type { LegacyFormat } from './hashers/legacy-format.js';
export type { AnyItem, Fields, Id, IdInput, Input, Item, List, Where } from './list/list.js';
export type { PasswordOptions, PasswordValidator } from './options/options.js';
export { passwordField, type PasswordField } from './field/password-field.js';
export { violationsOf } from './policy/rejection.js';
export type { Requirements } from './policy/requirements.js';
export { Types, type FieldType } from './field/types.js';
export {
  hashed,
  passphrase,
  type Hashed,
  type Passphrase,
  type PasswordInput,
} from './field/wrappers.js';
