import { Passwords, type Field } from '@passfield/core/internal';
import { elementOf, schemasOf, withVariants } from '../host/schemas.js';
import type { Host, HostSchema, HostSchemaType, Validator } from '../host/types.js';
import type { Secret } from './secret.js';

/** Where the passwords are in a schema: a tree that leaves every other path out. */
export type Node = Leaf | Branch | Many;

export interface Leaf {
  readonly kind: 'password';
  readonly type: PasswordType;
  /** The schema that declares it. */
  readonly schema: HostSchema;
  /** Only a discriminator declares it. */
  readonly isBorrowed: boolean;
  /** Discriminators declare it in different ways. */
  readonly isAmbiguous: boolean;
}

interface Many {
  readonly kind: 'array' | 'map';
  readonly of: Node;
}

/** What a key stands for: `target` is the path, from its branch, of the node that it is about. */
export interface Name {
  readonly role: 'value' | 'confirmation' | 'isSet';
  readonly target: string;
}

/** The schema type of a Password path. */
export interface PasswordType extends HostSchemaType {
  readonly field: Field;
  readonly host: Host;
  readonly validators: readonly Validator[];
  readonly isRequired?: boolean;
  readonly originalRequiredValue?: unknown;
  readonly requiredValidator?: unknown;
  /** A Secret, null to clear the field, or undefined to leave it alone. */
  cast(value: unknown): Secret | null | undefined;
}

export const PASSWORD_INSTANCE = 'Password';

export function isPasswordType(type: HostSchemaType | undefined): type is PasswordType {
  return type?.instance === PASSWORD_INSTANCE;
}

/** The paths of a password's confirmations. `confirmPath` names a sibling of the password. */
export function confirmationNames({ field }: PasswordType, path: string): string[] {
  const above = path.slice(0, path.lastIndexOf('.') + 1);
  const names = field.confirmationNames(path.slice(above.length));
  return names.map((name) => above + name.slice(name.lastIndexOf('.') + 1));
}

export function holdsPassword(type: HostSchemaType, seen = new Set<HostSchema>()): boolean {
  if (isPasswordType(type)) return true;
  const element = elementOf(type);
  if (element) return holdsPassword(element, seen);
  return schemasOf(type).some((schema) => {
    if (seen.has(schema)) return false;
    seen.add(schema);
    return Object.values(schema.paths).some((each) => holdsPassword(each, seen));
  });
}

/** The node for one path, from its declaration in a schema and in each discriminator. */
function nodeOf(
  declared: readonly HostSchemaType[],
  schema: HostSchema,
  isBorrowed: boolean,
): Node {
  const holders = declared.filter((type) => holdsPassword(type));
  const type = holders[0] as HostSchemaType;
  if (isPasswordType(type)) {
    const isSame = (other: HostSchemaType): boolean =>
      isPasswordType(other) && other.field === type.field;
    return { kind: 'password', type, schema, isBorrowed, isAmbiguous: !declared.every(isSame) };
  }
  if (elementOf(type)) {
    const elements = holders.flatMap((holder) => elementOf(holder) ?? []);
    return { kind: type.$isSchemaMap ? 'map' : 'array', of: nodeOf(elements, schema, false) };
  }
  const branch = new Branch([...new Set(holders.flatMap(schemasOf))], '');
  return type.$isMongooseArray ? { kind: 'array', of: branch } : branch;
}

/** A document, a subdocument or a nested path. Built on demand, since a schema can hold itself. */
export class Branch {
  readonly kind = 'object';
  /** A nested path, which unlike a subdocument has no existence of its own. */
  readonly isNested: boolean;
  /** The schema, then its discriminators. */
  readonly #schemas: readonly HostSchema[];
  readonly #prefix: string;
  #children: Map<string, Node> | undefined;
  #names: Map<string, Name> | undefined;

  constructor(schemas: readonly HostSchema[], prefix: string) {
    this.#schemas = schemas;
    this.#prefix = prefix;
    this.isNested = prefix !== '';
  }

