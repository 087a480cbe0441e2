// Writes whose row ends up under another discriminator than their model or filter says.
import { PassfieldError } from '@passfield/core';
import type { Data } from '@passfield/core/internal';
import { plain } from '../host/documents.js';
import { isRecord, type HostQuery, type HostSchema } from '../host/types.js';
import { layoutOf, type Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { inRow } from './refusals.js';

/** The passwords of a query's model; and of its siblings, if it may move a row to one of them. */
export function layoutFor({ model, _mongooseOptions: options }: HostQuery): Branch | undefined {
  const schema = model?.schema;
  return layoutOf(options.overwriteDiscriminatorKey ? (schema?._baseSchema ?? schema) : schema);
}

/** The discriminator key and the value that an update gives it, where Mongoose lets it. */
export function moveOf({ model, _mongooseOptions: options, _update }: HostQuery): Data | undefined {
  if (!options.overwriteDiscriminatorKey || !model || !isRecord(_update)) return undefined;
  const key = model.schema.options.discriminatorKey;
  const value = _update[key] ?? (_update.$set as Data | undefined)?.[key];
  return value == null ? undefined : { [key]: value };
}

/**
 * Mongoose writes lean rows as they are, even those that name a sibling of their model.
 * @throws `UNHASHABLE_WRITE` for one that gives that sibling a password.
 */
export function refuseSiblings(schema: HostSchema, rows: readonly unknown[]): void {
  const family = layoutOf(schema._baseSchema);
  if (!family) return;
  for (const [index, given] of rows.entries()) {
    const row = plain(given);
    if (!isRecord(row)) continue;
    const variant: Branch = family.variantFor(row);
    if (variant === family || variant === layoutOf(schema)) continue;
    const [target] = Object.keys(row).flatMap((key) => resolve(variant, key) ?? []);
    if (!target) continue;
    const message = `${target.path} belongs to another discriminator. Insert the row through that model, or the base model.`;
    throw inRow(new PassfieldError('UNHASHABLE_WRITE', message), index);
  }
}
