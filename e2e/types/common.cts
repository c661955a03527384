// Compiled, never run: the types that a CommonJS project gets.

import { format } from "errchain";
import { recordError } from "otel-errchain";
import { err } from "pino-errchain";
import { errchain } from "winston-errchain";

format(err(new Error("a")).raw) satisfies string;
recordError(undefined, 42);
// @ts-expect-error Options are checked here too.
errchain({ fields: "some" });
