// What must hold on every SDK major.

import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { context, diag, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { counted } from "../../core/test/make.js";
import { ErrchainSpanProcessor, instrument, recordError, withSpan } from "../src/index.js";
import { ATTRIBUTES, errorWith, failure, LINE, tallFailure } from "./errors.js";

const FAILED = { code: SpanStatusCode.ERROR, message: LINE };
const UNSET = { code: SpanStatusCode.UNSET };
const eventsOf = (span) => span.events.map(({ name, attributes }) => [name, attributes]);
const millis = ([seconds, nanos]) => seconds * 1e3 + nanos / 1e6;
const raise = (value) => {
  throw value;
};

export function testSdk({ Provider, ContextManager, processorFor }) {
  function start({ before = [], batch = false, ...options } = {}) {
    const spans = [];
    const exporter = {
      export(batch, done) {
        spans.push(...batch);
        done({ code: 0 });
      },
      async shutdown() {},
    };
    const processor = processorFor(exporter, batch);
    const provider = new Provider({ spanProcessors: [...before, processor], ...options });
    return { provider, processor, spans, tracer: provider.getTracer("test") };
  }

  /** The exported span that `action` worked on. */
  function spanAfter({ tracer, spans }, action) {
    const span = tracer.startSpan("work");
    action(span);
    span.end();
    return spans.at(-1);
  }

  beforeEach(() => {
    context.setGlobalContextManager(new ContextManager().enable());
  });
  afterEach(() => {
    for (const api of [context, trace, diag]) api.disable();
  });

  describe("recordError", () => {
    test("gives one event, the status and error.type", () => {
      const error = failure();
      const span = spanAfter(start(), (span) => {
        recordError(span, error, { attributes: { attempt: 3 } });
        recordError(span, error);
      });
      expect(eventsOf(span)).toEqual([["exception", { ...ATTRIBUTES, attempt: 3 }]]);
      expect([span.status, span.attributes]).toEqual([FAILED, { "error.type": "Error" }]);
    });

    test("leaves the status of a span that handled the error alone", () => {
      const span = spanAfter(start(), (span) => recordError(span, failure(), { handled: true }));
      expect([eventsOf(span), span.status, span.attributes]).toEqual([[["exception", ATTRIBUTES]], UNSET, {}]);
    });

    test("reads each link once", () => {
      const { error, mostReads } = counted();
      expect(spanAfter(start(), (span) => recordError(span, error)).status.message).toBe("top: middle: root");
      expect(mostReads()).toBe(1);
    });

    test("a primitive's error.type is _OTHER", () => {
      expect(spanAfter(start(), (span) => recordError(span, "user 7")).attributes).toEqual({ "error.type": "_OTHER" });
    });

    test("fields take only the room that the SDK's count limit leaves, the shallow ones first", () => {
      const error = errorWith("m", [], undefined, { deep: { a: 1 }, first: 1, second: 2 });
      const sdk = start({ spanLimits: { attributePerEventCountLimit: 5 } });
      const [event] = spanAfter(sdk, (span) =>
        recordError(span, error, { fieldAttributes: true, attributes: { own: 1 } }),
      ).events;
      expect([Object.keys(event.attributes).slice(2), event.droppedAttributesCount]).toEqual([
        ["exception.stacktrace", "own", "errchain.field.first"],
        0,
      ]);
    });

    test("our further attributes never push the caller's past the count limit", () => {
      const sdk = start({ spanLimits: { attributePerEventCountLimit: 5 } });
      const [event] = spanAfter(sdk, (span) => recordError(span, failure(), { attributes: { a: 1, b: 2 } })).events;
      expect(Object.keys(event.attributes).slice(2)).toEqual(["exception.stacktrace", "a", "b"]);
    });

    test("the length limit counts characters", () => {
      const sdk = start({ spanLimits: { attributeValueLengthLimit: 128 } });
      const [short, long] = [105, 400].map(
        (length) =>
          spanAfter(sdk, (span) =>
            recordError(span, errorWith("字".repeat(length), [], length > 128 ? "root" : undefined)),
          ).events[0].attributes["exception.message"],
      );
      expect([short, long.endsWith(": root")]).toEqual(["字".repeat(105), true]);
    });

    test("where the SDK's limits can't be read, it records and warns once", () => {
      const warn = vi.fn();
      diag.setLogger({ warn, error: warn, info() {}, debug() {}, verbose() {} });
      const { tracer } = start({ before: [new ErrchainSpanProcessor()] });
      const events = [];
      for (const span of [tracer.startSpan("a"), tracer.startSpan("b")]) {
        Object.assign(span, { _spanLimits: undefined, addEvent: (_name, attributes) => events.push(attributes) });
        span.recordException(failure());
      }
      expect([events, warn.mock.calls]).toEqual([
        [ATTRIBUTES, ATTRIBUTES],
        [[expect.stringContaining("limits can't be read")]],
      ]);
    });

    test("records any thrown value", () => {
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      const values = [42, { status: 500 }, Symbol("s"), undefined, "", proxy, failure(), failure()];
      const span = spanAfter(start(), (span) => {
        for (const value of values) recordError(span, value);
      });
      expect(span.events.map(({ attributes }) => attributes["exception.message"])).toEqual([
        ...["42", '{"status":500}', "Symbol(s)", "undefined", "string", "[Unreadable]", LINE, LINE],
      ]);
    });

    test("does not look at the error for a span that is not recording", () => {
      const get = vi.fn();
      const ended = start().tracer.startSpan("ended");
      ended.end();
      for (const span of [ended, trace.getTracer("noop").startSpan("noop"), undefined])
        recordError(span, new Proxy({}, { get }));
      expect(get).not.toHaveBeenCalled();
    });

    test("keeps the root cause within the SDK's length limit", () => {
      const sdk = start({ spanLimits: { attributeValueLengthLimit: 200 } });
      const [tall, long] = [tallFailure(), errorWith("long ".repeat(100), [], errorWith("root", []))].map(
        (error) => spanAfter(sdk, (span) => recordError(span, error)).events[0].attributes,
      );
      expect(tall["exception.stacktrace"]).toContain("caused by: Error: root é");
      expect(long["exception.message"]).toMatch(/^long .*: root$/);
      expect(long["exception.stacktrace"]).toMatch(/caused by: Error: root$/);
    });
  });

  describe("withSpan", () => {
    test("returns what fn returns, from an active span with the options given", async () => {
      const { tracer, spans } = start();
      expect(withSpan(tracer, "sync", (span) => span === trace.getActiveSpan())).toBe(true);
      const result = withSpan(tracer, "async", { kind: SpanKind.CLIENT }, async (span) => {
        await sleep(1);
        return [span === trace.getActiveSpan(), span.isRecording()];
      });
      expect(await result).toEqual([true, true]);
      expect(spans.map(({ name, kind, status }) => [name, kind, status])).toEqual([
        ["sync", SpanKind.INTERNAL, UNSET],
        ["async", SpanKind.CLIENT, UNSET],
      ]);
    });

    test("rethrows the same value; each span gets the status and the first the event", async () => {
      const { tracer, spans } = start();
      const error = failure();
      const outer = withSpan(tracer, "outer", async () => {
        await sleep(1);
        withSpan(tracer, "middle", () => withSpan(tracer, "inner", () => raise(error)));
      });
      await expect(outer).rejects.toBe(error);
      expect(spans.map((span) => [span.name, span.status, span.attributes, eventsOf(span)])).toEqual([
        ["inner", FAILED, { "error.type": "Error" }, [["exception", ATTRIBUTES]]],
        ["middle", FAILED, { "error.type": "Error" }, []],
        ["outer", FAILED, { "error.type": "Error" }, []],
      ]);
    });

    test("a shared error has its event in each piece of work that it fails", () => {
      const { tracer, spans } = start();
      const error = failure();
      withSpan(tracer, "both", () => {
        for (const name of ["first", "second"]) expect(() => withSpan(tracer, name, () => raise(error))).toThrow(error);
      });
      expect(spans.map(({ events }) => events.length)).toEqual([1, 1, 0]);
    });

    test("and in each that it fails at the same time", async () => {
      const { tracer, spans } = start();
      const shared = sleep(1).then(() => raise(failure()));
      await withSpan(tracer, "both", () =>
        Promise.allSettled(["a", "b"].map((name) => withSpan(tracer, name, () => shared))),
      );
      expect(spans.map(({ events }) => events.length)).toEqual([1, 1, 0]);
    });

    test("a loop that reschedules itself keeps no ended span", async () => {
      setFlagsFromString("--expose-gc");
      const ended = [];
      const keepWeakly = { onStart() {}, onEnd: (span) => ended.push(new WeakRef(span)) };
      const provider = new Provider({ spanProcessors: [keepWeakly] });
      instrument({ provider, throws: true });
      const alive = await new Promise((resolve) => {
        const step = () =>
          withSpan(provider.getTracer("loop"), "step", { root: true }, () => {
            if (ended.length < 200) return void setImmediate(step);
            runInNewContext("gc")();
            resolve(ended.filter((each) => each.deref()).length);
          });
        step();
      });
      expect(alive).toBeLessThan(5);
    });

    test("only the first gets the event with no context manager too", async () => {
      context.disable();
      const { tracer, spans } = start();
      const error = failure();
      const inner = () => withSpan(tracer, "inner", () => sleep(1).then(() => raise(error)));
      await expect(withSpan(tracer, "outer", inner)).rejects.toBe(error);
      await expect(inner()).rejects.toBe(error);
      expect(spans.map(({ status, events }) => [status, events.length])).toEqual([
        [FAILED, 1],
        [FAILED, 0],
        [FAILED, 1],
      ]);
    });
  });

  describe("ErrchainSpanProcessor", () => {
    test("makes recordException record the chain, at its time, and leaves the status alone", () => {
      const sdk = start({ before: [new ErrchainSpanProcessor(), new ErrchainSpanProcessor()] });
      const span = spanAfter(sdk, (span) => span.recordException(failure(), [1234, 5]));
      expect(eventsOf(span)).toEqual([["exception", ATTRIBUTES]]);
      expect([span.events[0].time, span.status, span.attributes]).toEqual([[1234, 5], UNSET, {}]);
    });

    test("shares its options, and the one event, with recordError", () => {
      const error = failure();
      const span = spanAfter(start({ before: [new ErrchainSpanProcessor({ separator: " < " })] }), (span) => {
        span.recordException(error);
        recordError(span, error);
      });
      expect([span.events.length, span.status.message]).toEqual([1, "load < query < refused token=[Redacted]"]);
    });

    test("masks a status, whoever sets it", () => {
      const sdk = start({ before: [new ErrchainSpanProcessor(), new ErrchainSpanProcessor()] });
      const span = spanAfter(sdk, (span) =>
        span.setStatus({ ...FAILED, message: "bad token=s3cr3t" }).setAttribute("a", 1),
      );
      expect([span.status, span.attributes]).toEqual([{ ...FAILED, message: "bad token=[Redacted]" }, { a: 1 }]);
    });

    test("a status loses the echoes of the error before it", () => {
      const error = errorWith("refused sunshiney", [], undefined, { password: "sunshiney" });
      const span = spanAfter(start({ before: [new ErrchainSpanProcessor()] }), (span) => {
        span.recordException(error);
        span.setStatus({ ...FAILED, message: error.message });
      });
      expect([span.status.message, span.events[0].attributes["exception.message"]]).toEqual(
        Array(2).fill("refused [Redacted]"),
      );
    });

    test.each(["before", "after"])("another processor's scrubber, %s ours, has its say on every route", (order) => {
      const scrub = (text) => text.replaceAll("query", "[gone]");
      const scrubber = {
        onStart(span) {
          const next = span.recordException.bind(span);
          span.recordException = (error) =>
            next({ name: error.name, message: scrub(error.message), stack: scrub(error.stack) });
        },
        onEnd() {},
      };
      const before = [scrubber, new ErrchainSpanProcessor()];
      for (const route of [(span) => span.recordException(failure()), (span) => recordError(span, failure())]) {
        const { events, status } = spanAfter(
          start({ before: order === "before" ? before : before.toReversed() }),
          route,
        );
        expect([events.length, JSON.stringify([events, status]).match(/query|s3cr3t/)]).toEqual([1, null]);
        expect(events[0].attributes["exception.message"]).toContain("load: [gone]");
      }
    });

    describe.each(["before ours", "after ours", "under instrument"])("a wrapper of recordException, %s,", (order) => {
      function wrapped(wrapper, action, options = {}) {
        const theirs = {
          onStart(span) {
            const next = span.recordException.bind(span);
            span.recordException = (error, time) => wrapper(next, error, time, span);
          },
          onEnd() {},
        };
        const ours = new ErrchainSpanProcessor();
        const sdk = start({
          before: { "before ours": [theirs, ours], "after ours": [ours, theirs] }[order] ?? [theirs],
          ...options,
        });
        if (order === "under instrument") onTestFinished(instrument({ provider: sdk.provider }));
        return spanAfter(sdk, action);
      }

      test("gets the caller's own error and time, once, and keeps its own events", () => {
        const [error, calls] = [failure(), []];
        const wrapper = (next, given, time, span) => {
          calls.push([given === error, time]);
          span.addEvent("seen", { by: "theirs" });
          next(given, time);
        };
        const span = wrapped(wrapper, (span) => span.recordException(error, [1234, 5]));
        expect([calls, eventsOf(span), span.events[1].time]).toEqual([
          [[true, [1234, 5]]],
          [
            ["seen", { by: "theirs" }],
            ["exception", ATTRIBUTES],
          ],
          [1234, 5],
        ]);
      });

      const email = `${"a".repeat(60)}@example.test`;
      const hide = (next, error) => next((error.message ?? error).replace(/\S+@example\.test/, "[email]"));
      test.each([
        [
          "its code",
          errorWith(`no ${email} token=s3cr3t`, ["f"], email, { code: "E_USER" }),
          (error) => error.code === "E_USER",
        ],
        ["its being a string", `no ${email} token=s3cr3t`, (error) => typeof error === "string"],
      ])("hides by %s, past the length limit, and what it passes on is masked", (_name, error, applies) => {
        const wrapper = (next, given) => (applies(given) ? hide(next, given) : next(given));
        const span = wrapped(wrapper, (span) => recordError(span, error), {
          spanLimits: { attributeValueLengthLimit: 50 },
        });
        expect(JSON.stringify([span.events, span.status])).not.toContain("aaa");
        expect([span.events[0].attributes["exception.message"], span.status.message]).toEqual(
          Array(2).fill("no [email] token=[Redacted]"),
        );
      });

      test("may drop the error", () => {
        const span = wrapped(
          () => {},
          (span) => recordError(span, failure()),
        );
        expect([span.events, span.status]).toEqual([[], { code: SpanStatusCode.ERROR }]);
      });

      test.runIf(order !== "before ours")("may leave the causes out", () => {
        const span = wrapped(
          (next, { name, message, stack }) => next({ name, message, stack }),
          (span) => span.recordException(failure()),
        );
        expect(span.events[0].attributes["exception.message"]).toBe("load: query");
      });
    });

    test("causes: false leaves out the attributes of the causes", () => {
      const span = spanAfter(start({ before: [new ErrchainSpanProcessor({ causes: false })] }), (span) =>
        span.recordException(failure()),
      );
      expect(Object.keys(span.events[0].attributes)).toEqual([
        "exception.type",
        "exception.message",
        "exception.stacktrace",
        "errchain.kind",
      ]);
    });

    test("takes what the SDK takes: a string, or a plain exception", () => {
      const span = spanAfter(start({ before: [new ErrchainSpanProcessor()] }), (span) => {
        span.recordException("text");
        span.recordException({ code: "E_BUSY", message: "busy" });
        span.recordException({ name: "Busy", message: "m", stack: "Busy: m\n    at f (a.js:1:1)" });
      });
      expect(span.events.map(({ attributes }) => attributes)).toEqual([
        { "exception.type": "string", "exception.message": "text" },
        { "exception.type": "E_BUSY", "exception.message": "busy", "errchain.code": "E_BUSY" },
        { "exception.type": "Busy", "exception.message": "m", "exception.stacktrace": "Busy: m\n    at f (a.js:1:1)" },
      ]);
    });
  });

  describe("instrument", () => {
    const messageVia = (tracer, spans) =>
      spanAfter({ tracer, spans }, (span) => span.recordException(failure())).events[0].attributes["exception.message"];

    test("covers the global provider's tracers, early and late, until it is undone", () => {
      const proxied = trace.getTracer("before the SDK");
      const { provider, spans, tracer } = start();
      trace.setGlobalTracerProvider(provider);
      const undo = instrument();
      const tracers = [proxied, tracer, trace.getTracer("late")];
      expect(tracers.map((each) => messageVia(each, spans))).toEqual([LINE, LINE, LINE]);
      undo();
      expect(tracers.map((each) => messageVia(each, spans))).toEqual(Array(3).fill("load: query"));
    });

    test("twice is harmless, in either order of undoing", () => {
      const { provider, spans, tracer } = start();
      const [first, second] = [instrument({ provider, throws: true }), instrument({ provider, throws: true })];
      expect(() =>
        tracer.startActiveSpan(
          "work",
          endingIn(() => raise(failure())),
        ),
      ).toThrow();
      expect(spans.map(eventsOf)).toEqual([[["exception", ATTRIBUTES]]]);
      first();
      expect(messageVia(tracer, spans)).toBe(LINE);
      second();
      expect(messageVia(tracer, spans)).toBe("load: query");
    });

    test("a second set-up adds to the masks of the first", async () => {
      const processor = new ErrchainSpanProcessor({ mask: { values: ["load"] } });
      const { provider, spans, tracer } = start({ before: [processor] });
      const undos = [{ mask: { values: ["query"] } }, {}].map((options) => instrument({ provider, ...options }));
      expect(messageVia(tracer, spans)).toBe("[Redacted]: [Redacted]: refused token=[Redacted]");
      for (const undo of undos) undo();
      await processor.shutdown();
    });

    test.each([
      ["a list", ["reporting"]],
      ["a table", { DB_PASSWORD: "reporting" }],
    ])("known values in %s are read at set-up, also beside another set-up", async (_, given) => {
      const values = structuredClone(given);
      const processors = [{}, { mask: { values } }].map((options) => new ErrchainSpanProcessor(options));
      for (const key of Object.keys(values)) values[key] = "";
      const { events } = spanAfter(start({ before: processors }), (span) =>
        span.recordException(new Error("no reporting")),
      );
      for (const processor of processors) await processor.shutdown();
      expect(events[0].attributes["exception.message"]).toBe("no [Redacted]");
    });

    test("says so through diag where it can't hook, and changes nothing", () => {
      const warn = vi.fn();
      diag.setLogger({ warn, error: warn, info() {}, debug() {}, verbose() {} });
      const provider = { getTracer: () => trace.getTracer("other") };
      const before = { ...provider };
      for (const undo of [instrument(), instrument({ provider })]) undo();
      expect(warn.mock.calls).toEqual(Array(2).fill([expect.stringContaining("changed nothing")]));
      expect(provider).toEqual(before);
    });
  });

  const endingIn = (work) => (span) => {
    try {
      return work(span);
    } finally {
      span.end();
    }
  };

  describe("instrument({ throws: true })", () => {
    function watched(options) {
      const sdk = start(options);
      return { ...sdk, undo: instrument({ provider: sdk.provider, throws: true }) };
    }

    test("records a throw past finally, once as it rises", async () => {
      const { tracer, spans } = watched();
      const error = failure();
      const outer = tracer.startActiveSpan("outer", async (span) => {
        try {
          await sleep(1);
          tracer.startActiveSpan(
            "inner",
            {},
            endingIn(() => raise(error)),
          );
        } finally {
          span.end();
        }
      });
      await expect(outer).rejects.toBe(error);
      expect(spans.map((span) => [span.name, span.status, eventsOf(span)])).toEqual([
        ["inner", FAILED, [["exception", ATTRIBUTES]]],
        ["outer", FAILED, []],
      ]);
    });

    /** How many rejections Node reports as unhandled after `action`. */
    async function unhandledAfter(action) {
      const [others, unhandled] = [process.listeners("unhandledRejection"), vi.fn()];
      process.removeAllListeners("unhandledRejection").on("unhandledRejection", unhandled);
      action();
      await sleep(5);
      process.removeAllListeners("unhandledRejection");
      for (const listener of others) process.on("unhandledRejection", listener);
      return unhandled.mock.calls.length;
    }

    test.each([
      ["startActiveSpan", (tracer, fn) => tracer.startActiveSpan("work", fn)],
      ["withSpan", (tracer, fn) => withSpan(tracer, "work", fn)],
    ])("%s keeps a handled rejection handled, and an async callback's unhandled", async (_name, run) => {
      const { tracer, spans } = watched();
      const handled = endingIn(() => {
        const job = Promise.reject(failure());
        job.catch(() => {});
        return job;
      });
      const nobodyWaits = async (span) => endingIn(() => raise(failure()))(span);
      expect(await unhandledAfter(() => run(tracer, handled))).toBe(0);
      expect(await unhandledAfter(() => run(tracer, nobodyWaits))).toBe(1);
      expect(spans.map(({ status }) => status)).toEqual([FAILED, FAILED]);
    });

    test("a promise with members reaches the caller as it is", async () => {
      const { tracer, spans } = watched();
      const promise = Object.assign(Promise.reject(failure()), { cancel() {} });
      const result = tracer.startActiveSpan(
        "work",
        endingIn(() => promise),
      );
      await result.catch(() => {});
      expect([result === promise, Object.getOwnPropertyNames(promise), spans[0].status]).toEqual([
        true,
        ["cancel"],
        FAILED,
      ]);
    });

    test("warns where it can't find the processors to flush through", () => {
      const warn = vi.fn();
      diag.setLogger({ warn, error: warn, info() {}, debug() {}, verbose() {} });
      const provider = Object.assign(start().provider, {
        _registeredSpanProcessors: undefined,
        _activeSpanProcessor: undefined,
      });
      instrument({ provider, throws: true })();
      expect(warn.mock.calls).toEqual([[expect.stringContaining("flush through the provider")]]);
    });

    test("is off by default", () => {
      const { provider, tracer, spans } = start();
      instrument({ provider });
      expect(() =>
        tracer.startActiveSpan(
          "work",
          endingIn(() => raise(failure())),
        ),
      ).toThrow();
      expect([spans[0].status, spans[0].events]).toEqual([UNSET, []]);
    });

    test("end times stay true, and an ended span takes no more", async () => {
      const { tracer, spans } = watched();
      let mark = 0;
      await tracer.startActiveSpan("work", async (span) => {
        span.end();
        mark = Date.now();
        span.setAttribute("late", span.isRecording());
        while (Date.now() < mark + 50);
      });
      tracer.startActiveSpan("timed", { startTime: [1, 0] }, (span) => span.end([2, 0]));
      expect(millis(spans[0].endTime)).toBeLessThan(mark + 25);
      expect([spans[0].attributes, spans[1].endTime]).toEqual([{}, [2, 0]]);
    });

    test("a span that outlives its callback, or whose callback never settles, is exported", async () => {
      const { tracer, spans } = watched();
      tracer.startActiveSpan("outlives", (span) => span).end();
      tracer.startActiveSpan("stuck", (span) => new Promise(() => span.end()));
      await vi.waitFor(() => expect(spans.map(({ name }) => name)).toEqual(["outlives", "stuck"]));
    });

    test.each([
      ["a flush", ({ provider }) => provider.forceFlush()],
      ["a shutdown", ({ provider }) => provider.shutdown()],
      ["the processor's flush", ({ processor }) => processor.forceFlush()],
    ])("no span is lost to %s", async (_name, flush) => {
      const sdk = watched({ batch: true });
      await sdk.tracer.startActiveSpan("work", async (span) => {
        span.end();
        await flush(sdk);
        expect(sdk.spans).toHaveLength(1);
      });
    });
  });
}
