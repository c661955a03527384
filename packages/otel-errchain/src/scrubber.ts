// Another processor's wrapper of `recordException`, such as a scrubber, sees the whole chain and has the last word.

import type { Attributes, Span } from "@opentelemetry/api";
import { patch } from "./patch.js";
import { type SdkSpan, STATE } from "./recorded.js";

/** On our own `recordException`. */
export const OURS = Symbol.for("errchain.recordException");
export const scrubbing = new WeakSet<Span>();

export const foreignOn = (span: Pick<Span, "recordException">): Span["recordException"] | undefined =>
  Object.hasOwn(span, "recordException") &&
  Object.getPrototypeOf(span)?.recordException &&
  !(OURS in span.recordException)
    ? span.recordException
    : undefined;

type Scrub = (attributes: Attributes, own?: Attributes) => Attributes | undefined;

/** None where the span has no such wrapper. One that wraps ours has had its turn if the call came through it. */
export function scrubberOf(span: SdkSpan, error: unknown, cameThrough: boolean): Scrub | undefined {
  const wrapper = (!cameThrough && foreignOn(span)) || span[STATE]?.scrubber;
  if (!wrapper) return undefined;
  let made: [given: Attributes, left: Attributes | undefined] | undefined;
  return (attributes, own) => {
    const { "exception.type": name, "exception.message": message, "exception.stacktrace": stack } = attributes;
    if (!made || made[0]["exception.stacktrace"] !== stack || made[0]["exception.message"] !== message) {
      const result: typeof made = [attributes, undefined];
      // It inherits from the error, so that the wrapper finds its class and fields.
      const standIn: Error = Object.create(
        Object(error),
        Object.getOwnPropertyDescriptors({ name, message, stack, code: undefined }),
      );
      const undo = patch(span, "addEvent", (_add, _name, left) => Object.assign(result, { 1: left }) && span);
      scrubbing.add(span);
      try {
        wrapper.call(span, standIn);
      } finally {
        scrubbing.delete(span);
        undo();
      }
      made = result;
    }
    const left = made[1];
    // Our further attributes repeat the texts, so they stay only where it has changed none.
    const isSame = left?.["exception.message"] === message && left?.["exception.stacktrace"] === stack;
    return left && { ...(isSame && attributes), ...left, ...own };
  };
}
