export type Data = Record<string, unknown>;

/** An entry of a record's `causes`: a type, an own text and the well-known fields. */
export interface CauseRecord {
  type: string;
  /** The link's own text. A middle link that adds none has no `message`. */
  message?: string;
  /** The members that are errors. */
  aggregateErrors?: ErrorRecord[];
  /** How many links a limit left out after this one. */
  omittedCauses?: number;
  /** How many members a limit left out. */
  omittedErrors?: number;
  [field: string]: unknown;
}

/** An error as plain, masked data. Its fields stand where pino's `err` serializer puts them. */
export interface ErrorRecord extends CauseRecord {
  /** The line: every cause, once. */
  message: string;
  /** The whole chain. Left out with `stack: false`. */
  stack?: string;
  /** The kind of the deepest link with a known code. */
  causeKind?: string;
  /** The code of the deepest link that has one, the top included. */
  causeCode?: string;
  /** The HTTP status of the deepest link that has one, the top included. */
  causeStatus?: number;
  /** With the `fingerprint` option. Otherwise this key is free for a field of any type. */
  fingerprint?: unknown;
  /** With `storm`, on a brief record: which occurrence of its fault in this window it is. Otherwise free, as above. */
  repeat?: unknown;
  /** The links below the top one. Left out with `causes: false`. */
  causes?: CauseRecord[];
}
