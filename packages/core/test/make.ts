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
