import { withoutColours } from "../text/colours.js";
import { withoutFrames } from "../text/frames.js";
import { attempt, call, has, isObject, read, symbolsOf, UNREADABLE } from "./guards.js";
import { BASIC_KEYS, basics, CAUSE_FIELDS, CAUSE_KEYS, namedCauses, type Properties, wellKnown } from "./names.js";
import { report } from "./report.js";
import { type Sort, sortOf } from "./sort.js";
import { type Stack, stackOf } from "./stack.js";
import { isRecord, STORED, type Stored } from "./stored.js";
import { unpack } from "./unpack.js";
import { builtInEntries, type Entries, entriesAt, isBulky, NO_ENTRIES } from "./value.js";

const MOST_SYMBOLS = 32;
const DOM_CONSTANT = /^[A-Z_]+_ERR$/;
const NONE: readonly unknown[] = [];

/** Where each name of the three tables stands, counting through them in turn. */
const POSITIONS = /* @__PURE__ */ new Map(
  [...BASIC_KEYS, ...CAUSE_KEYS, ...CAUSE_FIELDS].map((name, index) => [name, index]),
);

/** One link's properties, each read once. */
export class Snapshot {
  readonly error: unknown;
  /** pino's `type`: the constructor's name, else `name`; for a primitive, its `typeof`. */
  readonly type: string;
  readonly name: string | undefined;
  /** The message as text. */
  readonly message: string;
  /** The same, without any frames that were pasted into it. */
  readonly bareMessage: string;
  readonly code: string | number | undefined;
  /** What `cause` holds or, where it is a method, gives. */
  readonly cause: unknown;
  /** The `[report]` method, if there is one. */
  readonly report: unknown;
  readonly sort: Sort = "data";
  /** Whether it has a string `message` or is an `Error`. */
  readonly isErrorLike: boolean = false;
  /** Whether it also has a stack, as an error does, and one that has been through JSON. */
  readonly isReal: boolean = false;
  /** A thrown array, buffer or stream, whose keys are no fields. */
  readonly isBulk: boolean = false;
  /** What it has under `CAUSE_KEYS`, and under `CAUSE_FIELDS`. */
  readonly namedCauses = NONE;
  readonly wellKnown = NONE;
  /** What a link knows that was unpacked from a record. */
  readonly stored: Stored | undefined;
  /** What the properties are read from: the error or, for a record, its top link. */
  readonly #source: unknown;
  readonly #basics = NONE;
  readonly #width: number;
  #entries: Entries | undefined;
  #errors: [unknown] | undefined;
  #underSymbols: readonly unknown[] | undefined;
  #hidden: Map<string, unknown> | undefined;
  #stack: Stack | undefined;

