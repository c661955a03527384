import { Writable } from "node:stream";
import { createLogger, format, transports } from "winston";
import { errchain } from "../src/index.js";

/** What `call` writes through a real logger. */
export function written(call, options = {}) {
  const lines = [];
  const stream = new Writable({
    write(line, _encoding, done) {
      lines.push(String(line));
      done();
    },
  });
  const transport = new transports.Stream({ stream, eol: "\n" });
  call(createLogger({ format: format.combine(errchain(), format.json()), transports: transport, ...options }));
  return lines.join("").trimEnd();
}

export const logged = (call, options) => JSON.parse(written(call, options));

export class LoadError extends Error {
  name = "LoadError";
}

export function errorWith(message, frame, fields = {}, Class = Error) {
  const { cause, ...rest } = fields;
  const error = new Class(message, cause === undefined ? undefined : { cause });
  error.stack = `${error.name}${message && ": "}${message}\n    at ${frame} (app.js:1:1)`;
  return Object.assign(error, rest);
}

export const failure = () =>
  errorWith("load", "load", { id: 7, password: "s3cr3t", cause: errorWith("bad token=s3cr3t", "dial") });

export const LINE = "load: bad token=[Redacted]";
export const STACK =
  "Error: load\n    at load (app.js:1:1)\ncaused by: Error: bad token=[Redacted]\n    at dial (app.js:1:1)";
export const RECORD = {
  type: "Error",
  message: LINE,
  stack: STACK,
  id: 7,
  password: "[Redacted]",
  causes: [{ type: "Error", message: "bad token=[Redacted]" }],
};
