// A list's fields in the schema.
import type { AnyItem } from '@passfield/core';
import { Lists, type Data, type ListShape } from '@passfield/core/internal';

// A date is text in ISO 8601: a scalar of ours would clash with an application's own DateTime.
const SCALARS = { text: 'String', checkbox: 'Boolean', integer: 'Int', datetime: 'String' };

// Names are written into the schema's text, so nothing else may get there.
export function isName(name: unknown): boolean {
  return typeof name === 'string' && /^(?!__)[A-Za-z_]\w*$/.test(name);
}

/** The scalar of each plain field that the schema can hold. */
export function scalarsOf({ plain }: ListShape): Map<string, string> {
  return new Map(
    [...plain].flatMap(([name, { kind }]) =>
      kind !== 'other' && isName(name) ? [[name, SCALARS[kind]] as const] : [],
    ),
  );
}

/** Declares plain fields and `<path>_is_set` flags. */
export function fieldsOf(names: readonly string[], scalars: ReadonlyMap<string, string>): string[] {
  return names.map((name) => `${name}: ${scalars.get(name) ?? 'Boolean'}`);
}

/** An item whose id and dates graphql-js can serialise. An application's resolvers still get `_`. */
export function forOutput(item: AnyItem | Data, scalars: ReadonlyMap<string, string>): Data {
  const source = item as Data;
  const output: Data = { ...source, id: Lists.portableId(item.id as AnyItem['id']) };
  for (const name of scalars.keys()) {
    const value = source[name];
    if (Lists.isDate(value)) output[name] = value.toISOString();
  }
  return Object.defineProperty(output, '_', { get: () => source._ });
}
