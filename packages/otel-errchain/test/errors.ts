export function errorWith(message, frames, cause = undefined, fields = {}) {
  const error = new Error(message, cause === undefined ? undefined : { cause });
  error.stack = [`Error: ${message}`, ...frames.map((name) => `    at ${name} (app.js:1:1)`)].join("\n");
  return Object.assign(error, fields);
}

export const failure = () =>
  errorWith(
    "load: query",
    ["load"],
    errorWith("query", ["query"], errorWith("refused token=s3cr3t", ["dial"], undefined, { code: "ECONNREFUSED" })),
  );

/** Three links, each with far more than 2,048 bytes of frames. */
export const tallFailure = () =>
  ["root é", "middle", "top"].reduce(
    (cause, text) =>
      errorWith(
        text,
        Array.from({ length: 100 }, (_, index) => `${text}${index}`),
        cause,
      ),
    undefined,
  );

export const LINE = "load: query: refused token=[Redacted]";
export const ATTRIBUTES = {
  "exception.type": "Error",
  "exception.message": LINE,
  "exception.stacktrace": [
    "Error: load",
    "    at load (app.js:1:1)",
    "caused by: Error: query",
    "    at query (app.js:1:1)",
    "caused by: Error: refused token=[Redacted]",
    "    at dial (app.js:1:1)",
  ].join("\n"),
  "errchain.cause.types": ["Error", "Error"],
  "errchain.cause.messages": ["query", "refused token=[Redacted]"],
  "errchain.cause.codes": ["", "ECONNREFUSED"],
  "errchain.kind": "connect.refused",
};
