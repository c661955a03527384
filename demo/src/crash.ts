// A service that can't reach its database, and has no handler for that.

const password = ["demo", "password", "7"].join("-");

function connect(): never {
  throw new Error(`cannot reach postgres://app:${password}@db/shop`);
}

try {
  connect();
} catch (cause) {
  throw new Error(`start: ${(cause as Error).message}`, { cause });
}