  get children(): ReadonlyMap<string, Node> {
    return (this.#children ??= this.#findChildren());
  }

  /** The children's keys, with their aliases and companions. */
  get names(): ReadonlyMap<string, Name> {
    return (this.#names ??= this.#findNames());
  }

  /** The keys of all that is declared here, passwords or not. */
  get keys(): string[] {
    const paths = this.#schemas.flatMap(({ paths }) => Object.keys(paths));
    const below = paths.filter((path) => path.startsWith(this.#prefix));
    return [...new Set(below.map((path) => path.slice(this.#prefix.length).split('.')[0] ?? ''))];
  }

  /** The branch of the discriminator that a row or a filter names; else all of them together. */
  variantFor(row: Readonly<Record<string, unknown>>): Branch {
    if (this.#schemas.length === 1 || this.isNested) return this;
    const value = row[(this.#schemas[0] as HostSchema).options.discriminatorKey];
    const variant = this.#schemas.find(
      ({ discriminatorMapping: mapping }) =>
        value != null && mapping?.isRoot === false && String(mapping.value) === String(value),
    );
    return variant ? branchOf(variant) : this;
  }

  #findChildren(): Map<string, Node> {
    const children = new Map<string, Node>();
    for (const schema of this.#schemas) {
      for (const [path, type] of Object.entries(schema.paths)) {
        if (!path.startsWith(this.#prefix) || path.includes('$*')) continue;
        const [name, below] = path.slice(this.#prefix.length).split('.') as [string, string?];
        if (children.has(name) || !holdsPassword(type)) continue;
        const declared = this.#schemas.flatMap(({ paths }) => paths[path] ?? []);
        const node = below
          ? new Branch(this.#schemas, `${this.#prefix}${name}.`)
          : nodeOf(declared, schema, schema !== this.#schemas[0]);
        children.set(name, node);
      }
    }
    return children;
  }

  #findNames(): Map<string, Name> {
    const names = new Map<string, Name>();
    const { length } = this.#prefix;
    for (const { aliases, paths } of this.#schemas) {
      for (const [alias, path] of Object.entries(aliases)) {
        const type = paths[path];
        if (!alias.startsWith(this.#prefix) || !path.startsWith(this.#prefix)) continue;
        if (!type || !holdsPassword(type)) continue;
        names.set(alias.slice(length), { role: 'value', target: path.slice(length) });
      }
    }
    for (const [target, node] of this.children) {
      names.set(target, { role: 'value', target });
      if (node.kind !== 'password') continue;
      names.set(Passwords.isSetName(target), { role: 'isSet', target });
      for (const name of confirmationNames(node.type, target)) {
        names.set(name, { role: 'confirmation', target });
      }
    }
    return names;
  }
}

let branches = new WeakMap<HostSchema, Branch>();

/** Any schema may be part of any other, so a change to one makes every layout stale. */
export function forgetLayouts(): void {
  branches = new WeakMap();
}

function branchOf(schema: HostSchema): Branch {
  let branch = branches.get(schema);
  if (!branch) branches.set(schema, (branch = new Branch(withVariants(schema), '')));
  return branch;
}

/** Undefined for a schema without passwords, which every guard then leaves alone. */
export function layoutOf(schema: HostSchema | undefined): Branch | undefined {
  const branch = schema && branchOf(schema);
  return branch?.children.size ? branch : undefined;
}

/** The passwords of a branch itself and of its nested paths, but not of its subdocuments. */
export function ownLeaves(branch: Branch | undefined): [path: string, leaf: Leaf][] {
  return [...(branch?.children ?? [])].flatMap(([name, node]): [string, Leaf][] => {
    if (node.kind === 'password') return node.isBorrowed ? [] : [[name, node]];
    if (node.kind !== 'object' || !node.isNested) return [];
    return ownLeaves(node).map(([path, leaf]) => [`${name}.${path}`, leaf]);
  });
}

/** Every password below a node, with its key. */
export function leavesOf(node: Node, key = '', above: readonly unknown[] = []): [string, Leaf][] {
  if (node.kind === 'password') return [[key, node]];
  if (node.kind !== 'object') return leavesOf(node.of, key, above);
  // A schema can hold itself.
  const shape = node.keys.join();
  if (above.filter((each) => each === shape).length > 2) return [];
  return [...node.children].flatMap(([name, child]) => leavesOf(child, name, [...above, shape]));
}
