import { Options, Passwords, type Data, type Field } from '@passfield/core/internal';
import { isBeingWritten } from '../host/batches.js';
import { ownerOf } from '../host/documents.js';
import { checkMembers } from '../host/members.js';
import { follow } from '../host/paths.js';
import {
  isDocument,
  type Host,
  type HostDocument,
  type SchemaTypeClass,
  type Validator,
} from '../host/types.js';
import { handOver } from './confirmations.js';
import { fieldOf } from './declaration.js';
import { PASSWORD_INSTANCE, type PasswordType } from './layout.js';
import { ownHash, rememberHash } from './own-hashes.js';
import { isSerialising, Secret, unmask, type Draft } from './secret.js';

/** The document or subdocument whose path is being set, by `scope` or through it. */
function holderOf(scope: unknown, fullPath: unknown, path: string): HostDocument | undefined {
  if (!isDocument(scope)) return undefined;
  const above = String(fullPath ?? path)
    .split('.')
    .slice(0, -path.split('.').length);
  const holder = follow(scope, above);
  return isDocument(holder) ? holder : scope;
}

function giveTo(holder: HostDocument, draft: Draft): void {
  draft.isLate = isBeingWritten(ownerOf(holder));
  // Mongoose casts an update by copying it into new documents, and those do not count.
  if (!draft.holder || draft.holder.$isNew) draft.holder = holder;
}

/** A path's part in `validate()` and `validateSync()`, which write/validate.ts supplies. */
interface Validation {
  validatePath(type: PasswordType, value: unknown, scope: unknown): Promise<void>;
  validatePathSync(type: PasswordType, value: unknown, scope: unknown): Error | undefined;
}

// Mongoose 9 skips a path that has no validators.
const PLACEHOLDER: Validator = {};

/** The schema type behind `{ type: Types.Password }`, for one copy of Mongoose. */
export function definePasswordType(
  host: Host,
  { validatePath, validatePathSync }: Validation,
): unknown {
  // Copies share their Field, and so their run-time policy and what has been checked.
  let fieldBeingCloned: Field | undefined;
  let isHostChecked = false;

  return class Password extends (host.SchemaType as unknown as SchemaTypeClass) {
    static readonly schemaName = PASSWORD_INSTANCE;
    readonly #field: Field;

    constructor(path: string, options: Data = {}, _schemaOptions?: unknown, parent?: unknown) {
      // Not at import, which it would slow.
      if (!isHostChecked) checkMembers(host);
      isHostChecked = true;
      const field = fieldBeingCloned ?? fieldOf(options);
      super(path, { ...options }, PASSWORD_INSTANCE, parent);
      this.#field = field;
      this.validators.push(PLACEHOLDER);
      if (field.requirements.isRequired && !options.required) this.required(true);
    }

    get field(): Field {
      return this.#field;
    }

    get host(): Host {
      return host;
    }

    override clone(): this {
      fieldBeingCloned = this.#field;
      try {
        return super.clone();
      } finally {
        fieldBeingCloned = undefined;
      }
    }

    override set(setter: unknown): this {
      if (setter === this.$immutableSetter) return super.set(setter);
      throw Options.invalidOption(
        'A setter would alter the password, which must be hashed as typed.',
      );
    }

    default(value: unknown): void {
      if (value === undefined) return;
      throw Options.invalidOption('A default would give every row the same password.');
    }

    cast(given: unknown, _document?: unknown, isLoading?: boolean): Secret | null | undefined {
      const value = unmask(given);
      if (value == null || value instanceof Secret) return value;
      if (isLoading) return Secret.loaded(value, this.#field);
      const { kind } = Passwords.intentOf(this.#field, value);
      if (kind === 'keep') return undefined;
      return kind === 'clear' ? null : Secret.given(value);
    }

    applySetters(value: unknown, scope: unknown, init?: boolean, prior?: unknown, options?: Data) {
      // `Model.hydrate(row, null, { setters: true })` loads by way of the setters.
      const isLoading = init === true || options?.setters === true;
      const given = this._applySetters(value, scope, init, prior, options);
      const holder = holderOf(scope, options?.path, this.path);
      const own = holder && !isLoading ? ownHash(holder, this, given, prior) : undefined;
      const next = own ?? this.cast(given, scope, isLoading);
      if (next === undefined) return prior;
      if (!holder) return next;
      if (next?.draft) giveTo(holder, next.draft);
      handOver(holder, this.path, prior, next);
      return next;
    }

    override applyGetters(value: unknown, scope: unknown): unknown {
      if (!(value instanceof Secret)) return super.applyGetters(value, scope);
      if (isSerialising()) return value;
      if (isDocument(scope)) rememberHash(scope, this.#field, value);
      return super.applyGetters(value.reveal(), scope);
    }

    /** Filters have been checked by now, and hold only tests for null. */
    castForQuery(operator: unknown, value: unknown): unknown {
      return operator == null ? this.cast(value) : value;
    }

    doValidate(value: unknown, ...rest: unknown[]): Promise<void> | void {
      // Mongoose 8 passes a callback first; 9 takes a promise.
      const callback = typeof rest[0] === 'function' && (rest.shift() as (error: unknown) => void);
      const [scope, options] = rest as [unknown, Data?];
      // An update's passwords are checked on their way to the driver.
      const pending = options?.updateValidator
        ? Promise.resolve()
        : validatePath(this, value, scope);
      if (!callback) return pending;
      pending.then(() => callback(null), callback);
    }

    doValidateSync(value: unknown, scope: unknown): Error | undefined {
      return validatePathSync(this, value, scope);
    }

    toJSONSchema(options?: Data): Data {
      const { required, allowNull } = this.options;
      const isNeverNull = allowNull === false || (required && typeof required !== 'function');
      const type = isNeverNull ? 'string' : ['string', 'null'];
      return options?.useBsonType ? { bsonType: type } : { type };
    }
  };
}
