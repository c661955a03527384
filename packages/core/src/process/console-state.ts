import type { Options } from "../options/options.js";
import { shared } from "../options/shared.js";

/** There is one console, so every copy of this package shares what has been done to it. */
interface ConsoleState {
  /** The options of each call of `instrumentConsole` that has not been undone. */
  installed: { options: Options }[];
  /** For each of our wrappers, what takes it off again. */
  undos: Map<unknown, () => void>;
  /** A console method may call another, or a logger that writes to the console. */
  isPrinting: boolean;
  /** A call's arguments, masked; the same array where it has no error. */
  printable(args: unknown[]): unknown[];
  /** What was thrown, masked. */
  printableCrash(thrown: unknown): unknown;
}

export const consoleState = (): ConsoleState =>
  shared<ConsoleState>("console.2", {
    installed: [],
    undos: new Map(),
    isPrinting: false,
    printable: (args) => args,
    printableCrash: (thrown) => thrown,
  });
