import { Passwords, type Data } from '@passfield/core/internal';
import { plain, withValueAt } from '../host/documents.js';
import { follow, join } from '../host/paths.js';
import { isRecord, type HostDocument } from '../host/types.js';
import { waitingConfirmations } from '../schema/confirmations.js';
import {
  confirmationNames,
  ownLeaves,
  type Branch,
  type Leaf,
  type Node,
} from '../schema/layout.js';
import { othersOf } from '../schema/related.js';
import { resolve } from '../schema/resolve.js';
import { Secret, unmask, type Confirmations } from '../schema/secret.js';
import { isRequired, type Found } from './found.js';
import { unhashable } from './refusals.js';

/** The row with aliases and dotted keys spelled out, so that each password is in its place. */
function spelledOut(branch: Branch, row: Data): Data {
  let result = row;
  for (const key of Object.keys(row)) {
    const isInPlace = branch.children.has(branch.names.get(key)?.target ?? '');
    if (isInPlace && (branch.children.has(key) || branch.names.get(key)?.role !== 'value'))
      continue;
    const target = resolve(branch, key);
    if (!target) continue;
    if (target.role === 'inside') throw unhashable(target.path, 'a path below it');
    const keys = target.path.split('.');
    if (target.role !== 'value') keys.splice(-1, 1, key.slice(key.lastIndexOf('.') + 1));
    const { [key]: value, ...others } = result;
    result = withValueAt(others, keys, value) as Data;
  }
  return result;
}

/** Not the same as null, which `allowNull: false` forbids. */
const REMOVED = Symbol('removed');

interface Place {
  readonly path: string;
  /** The value is new as a whole, so an absent password is a missing one. */
  readonly creating: boolean;
}

/** Where a write comes from. */
export interface Origin {
  readonly row?: number;
  /** The query: `this` for a `required` function, and for the validators of a dotted path. */
  readonly context?: unknown;
  /** The document being saved: `this` for the validators of its own paths. */
  readonly document?: HostDocument;
  /** The row as it was loaded, for the values that the write does not give. */
  readonly loaded?: HostDocument;
}

/**
 * Puts a Secret in the place of each password in a write, and notes what has to be checked. What it
 * is given is never changed, and is copied only where it has to differ.
 */
export class Finder {
  readonly found: Found[] = [];
  /** Hashes that an earlier attempt made, and that have not reached the database yet. */
  readonly #unsent: Secret[] = [];
  /** The objects and values met so far, by path. */
  readonly #values = new Map<string, unknown>();
  readonly #origin: Origin;

  constructor(origin: Origin = {}) {
    this.#origin = origin;
    this.note('', origin.document ?? origin.loaded);
  }

  /** Notes a value of the row, which a password found later must not resemble. */
  note(path: string, value: unknown): void {
    this.#values.set(path, value);
  }

  #valueAt(path: string): unknown {
    const keys = path.split('.');
    for (let end = keys.length; end >= 0; end--) {
      const value = follow(this.#values.get(keys.slice(0, end).join('.')), keys.slice(end));
      if (value !== undefined) return value;
    }
    // An update may give an object part by part.
    const parts = [...this.#values].filter(([at]) => at.startsWith(`${path}.`));
    return parts.length > 0 ? parts.map(([, value]) => value) : undefined;
  }

  /** Tells the Secrets that the write has reached the database. */
  markStored(): void {
    for (const { value } of this.found) value?.markStored();
    for (const secret of this.#unsent) secret.markStored();
  }

  /** The Secret for one value; null to clear the field, undefined to leave it out. */
  password(
    { type, isAmbiguous, isBorrowed }: Leaf,
    given: unknown,
    { path, creating }: Place,
    confirmations: Confirmations = [],
    holder?: Data,
  ): Secret | null | undefined {
    const { row, context, document } = this.#origin;
    confirmations = confirmations.map(unmask);
    let value = given === REMOVED ? null : type.cast(given);
    // A confirmation of no password travels as a value too, so that no cast can drop the mismatch.
    if (!value && confirmations.some((each) => each != null && each !== '')) {
      value = Secret.given(value);
    }
    if (value && value !== given && isAmbiguous) {
      throw unhashable(path, 'a write that does not say which discriminator it is for');
    }
    const draft = value?.draft;
    if (value && !draft) {
      value.checkLoaded(path);
      if (!value.isStored) this.#unsent.push(value);
      return value;
    }
    const owner = path === type.path ? document : undefined;
    // Still there only if the document was not validated.
    if (owner && value === null) confirmations = waitingConfirmations(owner, path);
    const isConfirmed = confirmations.some((each) => each !== undefined);
    if (draft && isConfirmed) Object.assign(draft, { confirmations, checked: undefined });
    const isMissing = value === null || (value === undefined && creating);
    const isNull = value === null && given !== REMOVED;
    const required =
      isMissing && !isBorrowed && isRequired(type, holder ? undefined : context, isNull);
    if (draft || required || isConfirmed) {
      confirmations = draft?.confirmations ?? confirmations;
      const scope = owner ?? holder ?? context ?? {};
      const others = othersOf(type, path, (at) => this.#valueAt(at));
      const checks = { confirmations, others, creating, required };
      this.found.push({ type, path, value, draft, ...checks, scope, row });
    }
    return value;
  }

  /** Notes the removal of a node: a nested path cannot take a required password with it. */
  removal(node: Node, path: string): void {
    if (node.kind === 'password') this.password(node, REMOVED, { path, creating: false });
    if (node.kind !== 'object' || !node.isNested) return;
    for (const [below, leaf] of ownLeaves(node)) this.removal(leaf, join(path, below));
  }

  /** A subdocument, an array or a map; or, with no place, a new row. */
  value(node: Node, given: unknown, place: Place = { path: '', creating: true }): unknown {
    if (node.kind === 'password') return this.password(node, given, place);
    const value = plain(given);
    const at = (key: string | number): Place => ({ ...place, path: join(place.path, key) });
    if (Array.isArray(value)) {
      const element = node.kind === 'array' ? node.of : node;
      const copy = Array.from(value, (each, index) => this.value(element, each, at(index)));
      return copy.some((each, index) => each !== value[index]) ? copy : value;
    }
    if (!isRecord(value)) {
      if (value === null || place.creating) this.removal(node, place.path);
      return value;
    }
    if (node.kind === 'object') return this.#object(node.variantFor(value), value, place);
    // Mongoose takes a lone element for an array of one.
    if (node.kind === 'array') return this.value(node.of, value, at(0));
    const entries = Object.entries(value);
    const copy = entries.map(([key, each]) => [key, this.value(node.of, each, at(key))] as const);
    return copy.some(([key, each]) => each !== value[key]) ? Object.fromEntries(copy) : value;
  }

  #object(branch: Branch, given: Data, { path, creating }: Place): Data {
    const row = spelledOut(branch, given);
    this.note(path, row);
    let result = row;
    const put = (key: string, value: unknown): void => {
      if (value === undefined ? !(key in result) : value === result[key]) return;
      if (result === given) result = { ...given };
      if (value === undefined) delete result[key];
      else result[key] = value;
    };
    for (const [name, node] of branch.children) {
      const place = { path: join(path, name), creating };
      if (node.kind !== 'password') {
        put(name, this.value(node, row[name], place));
        continue;
      }
      const names = confirmationNames(node.type, name);
      const confirmations = names.map((key) => row[key]);
      put(name, this.password(node, row[name], place, confirmations, row));
      for (const key of [Passwords.isSetName(name), ...names]) put(key, undefined);
    }
    return result;
  }
}
