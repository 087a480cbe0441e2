// The systems of @passfield/legacy, as the command line and a declaration name them.
import { Options } from '@passfield/core/internal';
import { SYSTEMS, type System } from '@passfield/legacy/internal';

/** The options of a system that are no secret, by their names in a declaration. */
export type SystemOptions = Readonly<Record<string, string | number>>;

/** @throws `INVALID_OPTION` */
export function systemNamed(given: string): System {
  const system = SYSTEMS.find(({ name, factory }) => given === name || given === factory);
  if (system) return system;
  const names = SYSTEMS.map(({ name }) => name);
  throw Options.invalidOption(`Give --from one of: ${names.join(', ')}.`);
}

const variableFor = (system: System, secret: string): string =>
  `${system.name}_${secret.replace(/[A-Z]/g, '_$&')}`.toUpperCase();

function formatCall(system: System, options: SystemOptions): string {
  const pairs = [
    ...Object.entries(options).map(([name, value]) => `${name}: ${JSON.stringify(value)}`),
    ...Object.keys(system.needs ?? {}).map(
      (secret) => `${secret}: process.env.${variableFor(system, secret)}`,
    ),
  ];
  return `legacy.${system.factory}(${pairs.length > 0 ? `{ ${pairs.join(', ')} }` : ''})`;
}

/** The option that a field needs to verify these systems' hashes, as source code. */
export function declarationOf(systems: readonly System[], options: SystemOptions = {}): string {
  return `legacy: [${systems.map((system) => formatCall(system, options)).join(', ')}]`;
}
