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
