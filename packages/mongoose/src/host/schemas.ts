import { queriesOf, type HostModel, type HostSchema, type HostSchemaType } from './types.js';

export function elementOf(type: HostSchemaType): HostSchemaType | undefined {
  if (type.$isSchemaMap) return type.$__schemaType;
  return type.$isMongooseArray && !type.schema ? type.getEmbeddedSchemaType?.() : undefined;
}

export function withVariants(schema: HostSchema): HostSchema[] {
  return [schema, ...Object.values(schema.discriminators ?? {})];
}

export function schemasOf({ schema, Constructor }: HostSchemaType): HostSchema[] {
  const embedded = Object.values(Constructor?.discriminators ?? {}).map((each) => each.schema);
  return schema ? [...new Set([...withVariants(schema), ...embedded])] : [];
}

/** The paths that have `select: false`, in subdocuments too. */
export function unselectedIn(schema: HostSchema, above: readonly HostSchema[] = []): string[] {
  if (above.includes(schema)) return [];
  return Object.entries(schema.paths).flatMap(([path, type]) => {
    if (type.selected === false) return [path];
    const below = type.schema ? unselectedIn(type.schema, [...above, schema]) : [];
    return below.map((name) => `${path}.${name}`);
  });
}

type Hooks = Map<string, readonly { readonly fn: unknown }[]>;

/** Whether `findOne` may give less than `find`: by a hook of its own, or as a plugin's override. */
export function treatsFindOneApart(model: HostModel): boolean {
  const { s } = model.schema as { s?: { hooks?: { _pres?: Hooks; _posts?: Hooks } } };
  const differs = (hooks: Hooks | undefined): boolean =>
    !hooks ||
    (hooks.get('findOne') ?? []).some(
      ({ fn }) => !hooks.get('find')?.some((hook) => hook.fn === fn),
    );
  const { findOne } = queriesOf(model);
  return findOne !== model.base.Model.findOne || [s?.hooks?._pres, s?.hooks?._posts].some(differs);
}
