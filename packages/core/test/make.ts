/** An error with a known stack. `frames` are function names. */
export function errorWith(message, frames = [], cause = undefined, Class = Error) {
  const error = cause === undefined ? new Class(message) : new Class(message, { cause });
  return withFrames(error, frames);
}

export function withFrames(error, frames) {
  const header = error.message ? `${error.name}: ${error.message}` : error.name;
  error.stack = [header, ...frames.map((name) => `    at ${name} (app.js:1:1)`)].join("\n");
  return error;
}

/** A chain of these messages, top first. */
export function chain(...messages) {
  return messages.reduceRight((cause, message) => errorWith(message, [], cause), undefined);
}

export const withFields = (fields, message = "boom") => Object.assign(errorWith(message), fields);
export const count = (text, part) => text.split(part).length - 1;
export const bytes = (value) => Buffer.byteLength(typeof value === "string" ? value : JSON.stringify(value));

export function fail() {
  throw new Error("trap");
}

/** A chain that counts how often each property of each link below the top is read. */
export function counted() {
  const reads = new Map();
  const watched = (error) =>
    new Proxy(error, {
      get(target, key) {
        const name = `${target.message} ${String(key)}`;
        reads.set(name, (reads.get(name) ?? 0) + 1);
        return target[key];
      },
    });
  const root = watched(withFields({ code: "ETIMEDOUT", syscall: "connect", id: 1 }, "root"));
  const error = errorWith("top", ["f"], watched(withFields({ original: root, status: 502 }, "middle")));
  return { error, mostReads: () => Math.max(...reads.values()) };
}

const repeated = (unit, length) => unit.repeat(length).slice(0, length);
const armour = (word) => `-----${word} ${["PRIVATE", "KEY"].join(" ")}-----`;
const part = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

/** Fills in a dummy secret's marks, so that no file holds one: `{36}`, `{h32}`, `{U16}`, `{JWT}`, `{BEGIN}`, `{END}`. */
export const dummy = (text) =>
  text
    .replace(/\{([hU]?)(\d+)\}/g, (_, kind, length) => repeated({ h: "ab1", U: "AB2" }[kind] ?? "Ab1", Number(length)))
    .replace("{JWT}", `${part({ alg: "HS256", typ: "JWT" })}.${part({ sub: "7" })}`)
    .replace(/\{(BEGIN|END)\}/g, (_, word) => armour(word));

/** An error as another serializer left it, with a secret in a field and in its cause. */
export const serialized = (secret) => ({
  name: "Error",
  message: "m",
  stack: "Error: m\n    at f (a.js:1:1)",
  apiKey: secret,
  cause: { message: `token=${secret}` },
});

/** Holds an error, and throws on any method that is called on a copy of it. */
export class Job {
  #id = 7;

  constructor(err) {
    this.err = err;
  }

  get id() {
    return this.#id;
  }

  toString() {
    return `job ${this.#id}`;
  }
}

/** The same, and it prints itself. */
export class InspectedJob extends Job {
  [Symbol.for("nodejs.util.inspect.custom")]() {
    return `<job ${this.id}>`;
  }
}

/** Throws on a key that it lacks, as a validated environment does. */
export const strictProxy = (data) =>
  new Proxy(data, {
    get(target, key) {
      if (key in target || key === "toJSON" || typeof key === "symbol") return target[key];
      throw new ReferenceError(`no ${key}`);
    },
  });

/** Makers of data that is not plain. None holds an error. */
export const AWKWARD_DATA = [
  () => new Job("text"),
  () => new InspectedJob(1),
  () => strictProxy({ PORT: 80 }),
  () => Object.defineProperty({}, "id", { get: () => 1, enumerable: true }),
  () => ({ hidden: "MARKED", toJSON: () => ({ shown: 1 }) }),
  () => Array.from({ length: 300 }, (_, id) => ({ id })),
  () => new Map([["a", "MARKED"]]),
  () => new Date(0),
  () => "x".repeat(10_000),
];

/** Ways in which a caller's data holds an error. */
export const HOLDERS = [(e) => e, (e) => new Job(e), (e) => [1, e], (e) => new Proxy({ e }, {})];
