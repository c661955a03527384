import { pino } from "pino";

/** A real logger, and the lines that it has written, parsed. */
export function capture(options = {}) {
  const raw = [];
  const stream = { write: (line) => raw.push(line) };
  const log = pino({ base: null, timestamp: false, ...options }, stream);
  return { log, stream, raw, lines: () => raw.map((line) => JSON.parse(line)) };
}

/** The one line that `call` logs. */
export function logged(options, call) {
  const { log, lines } = capture(options);
  call(log);
  const [line, ...others] = lines();
  if (others.length > 0) throw new Error("more than one line was logged");
  return line;
}

export function errorWith(message, frame, fields = {}) {
  const { cause, ...rest } = fields;
  const error = new Error(message, cause === undefined ? undefined : { cause });
  return Object.assign(error, { stack: `Error: ${message}\n    at ${frame} (app.js:1:1)` }, rest);
}

export const failure = () =>
  errorWith("load: query", "load", {
    id: 7,
    cause: errorWith("query", "query", { cause: errorWith("bad token=s3cr3t", "dial") }),
  });

export const LINE = "load: query: bad token=[Redacted]";
export const RECORD = {
  type: "Error",
  message: LINE,
  stack: [
    "Error: load",
    "    at load (app.js:1:1)",
    "caused by: Error: query",
    "    at query (app.js:1:1)",
    "caused by: Error: bad token=[Redacted]",
    "    at dial (app.js:1:1)",
  ].join("\n"),
  id: 7,
  causes: [
    { type: "Error", message: "query" },
    { type: "Error", message: "bad token=[Redacted]" },
  ],
};
