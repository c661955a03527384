// What 0.2 added to format 1: fingerprints and the back ends' shapes. `records-0.2.json` has what commit a19ca65 gave,
// and is never rewritten.

import { fingerprint } from "errchain";
import { errchain as forPino } from "pino-errchain";
import { format } from "winston";
import { errchain as forWinston } from "winston-errchain";
import { lineCases } from "../../../packages/core/test/shapes.js";
import { logged as byPino } from "../../../packages/pino-errchain/test/capture.js";
import { logged as byWinston } from "../../../packages/winston-errchain/test/capture.js";
import { ERRORS, outputs, thrownValues } from "./outputs.js";

export function outputsSince02() {
  const all = outputs();
  for (const backend of ["ecs", "datadog", "google"]) {
    const options = { backend, fingerprint: true };
    const winston = { format: format.combine(forWinston(options), format.json()) };
    for (const name of ["chain", "members", "a request"]) {
      all[name][`pino, ${backend}`] = byPino(forPino(options), (log) => log.error(ERRORS[name]()));
      all[name][`winston, ${backend}`] = byWinston((log) => log.error(ERRORS[name]()), winston);
    }
  }
  return all;
}

export function fingerprints() {
  const values = { ...thrownValues(), ...Object.fromEntries(lineCases.map(({ line, error }) => [line, error])) };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fingerprint(value)]));
}
