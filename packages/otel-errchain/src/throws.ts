// A throw is seen only after the callback's `finally { span.end() }` has run, so `end` is held back for a moment.

import type { Span, TimeInput } from "@opentelemetry/api";
import { patch } from "./patch.js";
import { record } from "./record.js";
import { watch } from "./watch.js";

/** What a span that has ended ignores. */
const WRITERS = ["setAttribute", "setAttributes", "addEvent", "addLink", "addLinks", "setStatus", "updateName"];

/** Runs a `startActiveSpan` callback and records what it throws. `held` gets a release for each end that is held. */
export function recordingThrows<T>(span: Span, fn: (span: Span) => T, held: Set<() => void>): T {
  let endTime: TimeInput | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let disguise: (() => void)[] = [];

  const restoreEnd = patch(span, "end", (_end, time) => {
    if (endTime !== undefined) return;
    endTime = (time as TimeInput | undefined) ?? performance.now();
    disguise = [patch(span, "isRecording", () => false), ...WRITERS.map((key) => patch(span, key, () => span))];
    held.add(release);
    // A throw arrives within microtasks; a callback that goes on working must not keep its span from export.
    timer = setTimeout(release, 0);
  });

  function undisguise(): void {
    for (const undo of disguise.splice(0)) undo();
  }

  function release(): void {
    restoreEnd();
    if (!held.delete(release)) return;
    clearTimeout(timer);
    undisguise();
    span.end(endTime);
  }

  return watch(span, fn, {
    awaitsAny: false,
    failed(error) {
      undisguise();
      record(span, error, { by: "a throw", time: endTime });
    },
    finished: release,
  });
}
