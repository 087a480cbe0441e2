// For the `passfield` command, which has no declaration and none of a system's secrets. Not public:
// any release may change it.
export { isCostly } from './cost.js';
export { envelopeOf, wrapperOf, type Envelope } from './envelope.js';
export { likelySystems, SYSTEMS, type NamedSystem as System } from './likely.js';
export { packerOf } from './pack.js';