  constructor(thrown: unknown, width: number, where?: "thrown") {
    const isPacked = isObject(thrown) && isRecord(thrown, where);
    const error = (isPacked && attempt(() => unpack(thrown))) || thrown;
    this.error = thrown;
    this.#source = error;
    this.#width = width;
    if (!isObject(error)) {
      this.type = error === null ? "null" : typeof error;
      this.message = withoutColours(String(error));
      this.bareMessage = withoutFrames(this.message);
      return;
    }
    let stored: Stored | undefined;
    try {
      this.isReal = error instanceof Error;
      this.isBulk = !this.isReal && (Array.isArray(error) || error instanceof String || isBulky(error));
      this.#basics = basics(error as Properties);
      this.namedCauses = namedCauses(error as Properties);
      this.wellKnown = wellKnown(error as Properties);
      this.report = (error as { [report]?: unknown })[report];
      stored = (error as { [STORED]?: Stored })[STORED];
    } catch {
      // A getter or a proxy's trap throws, so the tables that are still missing are read name by name.
      if (this.#basics === NONE) this.#basics = readEach(error, BASIC_KEYS);
      if (this.namedCauses === NONE) this.namedCauses = readEach(error, CAUSE_KEYS);
      if (this.wellKnown === NONE) this.wellKnown = readEach(error, CAUSE_FIELDS);
      this.report = read(error, report);
    }
    const { 0: message, 1: name, 2: cause, 3: maker } = this.#basics;
    const code = this.wellKnown[0];
    this.name = isText(name) ? name : undefined;
    const type = typeof maker === "function" ? (maker === Error ? "Error" : read(maker, "name")) : name;
    // A class with no name, or a minified one, gives way to the error's.
    this.type = isText(type) && type.length > 2 ? type : this.name || (isText(type) ? type : "Object");
    this.message =
      typeof message === "string" ? withoutColours(message) : isObject(message) ? "" : String(message ?? "");
    this.bareMessage = withoutFrames(this.message);
    if (isText(code) ? code !== "" : Number.isFinite(code)) this.code = code as string | number;
    this.cause = cause === UNREADABLE ? undefined : call(error, cause);
    if (stored && attempt(() => stored.message === message && stored.cause === cause)) this.stored = stored;
    this.isErrorLike = this.isReal || (typeof error === "object" && isText(message));
    this.isReal ||= this.isErrorLike && has(error, "stack");
    this.sort = sortOf(thrown, message);
  }

  /** The enumerable properties, but for the stack. */
  get entries(): Entries {
    const error = this.#source;
    if (this.#entries || !isObject(error) || this.isBulk) return this.#entries ?? NO_ENTRIES;
    const valueAt = (key: string): unknown => (POSITIONS.has(key) ? this.field(key) : read(error, key, UNREADABLE));
    const builtIn = this.isReal ? undefined : builtInEntries(error, this.#width);
    this.#entries = builtIn ?? entriesAt(enumerableKeys(error), this.#width, valueAt);
    return this.#entries;
  }

  /** What `errors` holds or, where it is a method, gives. */
  get errors(): unknown {
    this.#errors ??= [call(this.error, this.field("errors"))];
    return this.#errors[0];
  }

  /** The values under its own symbols. */
  get underSymbols(): readonly unknown[] {
    this.#underSymbols ??= valuesUnderSymbols(this.#source as object);
    return this.#underSymbols;
  }

  /** A property by its name, enumerable or not. */
  field(key: string): unknown {
    const position = POSITIONS.get(key);
    if (position !== undefined) {
      if (position < BASIC_KEYS.length) return this.#basics[position];
      const later = position - BASIC_KEYS.length;
      return later < CAUSE_KEYS.length ? this.namedCauses[later] : this.wellKnown[later - CAUSE_KEYS.length];
    }
    const error = this.#source;
    if (!isObject(error) || !has(error, key)) return undefined;
    const { keys, values } = this.entries;
    if (keys.includes(key)) return values[keys.indexOf(key)];
    this.#hidden ??= new Map();
    if (!this.#hidden.has(key)) this.#hidden.set(key, read(error, key));
    return this.#hidden.get(key);
  }

  /** Read only when asked for, since V8 formats a stack on its first reading. */
  get stack(): Stack {
    if (!this.#stack) {
      const text = read(this.#source, "stack");
      this.#stack = stackOf(
        typeof text === "string" ? text : "",
        this.stored?.own ?? this.message,
        this.type,
        this.name,
      );
    }
    return this.#stack;
  }
}

const readEach = (error: object, keys: readonly string[]): unknown[] => keys.map((key) => read(error, key, UNREADABLE));

const isText = (value: unknown): value is string => typeof value === "string" && value !== UNREADABLE;

/** Inherited ones too, as pino has it. */
function enumerableKeys(error: object): string[] {
  const keys: string[] = [];
  try {
    for (const key in error) {
      const isConstant = key[key.length - 4] === "_" && DOM_CONSTANT.test(key) && !Object.hasOwn(error, key);
      if (!isConstant && key !== "stack") keys.push(key);
    }
  } catch {
    // A proxy that will not list its keys has none to show.
  }
  return keys;
}

function valuesUnderSymbols(error: object): readonly unknown[] {
  const symbols = symbolsOf(error);
  const valueAt = (symbol: symbol): unknown =>
    symbol === report || symbol === STORED ? undefined : read(error, symbol);
  return symbols.length > 0 ? symbols.slice(0, MOST_SYMBOLS).map(valueAt) : NONE;
}
