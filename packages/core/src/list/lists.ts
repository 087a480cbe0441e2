// Building a `List` over an adapter's storage, and reaching that storage again.
export { buildList } from './build-list.js';
export { configurePolicy } from './configure.js';
export { checkAgainstRow } from './update.js';
export { idText, isBytes, isDate, isId, portableId } from './ids.js';
export { passwordFilterError } from './inputs.js';
export { toItem } from './item.js';
export { LivePolicy, POLICY_TTL_MS } from './live-policy.js';
export { companionsOf, relatedNames, shapeOf } from './shape.js';
export { HISTORY_TABLE, POLICY_TABLE, storageOf, THROTTLE_TABLE } from './storage.js';
