// For the other @passfield packages, which pin core's exact version. Not public: any release may
// change it.
export { setPassword } from './auth/change-password.js';
export { setupOf, type AuthSetup } from './auth/options.js';
export { requestReset, resetPassword } from './auth/reset-password.js';
export {
  identityFor,
  idOfVisitor,
  isEmail,
  isWellFormed,
  pick,
  visitorFields,
  type VisitorFields,
} from './auth/visitor.js';
export { gate, mapLimited } from './concurrency.js';
export { attachViolations, describeViolations, invalidOption, rejection } from './errors.js';
export { Field } from './field.js';
export { HASH_PATTERN, identifyHash, unpad } from './hashers/formats.js';
export { COST_LIMITS } from './hashers/hashing.js';
export { intentOf, judge, judgeSync, type PasswordWrite } from './judge.js';
export { buildList } from './list/build-list.js';
export { toItem } from './list/item.js';
export { configurePolicy } from './list/configure.js';
export { passwordFilterError, type Data, type Filter } from './list/inputs.js';
export { LivePolicy, POLICY_TTL_MS, type StoredPolicy } from './list/live-policy.js';
export { confirmationNames, isSet, isSetName } from './list/names.js';
export { shapeOf, type ListShape, type PlainField } from './list/shape.js';
export {
  currentField,
  POLICY_TABLE,
  storageOf,
  THROTTLE_TABLE,
  type CounterStore,
  type Row,
  type Storage,
} from './list/storage.js';
export { checkKeys, wholeNumber } from './options/checks.js';
export { exceedsMaxBytes, hasInvalidCharacter } from './policy/text.js';
export { judgeAll, prepare, store, type Stored } from './prepare.js';
export { warnOnce } from './report.js';
export type { Priority } from './scheduler.js';
export { kindOfType } from './types.js';
export { unwrap } from './wrappers.js';
