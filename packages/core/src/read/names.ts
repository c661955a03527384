// What libraries call things.

export type Properties = Record<string, unknown>;

// These three tables are written as loads by name. To load by key from a list costs 6% of a call that logs a chain.

/** Asked of every link. */
export const basics = (error: Properties): unknown[] => [
  error.message,
  error.name,
  error.cause,
  error.constructor,
  error.type,
  error.errorType,
];

/** Where an error keeps its cause when it does not use `cause`, most telling first. */
export const namedCauses = (error: Properties): unknown[] => [
  error.originalError,
  error.original,
  error.parent,
  error.driverError,
  error.nested,
  error.innerError,
  error.reason,
  error.detail,
  error.socketError,
  error.error,
  error.suppressed,
];

/** What a cause shows: fields that say what failed and where, and hold no payload. */
export const wellKnown = (error: Properties): unknown[] => [
  error.code,
  error.errno,
  error.syscall,
  error.address,
  error.port,
  error.host,
  error.hostname,
  error.path,
  error.dest,
  error.status,
  error.statusCode,
  error.signal,
  error.exitCode,
  error.constraint,
  error.table,
  error.column,
  error.sqlState,
];

const namesIn = (table: typeof basics): readonly string[] =>
  table(new Proxy({}, { get: (_, name) => name })) as string[];

export const BASIC_KEYS = /* @__PURE__ */ namesIn(basics);
export const CAUSE_KEYS = /* @__PURE__ */ namesIn(namedCauses);
export const CAUSE_FIELDS = /* @__PURE__ */ namesIn(wellKnown);

/** Methods that give away a live object: a socket, a stream, an agent. */
export const LIVE_METHODS: readonly string[] = ["emit", "pipe", "getReader", "getWriter"];

/** Classes whose content is their entries. */
export const COLLECTIONS: readonly string[] = ["Headers", "Map", "URLSearchParams"];

/** What is shown of fetch's messages. A body is never read. */
export const HTTP_MESSAGE_FIELDS: ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ new Map([
  ["Response", ["status", "statusText", "url", "headers"]],
  ["Request", ["method", "url", "headers"]],
]);

/** Where data with no `message` has its reason: OAuth's, Prisma's and a problem document's. The first row to fit decides. */
export const REASON_KEYS: readonly (readonly string[])[] = [
  ["error", "error_description"],
  ["originalMessage"],
  ["detail"],
  ["title"],
];
