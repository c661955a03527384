import { attempt, call, has, isObject, read, UNREADABLE } from "./guards.js";
import { report } from "./report.js";
import { builtInEntries, type Entries, entriesAt, isBulky, NO_ENTRIES } from "./value.js";

/** What is asked of every link. */
interface Basics {
  message?: unknown;
  name?: unknown;
  code?: unknown;
  cause?: unknown;
  constructor?: unknown;
}

const BASICS = ["message", "name", "code", "cause", "constructor"];
const MOST_SYMBOLS = 32;
const DOM_CONSTANT = /^[A-Z_]+_ERR$/;

/** One link's properties, each read once. */
export class Snapshot {
  readonly error: unknown;
  /** pino's `type`: the constructor's name, else `name`; for a primitive, its `typeof`. */
  readonly type: string;
  readonly name: string | undefined;
  /** The message as text. */
  readonly message: string;
  readonly code: string | number | undefined;
  /** What `cause` holds or, where it is a method, gives. */
  readonly cause: unknown;
  /** The `[report]` method, if there is one. */
  readonly report: unknown;
  /** Whether it has a string `message` or is an `Error`. */
  readonly isErrorLike: boolean = false;
  /** Whether it also has a stack, as an error does, and one that has been through JSON. */
  readonly isReal: boolean = false;
  /** A thrown array, buffer or stream, whose keys are no fields. */
  readonly isBulk: boolean = false;
  readonly #basics: Basics | undefined;
  readonly #width: number;
  #entries: Entries | undefined;
  #errors: [unknown] | undefined;
  #underSymbols: unknown[] | undefined;
  #hidden: Map<string, unknown> | undefined;
  #stack: string | undefined;

  constructor(error: unknown, width: number) {
    this.error = error;
    this.#width = width;
    if (!isObject(error)) {
      this.type = error === null ? "null" : typeof error;
      this.message = String(error);
      return;
    }
    try {
      this.isReal = error instanceof Error;
      this.isBulk = !this.isReal && (Array.isArray(error) || error instanceof String || isBulky(error));
    } catch {
      // A revoked proxy: every read of it will say so.
    }
    const basics = basicsOf(error);
    const { message, name, code, cause, constructor: maker } = basics;
    this.#basics = basics;
    this.name = isText(name) ? name : undefined;
    const type = typeof maker === "function" ? read(maker, "name") : name;
    // A class with no name, or a minified one, gives way to the error's.
    this.type = isText(type) && type.length > 2 ? type : this.name || (isText(type) ? type : "Object");
    this.message = message === undefined || message === null || isObject(message) ? "" : String(message);
    if (isText(code) ? code !== "" : Number.isFinite(code)) this.code = code as string | number;
    this.cause = cause === UNREADABLE ? undefined : call(error, cause);
    this.report = read(error, report);
    this.isErrorLike = this.isReal || (typeof error === "object" && isText(message));
    this.isReal ||= this.isErrorLike && has(error, "stack");
  }

  /** The enumerable properties, but for the stack. */
  get entries(): Entries {
    const { error } = this;
    if (this.#entries || !isObject(error) || this.isBulk) return this.#entries ?? NO_ENTRIES;
    const valueAt = (key: string): unknown =>
      BASICS.includes(key) ? this.#basics?.[key as keyof Basics] : read(error, key, UNREADABLE);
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
  get underSymbols(): unknown[] {
    const { error } = this;
    this.#underSymbols ??= (attempt(() => Object.getOwnPropertySymbols(error)) ?? [])
      .slice(0, MOST_SYMBOLS)
      .map((symbol) => (symbol === report ? undefined : read(error, symbol)));
    return this.#underSymbols;
  }

  /** A property by its name, enumerable or not. */
  field(key: string): unknown {
    const { error } = this;
    if (!isObject(error) || !has(error, key)) return undefined;
    if (BASICS.includes(key)) return this.#basics?.[key as keyof Basics];
    const { entries } = this;
    const index = entries.keys.indexOf(key);
    if (index >= 0) return entries.values[index];
    this.#hidden ??= new Map();
    if (!this.#hidden.has(key)) this.#hidden.set(key, read(error, key));
    return this.#hidden.get(key);
  }

  /** Read only when asked for, since V8 formats a stack on its first reading. */
  get stack(): string {
    if (this.#stack === undefined) {
      const stack = read(this.error, "stack");
      this.#stack = typeof stack === "string" ? stack : "";
    }
    return this.#stack;
  }
}

const isText = (value: unknown): value is string => typeof value === "string" && value !== UNREADABLE;

/** Loads by name are several times as fast as loads by key, so those are only for an error with a getter that throws. */
function basicsOf(error: Basics): Basics {
  try {
    const { message, name, code, cause, constructor: maker } = error;
    return { message, name, code, cause, constructor: maker };
  } catch {
    return Object.fromEntries(BASICS.map((key) => [key, read(error, key, UNREADABLE)]));
  }
}

/** Inherited ones too, as pino has it. */
function enumerableKeys(error: object): string[] {
  const keys: string[] = [];
  try {
    for (const key in error) {
      const isConstant = key.endsWith("_ERR") && DOM_CONSTANT.test(key) && !Object.hasOwn(error, key);
      if (!isConstant && key !== "stack") keys.push(key);
    }
  } catch {
    // A proxy that will not list its keys has none to show.
  }
  return keys;
}
