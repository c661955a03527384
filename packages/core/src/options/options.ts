/** Bounds on the work done and the output made. Each is a whole number or `Infinity`; sizes are UTF-8 bytes. */
export interface Limits {
  /** Links kept of a chain: the first and the last ones. At least 2. Default 32. */
  links: number;
  /** Members kept of an aggregate. Default 20. */
  members: number;
  /** The size of one text. Default 8,192. */
  text: number;
  /** The size of a stack, which gives up frames before any header. Default: the same as `text`. */
  stack: number;
  /** Levels of a field's value. Default 6. */
  depth: number;
  /** Keys of an object, and items of an array. Default 50. */
  width: number;
  /** The size of a record as JSON. At least 1,024. Default 65,536. */
  record: number;
  /** Causes followed before a chain is taken to be endless. Default 100,000. */
  steps: number;
}

/** What to mask beside the built-in rules. */
export interface MaskOptions {
  /** More names of secrets. */
  keys?: readonly string[];
  /** Secrets to hide wherever they stand: a list, or an object such as `process.env` to pick them from by name. It is read again now and then. */
  values?: readonly (string | null | undefined)[] | Readonly<Record<string, unknown>>;
  /** `false` shows bound values and request bodies. */
  payloads?: boolean;
  /** Hides whatever is not known to be diagnosis: most strings in fields, and what a text quotes. */
  strict?: boolean;
  /** Names whose values are not hidden for their name, in either mode. Shapes and known values still are. */
  allow?: readonly string[];
  /** Runs over every text after the built-in rules. */
  text?: (text: string) => string;
}

/** What core and every adapter take. */
export interface Options {
  /** `false` leaves the stack out, and never reads it. */
  stack?: boolean;
  /** `"app"` folds the frames of `node_modules` and the runtime into counts, but keeps each link's first. */
  frames?: "all" | "app";
  /**
   * Adds the fault's `fingerprint` to the record, and `errchain.fingerprint` to a span.
   * `"root"` draws it from the root cause alone, so that it is the same at every layer.
   */
  fingerprint?: boolean | "root";
  /** `false` for no fields; `"toJSON"` takes them from the error's `toJSON()` where it has one. */
  fields?: boolean | "toJSON";
  /** `false` leaves `causes` out, for a terminal. The message and the stack still have the whole chain. */
  causes?: boolean;
  /** `false` keeps the fields of causes from rising to the record's top. */
  inherit?: boolean;
  /** Dotted paths of fields to leave out, such as `"response.headers"`. `*` is any one key. */
  omit?: readonly string[];
  /** More fields for a cause to show beside the well-known ones, or `"all"`. Given this, no field rises. */
  causeFields?: readonly string[] | "all";
  /** More names that hold a cause. */
  causeKeys?: readonly string[];
  /** More codes for `classify` and `causeKind`, such as `{ "23505": "db.conflict" }`. They win over the built-in ones. */
  kinds?: Readonly<Record<string, string | { kind: string; transient?: boolean }>>;
  /** `false` turns masking off. */
  mask?: boolean | MaskOptions;
  /** Changes any of the limits. */
  limits?: Partial<Limits>;
  /** Joins the links' own texts with this, in place of the top message as written. */
  separator?: string;
  /** Prints the own texts of only this many links. Members are one level below their aggregate. */
  depth?: number;
}

/** A log service that looks for errors under names of its own. */
export type Backend = "ecs" | "datadog" | "google";

/** What `createReporter` and the adapters for loggers take. */
export interface ReporterOptions extends Options {
  /** Puts a call's error where that service looks for it. */
  backend?: Backend;
  /** Logs a fault that keeps recurring briefly, after its first few whole records. It turns `fingerprint` on. */
  storm?: boolean | Partial<StormOptions>;
}

/** How many records of one fault are whole, and in what time. */
export interface StormOptions {
  /** Default 3. */
  full: number;
  /** Default 60,000. */
  windowMs: number;
}

/** How `format` lays a chain out. */
export type Style = "line" | "list" | "stack";

/** What `format` takes. */
export interface FormatOptions extends Options {
  /** Default `"line"`. */
  style?: Style;
}
