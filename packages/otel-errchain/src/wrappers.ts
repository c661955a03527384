// Another processor's wrapper of `recordException` gets what the caller gave, once. What it passes on is recorded.

import type { Attributes, Span, TimeInput } from "@opentelemetry/api";
import { patch } from "./patch.js";
import { type Passed, type SdkSpan, stateOf } from "./recorded.js";

/** On our own `recordException`, which it holds, since a wrapper may copy its properties. */
export const OURS = Symbol.for("errchain.recordException");

export const wrapperOn = (span: Span): Span["recordException"] | undefined =>
  Object.hasOwn(span, "recordException") &&
  Object.getPrototypeOf(span)?.recordException &&
  Reflect.get(span.recordException, OURS) !== span.recordException
    ? span.recordException
    : undefined;

/** None where a wrapper passes nothing on. One that wraps ours has had its turn if the call `cameThrough` it. */
export function throughWrappers(span: SdkSpan, given: Passed, cameThrough: boolean): Passed | undefined {
  const state = stateOf(span);
  const wrappers = [cameThrough ? undefined : wrapperOn(span), state.earlierWrapper].filter(
    (each) => each !== undefined,
  );
  if (wrappers.length === 0) return given;
  const key: object = Object(given.error);
  state.passed ??= new WeakMap();
  if (!state.passed.has(key))
    state.passed.set(
      key,
      wrappers.reduce((passed: Passed | undefined, wrapper) => passed && through(wrapper, span, passed), given),
    );
  return state.passed.get(key);
}

function through(wrapper: Span["recordException"], span: SdkSpan, { error, time }: Passed): Passed | undefined {
  const state = stateOf(span);
  let passed: Passed | undefined;
  // A wrapper that was there first calls the SDK's own method, so only the event tells what it has passed on.
  const undo = patch(span, "addEvent", (add, name, attributes, at) => {
    if (name !== "exception" || passed) return add(name, attributes, at);
    passed = fromEvent(Object(attributes), error, at as TimeInput | undefined);
    return span;
  });
  state.receive = (next) => {
    passed ??= next;
  };
  try {
    wrapper.call(span, error as Error, time);
  } finally {
    state.receive = undefined;
    undo();
  }
  return passed;
}

function fromEvent(event: Attributes, error: unknown, time: TimeInput | undefined): Passed {
  const { "exception.type": name, "exception.message": message, "exception.stacktrace": stack, ...attributes } = event;
  const given: Partial<Error> = typeof error === "string" ? { message: error } : Object(error);
  const isSame = (message ?? "") === (given.message ?? "") && (stack ?? "") === (given.stack ?? "");
  return { error: isSame ? error : { name, message, stack }, time, attributes };
}
