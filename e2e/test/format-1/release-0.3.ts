// What 0.3 added to format 1: brief records, strict mode, nested and spread errors, and the root's fingerprint.
// `records-0.3.json` has what commit 362c9d2 gave, and is never rewritten.

import { fingerprint, revive, serialize } from "errchain";
import { errchain as forPino } from "pino-errchain";
import { format } from "winston";
import { errchain as forWinston } from "winston-errchain";
import { serialized } from "../../../packages/core/test/make.js";
import { logged as byPino } from "../../../packages/pino-errchain/test/capture.js";
import { logged as byWinston } from "../../../packages/winston-errchain/test/capture.js";
import { ERRORS, thrownValues } from "./outputs.js";
import { outputsSince02 } from "./release-0.2.js";

const winstonWith = (options) => ({ format: format.combine(forWinston(options), format.json()) });

export function outputsSince03() {
  const all = outputsSince02();
  for (const name of ["chain", "members", "keyed members", "a request"]) {
    const [make, outputs] = [ERRORS[name], all[name]];
    outputs.strict = serialize(make(), { mask: { strict: true } });
    outputs.revived = serialize(revive(serialize(make())));
    outputs["pino, nested"] = byPino(forPino(), (log) => log.error({ job: { err: make() } }, "t", make()));
    outputs["pino, redact"] = byPino({ ...forPino(), redact: ["*.userId"] }, (log) => log.error(make()));
    outputs["winston, nested"] = byWinston((log) => log.error("t", { job: { err: make() } }));
    for (const backend of [undefined, "ecs", "datadog", "google"]) {
      const options = { backend, storm: { full: 1 } };
      const [pino, winston] = [forPino(options), winstonWith(options)];
      // The second of each is brief.
      for (const _ of [1, 2]) {
        outputs[`pino, brief, ${backend}`] = byPino(pino, (log) => log.error(make()));
        outputs[`winston, brief, ${backend}`] = byWinston((log) => log.error(make()), winston);
      }
    }
  }
  all.spread = {
    pino: byPino(forPino(), (log) => log.error(serialized("a"))),
    winston: byWinston((log) => log.error(serialized("a"))),
  };
  return all;
}

export function rootFingerprints() {
  const values = Object.entries(thrownValues());
  return Object.fromEntries(values.map(([name, value]) => [name, fingerprint(value, { fingerprint: "root" })]));
}
