// The part of an audit that is about other systems' hashes: whose they are, and what to run.
import {
  envelopeOf,
  isCostly,
  likelySystems,
  packerOf,
  wrapperOf,
  type Envelope,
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
  /** Where these hashes are, for rows that have none in the audited column. */
  readonly hashColumn?: string | undefined;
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

/** `destination` is the column for the packed values. */
function commandFor(found: InheritedClass, audited: Target, destination: string): string {
  const { table, id, siblings = {} } = audited;
  const { name, layout } = systemNamed(found.system);
  const source = found.hashColumn ?? audited.column;
  const flags = {
    table,
    column: destination === 'password' ? undefined : destination,
    id,
    from: name,
    'hash-column': source === destination ? undefined : source,
    'salt-column': layout === 'salt-column' ? (siblings.salt ?? 'SALT_COLUMN') : undefined,
  };
  const words = Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : [`--${flag}`, value],
  );
  return shellLine(['npx', 'passfield', 'migrate', ...words]);
}

export function adoptionOf(
  found: readonly InheritedClass[],
  audited: Target,
  destination: string,
): Adoption {
  const unpacked = found.filter(({ state }) => state === 'unpacked');
  const systems = [...new Set(found.map(({ system }) => system))].map(systemNamed);
  return {
    commands: [...new Set(unpacked.map((each) => commandFor(each, audited, destination)))],
    declaration: systems.length > 0 ? declarationOf(systems) : null,
  };
}
