import type { Data } from '@passfield/core/internal';
import type { Wrappers } from './members.js';
import { isDocument, type HostDocument } from './types.js';

interface Place {
  readonly batch: Batch;
  readonly row: number;
}

const PLACE = Symbol('passfield.row');
const places = new WeakMap<object, Place>();

/** Numbers the rows of a many-row write, so that errors name them and hashing waits its turn. */
export class Batch {
  #documents: HostDocument[] | undefined = [];

  get isOpen(): boolean {
    return this.#documents !== undefined;
  }

  /** The document itself, or a copy of a plain row that hands its number to its document. */
  add<Row extends HostDocument | Data>(value: Row, row: number): Row {
    const place = { batch: this, row };
    if (!isDocument(value)) return { ...value, [PLACE]: place };
    places.set(value, place);
    this.#documents?.push(value);
    return value;
  }

  /** Ends the numbering, and gives the documents that were added. */
  close(): HostDocument[] {
    const documents = this.#documents ?? [];
    this.#documents = undefined;
    return documents;
  }
}

export function rowOf(document: HostDocument): number | undefined {
  const place = places.get(document);
  return place?.batch.isOpen ? place.row : undefined;
}

export function isBeingWritten(document: HostDocument): boolean {
  return Boolean(document.$__.saving) || rowOf(document) !== undefined;
}

export const rowWrappers: Wrappers = {
  'Document#$__buildDoc': (build) =>
    function (values: { [PLACE]?: Place } | null | undefined, ...rest) {
      const place = values?.[PLACE];
      if (place) places.set(this, place);
      return build.call(this, values, ...rest);
    },
};
