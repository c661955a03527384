// Wraps the console's methods, so that the errors among a call's arguments print whole and masked.

import { type Reporter, reporterWith } from "../call/reporter.js";
import { OPTIONS } from "../options/checks.js";
import type { Options } from "../options/options.js";
import { lenientSettings, strictSettings } from "../options/settings.js";
import { show } from "../read/define.js";
import { attempt } from "../read/guards.js";
import { consoleState } from "./console-state.js";
import { AS_CONSOLE, printable, printableArguments } from "./printable.js";
import { runtime } from "./runtime.js";

const METHODS = [
  "log",
  "info",
  "warn",
  "error",
  "debug",
  "trace",
  "dir",
  "dirxml",
  "table",
  "assert",
  "group",
  "groupCollapsed",
  "timeLog",
];

/**
 * Makes each error among a console call's arguments print as its chain's masked stack, and its fields. A stack trace
 * given as text is masked. A call with neither prints as before. Called again, it adds its masks to those in force.
 *
 * @returns A function that undoes it.
 * @throws A `TypeError` that names a wrong option.
 * @example
 * instrumentConsole({ mask: { values: process.env } });
 */
export function instrumentConsole(options: Options = {}): () => void {
  strictSettings(OPTIONS, options);
  const state = consoleState();
  const entry = { options };
  state.installed.push(entry);
  useOptions();
  // Under --frozen-intrinsics the console can't be changed, but another can take its place.
  if (Object.isFrozen(runtime.console)) runtime.console = Object.create(runtime.console);
  // A runtime may have replaced a method since an earlier call.
  for (const name of METHODS) if (!state.undos.has(runtime.console[name])) wrap(name);
  return () => {
    state.installed = state.installed.filter((each) => each !== entry);
    useOptions();
    if (state.installed.length > 0) return;
    for (const undo of [...state.undos.values()].reverse()) undo();
    state.undos.clear();
  };
}

/** Sets how every copy of this package prints, from the options of all the calls that are in force. */
function useOptions(): void {
  const state = consoleState();
  // The console shows the fields of each cause, so we do too.
  const base: Reporter = reporterWith(lenientSettings({ causeFields: "all" }));
  const reporterOf = (): Reporter => state.installed.reduce((each, { options }) => each.with(options), base);
  const reporter = reporterOf();
  state.printable = (args) => {
    const call = reporter.internal.call(undefined, AS_CONSOLE);
    return call.search(args) ? printableArguments(args, call) : args;
  };
  // A crash's reporter is made anew, which reads `mask.values` once more.
  state.printableCrash = (thrown) => printable(thrown, reporterOf().internal.call(undefined, AS_CONSOLE));
}

function wrap(name: string): void {
  const [{ console }, state] = [runtime, consoleState()];
  const original = console[name];
  if (!original) return;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    if (state.isPrinting || state.installed.length === 0) return original?.apply(this, args);
    state.isPrinting = true;
    try {
      const shown = state.printable(args);
      state.isPrinting = shown !== args;
      return original?.apply(this, shown);
    } finally {
      state.isPrinting = false;
    }
  }
  // Assigned where it can be, since a runtime may have put a setter there.
  if (!Reflect.set(console, name, wrapper)) attempt(() => show(console, name, wrapper));
  state.undos.set(wrapper, () => {
    // One that another has since wrapped just goes quiet.
    if (console[name] === wrapper) console[name] = original;
  });
}
