import { join } from '../host/paths.js';
import type { Name, Node } from './layout.js';

/** What a key in an update or a filter is about. */
export interface Target {
  /** `inside` is a path below a password, such as `password.length`. */
  readonly role: Name['role'] | 'inside';
  readonly node: Node;
  /** The node's path, with aliases spelled out. */
  readonly path: string;
}

const POSITION = /^(\d+|\$|\$\[\w*\])$/;

function descend(node: Node, key: string, path: string): Target | undefined {
  if (key === '') return { role: 'value', node, path };
  if (node.kind === 'password') return { role: 'inside', node, path };
  const dot = key.indexOf('.');
  const head = dot < 0 ? key : key.slice(0, dot);
  const rest = dot < 0 ? '' : key.slice(dot + 1);
  if (node.kind !== 'object') {
    // A filter may go through an array without giving a position.
    const isElement = node.kind === 'map' || POSITION.test(head);
    return isElement ? descend(node.of, rest, join(path, head)) : descend(node.of, key, path);
  }
  const dottedAlias = dot < 0 ? undefined : node.names.get(key);
  if (dottedAlias) return descend(node, dottedAlias.target, path);
  const name = node.names.get(head);
  if (!name) return undefined;
  const child = node.children.get(name.target);
  if (!child) return descend(node, rest ? `${name.target}.${rest}` : name.target, path);
  const childPath = join(path, name.target);
  if (name.role === 'value') return descend(child, rest, childPath);
  return { role: rest ? 'inside' : name.role, node: child, path: childPath };
}

/** Follows a dotted key from a node. Undefined if it leads to no password. */
export function resolve(node: Node, key: string): Target | undefined {
  // Most keys of most writes end here.
  if (node.kind === 'object' && !node.names.has(key) && !key.includes('.')) return undefined;
  return key === '' ? undefined : descend(node, key, '');
}
