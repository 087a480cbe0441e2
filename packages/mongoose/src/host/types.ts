// The parts of Mongoose 8 and 9 that we rely on and that its own types do not describe.
import type { Data } from '@passfield/core/internal';
import type { Model, mongo, Mongoose } from 'mongoose';

export type Host = Mongoose;

export interface HostSchemaType {
  readonly path: string;
  readonly instance: string;
  readonly options: Data;
  readonly selected?: boolean;
  readonly schema?: HostSchema;
  readonly Constructor?: { readonly discriminators?: Record<string, { schema: HostSchema }> };
  readonly $isMongooseArray?: boolean;
  readonly $isSchemaMap?: boolean;
  /** A map's values. */
  readonly $__schemaType?: HostSchemaType;
  /** A union's members. */
  readonly schemaTypes?: readonly HostSchemaType[];
  getEmbeddedSchemaType?(): HostSchemaType | undefined;
  applySetters?(value: unknown, scope: unknown): unknown;
  cast(value: unknown): unknown;
}

interface HostVirtual {
  get(getter: (this: HostDocument) => unknown): HostVirtual;
  set(setter: (this: HostDocument, value: unknown) => void): HostVirtual;
  readonly getters: readonly unknown[];
}

export interface HostSchema {
  readonly paths: Record<string, HostSchemaType>;
  readonly nested: Record<string, boolean>;
  readonly aliases: Record<string, string>;
  readonly virtuals: Record<string, HostVirtual>;
  readonly options: { readonly discriminatorKey: string; readonly versionKey?: string | false };
  readonly discriminators?: Record<string, HostSchema>;
  readonly discriminatorMapping?: { readonly value: unknown; readonly isRoot: boolean };
  /** Its definition as given, and as it now is. */
  obj: unknown;
  tree: unknown;
  /** For a discriminator's schema. */
  readonly _baseSchema?: HostSchema;
  virtual(name: string): HostVirtual;
}

export interface HostDocument {
  readonly _doc: Data;
  readonly $__: {
    readonly saving?: unknown;
    readonly activePaths: {
      readonly paths: Record<string, string | undefined>;
      require(path: string): void;
    };
  };
  readonly $__schema: HostSchema;
  readonly $isNew: boolean;
  readonly $isSubdocument?: boolean;
  readonly $__parent?: HostDocument;
  $__fullPathWithIndexes?(): string;
  $__getValue(path: string): unknown;
  $__isSelected(path: string): boolean;
  $getAllSubdocs(): HostDocument[];
  $session(): mongo.ClientSession | null | undefined;
  $set(values: Data): unknown;
  $isModified(path: string): boolean;
  directModifiedPaths(): string[];
  markModified(path: string): void;
  unmarkModified(path: string): void;
  ownerDocument(): HostDocument;
  toObject(options?: object): Data;
  validate(): Promise<void>;
  save(options?: object): Promise<unknown>;
}

export interface HostConnection {
  readonly db: mongo.Db | undefined;
  readonly name?: string;
  readonly base: Host;
  readonly readyState: number;
  readonly models: Record<string, HostModel | undefined>;
  _waitForConnect(): Promise<void>;
}

export interface HostModel {
  new (data?: unknown): HostDocument;
  readonly modelName: string;
  readonly schema: HostSchema;
  readonly db: HostConnection;
  readonly base: Host;
  readonly hooks: { pre(name: string, hook: unknown): void };
  /** Mongoose's thin wrapper of the driver's collection, which nothing of ours guards. */
  readonly collection: mongo.Collection<Data & { _id?: never }>;
}

export interface HostQuery {
  readonly schema?: HostSchema;
  readonly model?: HostModel;
  readonly op?: string;
  readonly options: Data;
  readonly _mongooseOptions: {
    readonly lean?: unknown;
    readonly overwriteDiscriminatorKey?: unknown;
  };
  _fields?: Data | null;
  _conditions: Data;
  _update: unknown;
  selectedInclusively(): boolean;
}

export interface HostAggregate {
  readonly _model?: HostModel;
  readonly _connection?: HostConnection;
  readonly options: { readonly includeHashes?: unknown };
  _pipeline: Data[];
}

export interface HostCursor {
  readonly _transforms: unknown[];
}

/** An entry of `SchemaType#validators`. */
export interface Validator {
  readonly validator?: RegExp | ((this: unknown, value: string, properties?: object) => unknown);
  readonly message?: unknown;
  readonly propsParameter?: boolean;
}

/** `mongoose.SchemaType`, with the members that its declaration leaves out. */
interface SchemaType {
  readonly path: string;
  readonly instance: string;
  readonly validators: Validator[];
  readonly options: Data;
  readonly $immutableSetter?: unknown;
  required(required: unknown): this;
  set(setter: unknown): this;
  clone(): this;
  applyGetters(value: unknown, scope: unknown): unknown;
  _applySetters(...args: unknown[]): unknown;
}

export type SchemaTypeClass = new (
  path: string,
  options: Data,
  instance: string,
  parent: unknown,
) => SchemaType;

export function isRecord(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isDocument(value: unknown): value is HostDocument {
  return isRecord(value) && value.$isMongooseDocumentPrototype === true;
}

/** A model by Mongoose's own types, for its documented query methods. */
export const queriesOf = (model: HostModel) => model as unknown as Model<Data>;
