import type { Linter, Rule } from "eslint";
import { noFlattenedError } from "./rules/no-flattened-error.js";
import { noLogAndRethrow } from "./rules/no-log-and-rethrow.js";
import { noLossyWrap } from "./rules/no-lossy-wrap.js";

// The parts are exported by name too, so that what `require` gives is the plugin.

/** The plugin's name. */
export const meta = { name: "errchain", namespace: "errchain", version: "0.4.0" };

/** The rules, by name. */
export const rules: Record<"no-flattened-error" | "no-lossy-wrap" | "no-log-and-rethrow", Rule.RuleModule> = {
  "no-flattened-error": noFlattenedError,
  "no-lossy-wrap": noLossyWrap,
  "no-log-and-rethrow": noLogAndRethrow,
};

/** `recommended` has the two rules that find a lost chain. */
export const configs: { recommended: Linter.Config } = {
  recommended: {
    name: "errchain/recommended",
    rules: { "errchain/no-flattened-error": "error", "errchain/no-lossy-wrap": "error" },
  },
};

const plugin = { meta, rules, configs };
configs.recommended.plugins = { errchain: plugin };

/**
 * @example
 * export default [errchain.configs.recommended]; // eslint.config.js
 */
export default plugin;
