import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** A child's whole environment: no exporter can fall back to its default endpoint, and no resource is detected. */
const QUIET = {
  OTEL_TRACES_EXPORTER: "none",
  OTEL_METRICS_EXPORTER: "none",
  OTEL_LOGS_EXPORTER: "none",
  OTEL_NODE_RESOURCE_DETECTORS: "none",
};

/** Runs Node in the `e2e` folder. */
export const node = (args, env = {}) =>
  promisify(execFile)(process.execPath, args, { cwd: `${import.meta.dirname}/..`, env: { ...QUIET, ...env } });
