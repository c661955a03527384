// The two ways to get a masked crash out: rewrite what was thrown before Node prints it, or write it ourselves.

import { attempt, isObject } from "../read/guards.js";
import { type Process, runtime } from "./runtime.js";

/** Whether Node will print of `thrown` only what we put there. */
export function canRewrite(thrown: unknown): thrown is object {
  // Bun and Deno print from what they noted when it was thrown.
  if (!isObject(thrown) || "Bun" in globalThis || "Deno" in globalThis) return false;
  const isOpen = (key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(thrown, key)?.configurable;
  // An error's or a plain object's properties are all that it shows, unlike a Map's.
  const isOrdinary = (): boolean =>
    thrown instanceof Error || Object.prototype.toString.call(thrown) === "[object Object]";
  // The source line of JSON.parse's error is the text that it was given.
  const quotesInput = (): boolean => thrown instanceof SyntaxError && /\bJSON\b/.test(thrown.message);
  return (
    attempt(
      () => isOrdinary() && Object.isExtensible(thrown) && Reflect.ownKeys(thrown).every(isOpen) && !quotesInput(),
    ) ?? false
  );
}

/** Only for a process that is ending: `thrown` becomes what `masked` is. */
export function rewrite(thrown: object, masked: object): void {
  for (const key of Reflect.ownKeys(thrown)) Reflect.deleteProperty(thrown, key);
  // Its class may have a `cause` of its own.
  Reflect.setPrototypeOf(thrown, Object.getPrototypeOf(masked));
  attempt(() => Object.defineProperties(thrown, Object.getOwnPropertyDescriptors(masked)));
}

/** How long a full pipe is tried. */
const PATIENCE_MS = 1000;

/** Writes straight to descriptor 2, as Node does, past whatever `process.stderr` still holds. */
export function writeNow(process: Process, value: unknown): void {
  const load = process.getBuiltinModule;
  if (!load) {
    runtime.console.error?.(value);
    return;
  }
  let bytes = new runtime.TextEncoder().encode(`${load("node:util").format(value)}\n`);
  for (const end = Date.now() + PATIENCE_MS; bytes.length > 0 && Date.now() < end; ) {
    bytes = bytes.subarray(attempt(() => load("node:fs").writeSync(2, bytes)) ?? 0);
  }
}
