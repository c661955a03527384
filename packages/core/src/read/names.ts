// What libraries call things.

/** Where an error keeps its cause when it does not use `cause`, most telling first. */
export const CAUSE_KEYS: readonly string[] = [
  "originalError",
  "original",
  "parent",
  "driverError",
  "nested",
  "innerError",
  "reason",
  "detail",
  "socketError",
  "error",
  "suppressed",
];

/** What a cause shows: fields that say what failed and where, and hold no payload. */
export const CAUSE_FIELDS: readonly string[] = [
  "code",
  "errno",
  "syscall",
  "address",
  "port",
  "host",
  "hostname",
  "path",
  "dest",
  "status",
  "statusCode",
  "signal",
  "exitCode",
  "constraint",
  "table",
  "column",
  "sqlState",
];

/** Methods that give away a live object: a socket, a stream, an agent. */
export const LIVE_METHODS: readonly string[] = ["emit", "pipe", "getReader", "getWriter"];

/** Classes whose content is their entries. */
export const COLLECTIONS: readonly string[] = ["Headers", "Map", "URLSearchParams"];

/** What is shown of fetch's messages. A body is never read. */
export const HTTP_MESSAGE_FIELDS: ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ new Map([
  ["Response", ["status", "statusText", "url", "headers"]],
  ["Request", ["method", "url", "headers"]],
]);
