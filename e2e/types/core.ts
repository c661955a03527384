// Compiled, never run: each wrong call stands beside the right one.

import {
  classify,
  createSerializer,
  find,
  format,
  is,
  type Kind,
  onCrash,
  type Report,
  report,
  revive,
  serialize,
  wrap,
} from "errchain";

declare const error: unknown;
class HttpError extends Error {
  status = 500;
}

find(error, HttpError) satisfies HttpError | undefined;
// @ts-expect-error There may be no such error.
find(error, HttpError).status;
// @ts-expect-error The result is typed as that class.
find(error, SyntaxError)?.status;
find(error, "ECONNRESET")?.message satisfies string | undefined;
find(error, (link) => link.status === 429);
// @ts-expect-error A match is a class, a code or a predicate.
find(error, { code: "ECONNRESET" });

// The names stay in the union, which is what lets an editor complete them; `string` would swallow them.
"connect.refused" satisfies Extract<Kind, `connect.${string}`>;
// @ts-expect-error This is no built-in name.
"connect.other" satisfies Extract<Kind, `connect.${string}`>;
is(error, "db.conflict", { kinds: { 23505: "db.conflict" } });
// @ts-expect-error A kind is a string.
is(error, 404);
classify(error)?.transient satisfies boolean | undefined;

format(error, { style: "list", depth: 2 });
// @ts-expect-error There is no such style.
format(error, { style: "tree" });

serialize(error).stack satisfies string;
// @ts-expect-error With `stack: false` there may be none.
serialize(error, { stack: false }).stack satisfies string;
createSerializer({ limits: { links: 8 } });
// @ts-expect-error There is no such limit.
createSerializer({ limits: { link: 8 } });

wrap("load user", error, { userId: 7 }).userId satisfies number;

revive(serialize(error), { classes: [HttpError], mask: { strict: true, allow: ["plan"] } }) satisfies Error;
// @ts-expect-error These are classes, not their names.
revive(error, { classes: ["HttpError"] });
onCrash(async (_error, origin) => origin satisfies "uncaughtException" | "unhandledRejection", { timeoutMs: 1 });

export class Quiet extends Error {
  [report](): Report {
    return { message: "quiet", cause: error };
  }
}
