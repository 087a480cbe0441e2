import { PassfieldError } from '@passfield/core';
import { StoredHash, type Data } from '@passfield/core/internal';
import type { HostSchema } from './host.js';
import { layoutOf, type Node } from './schema/layout.js';

// `$jsonSchema` has no references, so a schema that holds itself is described to this depth.
const MAX_DEPTH = 12;

/** Each keyword applies only to values of its own type, so nothing else is constrained. */
function describe(node: Node, pattern: string, depth: number): Data {
  if (node.kind === 'password') {
    return node.isAmbiguous ? {} : { bsonType: ['string', 'null'], pattern };
  }
  if (depth === MAX_DEPTH) return {};
  if (node.kind !== 'object') {
    const keyword = node.kind === 'array' ? 'items' : 'additionalProperties';
    return { [keyword]: describe(node.of, pattern, depth + 1) };
  }
  const children = [...node.children];
  const properties = children.map(([name, child]) => [name, describe(child, pattern, depth + 1)]);
  return { properties: Object.fromEntries(properties) };
}

export function jsonSchemaOf(schema: HostSchema, ownFormat?: string): Data {
  const layout = layoutOf(schema);
  if (!layout) throw new PassfieldError('INVALID_OPTION', 'The schema has no Password field.');
  return describe(
    layout,
    ownFormat ? `${StoredHash.HASH_PATTERN}|^(${ownFormat})$` : StoredHash.HASH_PATTERN,
    0,
  );
}
