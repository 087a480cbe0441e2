// What the routes and the mutations need of a strategy beyond its public methods.
export { setPassword } from './change-password.js';
export { setupOf } from './options.js';
export { requestReset, resetPassword } from './reset-password.js';
export {
  identityFor,
  idOfVisitor,
  isEmail,
  isWellFormed,
  pick,
  visitorFields,
} from './visitors.js';
