// A failed cast quotes the whole value, and a subdocument's value holds its password.
import type { Data } from '@passfield/core/internal';
import type { Wrappers } from '../host/members.js';
import { isRecord, type Host } from '../host/types.js';
import { layoutOf, leavesOf, type Branch } from '../schema/layout.js';
import { resolve } from '../schema/resolve.js';
import { HIDDEN } from '../schema/secret.js';
import { Finder } from '../write/find-rows.js';

type ValidatorError = InstanceType<Host['Error']['ValidatorError']>;

const PASSWORD_NAME = /password|passwd|pwd/i;

/** A reason of the same class, which quotes nothing that may be or hold a password. */
function blankReason({ Error: errors }: Host, reason: unknown): Error | undefined {
  if (!(reason instanceof Error) || reason instanceof errors.StrictModeError) {
    return reason as Error | undefined;
  }
  if (reason instanceof errors.CastError) {
    return new errors.CastError(reason.kind, HIDDEN, reason.path);
  }
  if (reason.name === 'ObjectExpectedError') {
    return Reflect.construct(reason.constructor, [
      (reason as { path?: string }).path,
      HIDDEN,
    ]) as Error;
  }
  const blank = new Error(`${reason.name} for a value that may hold a password.`);
  return Object.setPrototypeOf(blank, Object.getPrototypeOf(reason) as object) as Error;
}

/** Whether a value has a password's key, as a form does that was given to the wrong path. */
function holdsPassword(layout: Branch, value: unknown): boolean {
  const names = leavesOf(layout).map(([name]) => name);
  return [value]
    .flat(2)
    .some((each) => isRecord(each) && names.some((name) => Object.hasOwn(each, name)));
}

/** An application's own `passwordConfirm` holds a password, or all but one letter of it. */
function blankConfirmation(host: Host, error: ValidatorError): Error {
  const { path, value, kind: type } = error;
  if (typeof value !== 'string' || value === '' || !PASSWORD_NAME.test(path)) return error;
  const message = (() => error.message.replaceAll(value, HIDDEN)) as unknown as string;
  return new host.Error.ValidatorError({ path, type, message, value: HIDDEN });
}

function blankError(host: Host, layout: Branch | undefined, path: unknown, error: unknown) {
  const { CastError, ValidatorError } = host.Error;
  if (!(error instanceof Error) || !layout) return error;
  const isOnPath = resolve(layout, String(path)) !== undefined;
  if (error instanceof ValidatorError && error.kind !== 'cast') {
    return isOnPath ? error : blankConfirmation(host, error);
  }
  if (!isOnPath && !holdsPassword(layout, (error as { value?: unknown }).value)) return error;
  if (error.name === 'ObjectExpectedError') return blankReason(host, error);
  // From loading or hydrating a document.
  if (error instanceof ValidatorError) {
    return new CastError('Object', HIDDEN, String(path), blankReason(host, error.reason));
  }
  if (!(error instanceof CastError)) return error;
  return new CastError(error.kind, HIDDEN, String(path), blankReason(host, error.reason));
}

export const castErrorWrappers: Wrappers = {
  'Document#invalidate': (invalidate, host) =>
    function (path, error, ...rest) {
      const blank = blankError(host, layoutOf(this.$__schema), path, error);
      return invalidate.call(this, path, blank, ...(blank === error ? rest : []));
    },

  'Model.castObject': (castObject, host) =>
    function (given, ...rest) {
      const layout = layoutOf(this.schema);
      if (!layout) return castObject.call(this, given, ...rest);
      // A Secret prints as nothing, and carries its confirmation into `validate()` and the result.
      const row = new Finder().value(layout, given);
      try {
        return castObject.call(this, row, ...rest);
      } catch (error) {
        if (!(error instanceof host.Error.ValidationError)) throw error;
        const blank = new host.Error.ValidationError();
        for (const [path, each] of Object.entries(error.errors as Data)) {
          blank.addError(path, blankError(host, layout, path, each) as never);
        }
        throw blank;
      }
    },
};
