// The part of an audit that is about other systems' hashes: whose they are, and what to run.
import {
  envelopeOf,
  isCostly,
  likelySystems,
  packerOf,
  wrapperOf,
  type Envelope,
  type System,
} from '@passfield/legacy/internal';
import type { Target } from '../databases/table.js';
import { shellLine } from '../output/terminal.js';
import type { Group } from '../rows/groups.js';
import { declarationOf, systemNamed } from '../values/systems.js';

export interface InheritedClass {
  /** The likeliest system, by its name for `--from`. */
  readonly system: string;
  /** Others that write the same shape. */
  readonly alternatives: readonly string[];
  readonly state: 'unpacked' | 'packed' | 'wrapped';
  /** Whether `--wrap` would strengthen it. */
  readonly wrappable: boolean;
  /** Whether sign-in would refuse to compute it, under the default `costLimit`. */
  readonly costly: boolean;
}

export interface Adoption {
  /** For a POSIX shell, and without the URL. */
  readonly commands: string[];
  /** The field's option; null where it needs none. */
  readonly declaration: string | null;
}

/** Whose hash an unpacked value may be. `salt` is what the column beside it holds. */
export function guessSystem(hash: string, salt: string | undefined): InheritedClass | undefined {
  const [likeliest, ...others] = likelySystems(hash, salt);
  if (!likeliest) return undefined;
  const needsSalt = likeliest.layout === 'salt-column';
  const packed = packerOf(likeliest)(hash, needsSalt ? salt : undefined);
  return {
    system: likeliest.name,
    alternatives: others.map(({ name }) => name),
    state: 'unpacked',
    wrappable: packed !== undefined && wrapperOf(packed) !== undefined,
    costly: packed !== undefined && isCostly(likeliest, packed),
  };
}

/** What a packed or wrapped value says of itself. */
export function classOfPacked(value: string): InheritedClass {
  const { system, kind } = envelopeOf(value) as Envelope;
  return {
    system,
    alternatives: [],
    state: kind,
    wrappable: wrapperOf(value) !== undefined,
    costly: isCostly(systemNamed(system), value),
  };
}

/**
 * A table usually comes from one system. So of those that write a shape, this puts first the one
 * that explains the most rows: `$P$` beside `$S$` is Drupal's.
 */
export function settleSystems<Found extends InheritedClass & Group>(groups: Found[]): Found[] {
  const candidatesOf = ({ system, alternatives }: Found): string[] => [system, ...alternatives];
  const rowsOf = (name: string): number =>
    groups.reduce((sum, group) => sum + (candidatesOf(group).includes(name) ? group.count : 0), 0);
  return groups.map((group) => {
    const [system, ...alternatives] = candidatesOf(group).sort((a, b) => rowsOf(b) - rowsOf(a));
    return { ...group, system, alternatives };
  });
}

/** `target` is where the packed values go, and where they come from. */
function commandFor(system: System, { table, column, id, siblings = {} }: Target): string {
  const flags = {
    table,
    column: column === 'password' ? undefined : column,
    id,
    from: system.name,
    'hash-column': siblings.hash,
    'salt-column': system.layout === 'salt-column' ? (siblings.salt ?? 'SALT_COLUMN') : undefined,
  };
  const words = Object.entries(flags).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, value],
  );
  return shellLine(['npx', 'passfield', 'migrate', ...words]);
}

export function adoptionOf(found: readonly InheritedClass[], target: Target): Adoption {
  const systemsOf = (groups: readonly InheritedClass[]): System[] =>
    [...new Set(groups.map(({ system }) => system))].map(systemNamed);
  const unpacked = found.filter(({ state }) => state === 'unpacked');
  return {
    commands: systemsOf(unpacked).map((system) => commandFor(system, target)),
    declaration: found.length > 0 ? declarationOf(systemsOf(found)) : null,
  };
}
