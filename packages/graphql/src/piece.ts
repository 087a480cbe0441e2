import type { Data } from '@passfield/core/internal';

export type Resolver<TContext = unknown> = (
  source: unknown,
  args: Data,
  context: TContext,
) => Promise<unknown>;

/** A field of `Query` or `Mutation`. */
export interface Operation {
  readonly name: string;
  /** Its arguments and type, as they follow the name in the schema's text. */
  readonly signature: string;
  resolve(args: Data, context: unknown): Promise<unknown>;
}

/** A part of the schema: each operation's text stays beside its resolver. */
export interface Piece {
  readonly types: string;
  readonly queries?: readonly Operation[];
  readonly mutations?: readonly Operation[];
}

/** A definition such as `type User { ... }`, one member to a line. */
export function block(head: string, members: readonly string[]): string {
  return `${head} {\n${members.map((member) => `  ${member}\n`).join('')}}\n`;
}
