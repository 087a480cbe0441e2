// For the other @passfield packages, which pin core's exact version. Not public: any release may
// change it.

/** One declared Password field. */
export { Field } from './field/field.js';
/** A password's way through a write: find, check, hash. */
export * as Passwords from './field/passwords.js';
/** The error for passwords that broke a rule. */
export * as Rejection from './policy/rejection.js';
/** Reading a stored value, with no password at hand. */
export * as StoredHash from './hashers/stored-hash.js';
/** The `List` over an adapter's storage. */
export * as Lists from './list/lists.js';
/** A strategy, as the routes and the mutations use it. */
export { FrontEnd, type FrontEndOptions } from './auth/front-end.js';
/** Checking the options of a public function. */
export * as Options from './base/option-checks.js';
/** Bounds on work under way. */
export * as Concurrency from './base/concurrency.js';
/** A process warning that is not repeated. */
export { warnOnce } from './base/report.js';

// What an adapter gives to `Passwords`, and the storage port that it gives to `Lists`.
export type { PasswordWrite } from './field/find.js';
export type { IdInput } from './list/ids.js';
export type { Data, Filter } from './list/inputs.js';
export type { LivePolicy, StoredPolicy } from './list/live-policy.js';
export type { ListShape, PlainField } from './list/shape.js';
export type { Count, Counters, HistoryStore, OldHash, Row, Storage } from './list/storage.js';

// The parts of a `FrontEnd`.
export type { Administration } from './auth/administration.js';
export type { Caller } from './auth/call.js';
export type { AuthSetup } from './auth/options.js';

// What an inherited format implements.
export type { Cost, KnownHash } from './hashers/hasher.js';
export type { LegacyReader } from './hashers/legacy-format.js';
