import { PassfieldError } from '@passfield/core';
import { StoredHash, type Data } from '@passfield/core/internal';
import type { HostSchema } from '../host/types.js';
import { layoutOf, type Leaf, type Node } from './layout.js';

// `$jsonSchema` has no references, so a schema that holds itself is described to this depth.
const MAX_DEPTH = 12;

/**
 * A `$jsonSchema` that puts `rule` on each password below a node. Each keyword applies only to
 * values of its own type, so nothing else is constrained.
 */
export function eachPassword(node: Node, rule: (leaf: Leaf) => Data, depth = 0): Data {
  if (node.kind === 'password') return rule(node);
  if (depth === MAX_DEPTH) return {};
  const below = (child: Node): Data => eachPassword(child, rule, depth + 1);
  if (node.kind !== 'object') {
    return { [node.kind === 'array' ? 'items' : 'additionalProperties']: below(node.of) };
  }
  const properties = [...node.children].map(([name, child]) => [name, below(child)]);
  return { properties: Object.fromEntries(properties) };
}

export function jsonSchemaOf(schema: HostSchema, ownFormat?: string): Data {
  const layout = layoutOf(schema);
  if (!layout) throw new PassfieldError('INVALID_OPTION', 'The schema has no Password field.');
  const pattern = StoredHash.HASH_PATTERN + (ownFormat ? `|^(${ownFormat})$` : '');
  return eachPassword(layout, ({ isAmbiguous }) =>
    isAmbiguous ? {} : { bsonType: ['string', 'null'], pattern },
  );
}
