// Exceptions as log records, on every SDK major that has them.

import { context, createContextKey, diag, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { instrument, recordError, withSpan } from "../src/index.js";
import { ATTRIBUTES, failure, LINE, tallFailure } from "./errors.js";

const raise = (value) => {
  throw value;
};

export function testLogs({ Provider, ContextManager, LoggerProvider, logs }) {
  function start(options, { logRecordLimits, sampler, isGlobal = true, minimumSeverity = 0 } = {}) {
    const [spans, records] = [[], []];
    const quiet = { onStart() {}, async forceFlush() {}, async shutdown() {} };
    const provider = new Provider({
      spanProcessors: [{ ...quiet, onEnd: (span) => spans.push(span) }],
      ...(sampler && { sampler }),
    });
    const loggerProvider = new LoggerProvider({
      processors: [{ ...quiet, onEmit: (record) => records.push(record) }],
      logRecordLimits,
      // SDK 2 reads `disabled`, and SDK 3 `enabled`.
      loggerConfigurator: () => ({ disabled: false, enabled: true, traceBased: false, minimumSeverity }),
    });
    if (isGlobal) logs.setGlobalLoggerProvider(loggerProvider);
    const early = loggerProvider.getLogger("early");
    const undo = instrument({ provider, ...options });
    return { spans, records, early, undo, provider, loggerProvider, tracer: provider.getTracer("test") };
  }
  const counts = ({ spans, records }) => [spans.flatMap((span) => span.events).length, records.length];
  const fail = (tracer, error = failure()) => expect(() => withSpan(tracer, "work", () => raise(error))).toThrow();

  describe("log records", () => {
    beforeEach(() => {
      context.setGlobalContextManager(new ContextManager().enable());
    });
    afterEach(() => {
      for (const api of [context, trace, diag, logs]) api.disable();
      vi.unstubAllEnvs();
    });

    test("a record has the chain and its span's context, and the span its status", () => {
      const { tracer, spans, records } = start({ signal: "logs" });
      fail(tracer);
      expect(records.map((each) => [each.eventName, each.severityNumber, each.spanContext, each.attributes])).toEqual([
        ["exception", 17, spans[0].spanContext(), ATTRIBUTES],
      ]);
      expect([spans[0].events, spans[0].status, spans[0].attributes]).toEqual([
        [],
        { code: SpanStatusCode.ERROR, message: LINE },
        { "error.type": "Error" },
      ]);
    });

    test.each([
      ["", undefined, [1, 0]],
      ["logs", undefined, [0, 1]],
      ["logs/dup", undefined, [1, 1]],
      ["other", undefined, [1, 0]],
      ["logs", "events", [1, 0]],
      ["", "both", [1, 1]],
    ])("with the variable %j and the signal %j", (optIn, signal, expected) => {
      vi.stubEnv("OTEL_SEMCONV_EXCEPTION_SIGNAL_OPT_IN", optIn);
      const sdk = start({ signal });
      fail(sdk.tracer);
      expect(counts(sdk)).toEqual(expected);
    });

    test("a client's error and a handled one are warnings", () => {
      const { tracer, records } = start({ signal: "logs" });
      recordError(tracer.startSpan("a", { kind: SpanKind.CLIENT }), failure());
      recordError(tracer.startSpan("b"), failure(), { handled: true });
      expect(records.map((each) => each.severityNumber)).toEqual([13, 13]);
    });

    test("an error that rises is one record however each span records it, and one that fails later work another", () => {
      const { tracer, records } = start({ signal: "logs", throws: true });
      const error = failure();
      const recording = (work) => () =>
        tracer.startActiveSpan("manual", (span) => {
          try {
            work();
          } catch (caught) {
            span.recordException(caught);
            throw caught;
          } finally {
            span.end();
          }
        });
      const nested = recording(() =>
        withSpan(
          tracer,
          "middle",
          recording(() => raise(error)),
        ),
      );
      withSpan(tracer, "request", () => {
        expect(nested).toThrow(error);
        expect(records).toHaveLength(1);
        expect(nested).toThrow(error);
      });
      expect(records).toHaveLength(2);
    });

    test.each([
      ["before", (emit, record) => [emit(), record()]],
      ["after", (emit, record) => [record(), emit()]],
    ])("an error that an instrumentation emits %s it is recorded is not doubled", (_name, run) => {
      const { tracer, records, early } = start({ signal: "logs" });
      const exception = failure();
      withSpan(tracer, "work", (span) =>
        run(
          () => early.emit({ eventName: "db.client.operation.exception", severityNumber: 13, exception }),
          () => span.recordException(exception),
        ),
      );
      expect(records.map((each) => each.attributes)).toEqual([ATTRIBUTES]);
    });

    test("a line of the application's own is never dropped", () => {
      const { tracer, records, early } = start({ signal: "logs" });
      const exception = failure();
      withSpan(tracer, "work", (span) => {
        span.recordException(exception);
        early.emit({ body: "gave up", exception });
        early.emit({ eventName: "payment.exception", body: "declined", exception });
      });
      expect(records.map((each) => each.body)).toEqual([undefined, "gave up", "declined"]);
    });

    test("nor is one that has only attributes, and a long body is masked and not cut", () => {
      const { tracer, records, early } = start({ signal: "logs" });
      const [exception, words] = [failure(), "word ".repeat(6000)];
      withSpan(tracer, "work", (span) => {
        span.recordException(exception);
        early.emit({ exception, attributes: { "order.id": 7 } });
        early.emit({ exception, body: `${words}token=s3cr3t` });
      });
      expect([records[1].attributes, records[2].body]).toEqual([
        { ...ATTRIBUTES, "order.id": 7 },
        `${words}token=[Redacted]`,
      ]);
    });

    test('with signal: "both", a wrapper of recordException is called once', () => {
      const sdk = start({ signal: "both" });
      const span = sdk.tracer.startSpan("work");
      const wrapper = vi.spyOn(span, "recordException");
      recordError(span, failure());
      span.end();
      expect([wrapper.mock.calls.length, counts(sdk)]).toEqual([1, [1, 1]]);
    });

    test.each([
      [0, [13, 17]],
      [17, [17]],
    ])(
      "with a minimum severity of %i, a client's error that fails the request has a record there",
      (minimumSeverity, expected) => {
        const { tracer, records } = start({ signal: "logs" }, { minimumSeverity });
        const call = () => withSpan(tracer, "call", { kind: SpanKind.CLIENT }, () => raise(failure()));
        expect(() =>
          withSpan(tracer, "request", { kind: SpanKind.SERVER }, () => withSpan(tracer, "route", call)),
        ).toThrow();
        expect(records.map((each) => each.severityNumber)).toEqual(expected);
      },
    );

    test("an exporter's failure, under suppressTracing, makes no record", () => {
      const { tracer, records } = start({ signal: "both", throws: true });
      const suppressed = context
        .active()
        .setValue(createContextKey("OpenTelemetry SDK Context Key SUPPRESS_TRACING"), true);
      context.with(suppressed, () => fail(tracer));
      tracer.startSpan("export", {}, suppressed).recordException(failure());
      expect(records).toEqual([]);
    });

    test("a mask holds with no span, an unsampled one, and for emit under a second set-up", () => {
      const sdk = start(
        { signal: "logs", mask: { values: ["query"] } },
        { sampler: { shouldSample: () => ({ decision: 0 }) } },
      );
      recordError(undefined, failure());
      sdk.tracer.startSpan("call", { kind: SpanKind.CLIENT }).recordException(failure());
      const undo = instrument({ provider: sdk.provider });
      fail(sdk.tracer);
      sdk.early.emit({ severityNumber: 9, exception: failure() });
      for (const each of [undo, sdk.undo]) each();
      const line = "load: [Redacted]: refused token=[Redacted]";
      expect(sdk.records.map((each) => [each.severityNumber, each.attributes["exception.message"]])).toEqual(
        [17, 13, 17, 9].map((n) => [n, line]),
      );
    });

    test.each([
      ["the API's proxy", () => logs.getLoggerProvider(), 2],
      ["one with no processor", () => new LoggerProvider(), 1],
      [
        "an old one with no processor",
        () => ({
          getLogger: () => ({ emit() {} }),
          _sharedState: { loggers: new Map(), registeredLogRecordProcessors: [] },
        }),
        1,
      ],
    ])("where records go nowhere, as with %s, there is an event and a warning", (_name, make, warnings) => {
      const warn = vi.fn();
      diag.setLogger({ warn, error: warn, info() {}, debug() {}, verbose() {} });
      const sdk = start({ signal: "logs", loggerProvider: make() }, { isGlobal: false });
      fail(sdk.tracer);
      sdk.undo();
      expect([counts(sdk), warn.mock.calls.length]).toEqual([[1, 0], warnings]);
    });

    test("a provider with none of the SDK's private fields gets its records, with warnings", () => {
      const [warn, emit] = [vi.fn(), vi.fn()];
      diag.setLogger({ warn, error: warn, info() {}, debug() {}, verbose() {} });
      const sdk = start({ signal: "logs", loggerProvider: { getLogger: () => ({ emit }) } });
      fail(sdk.tracer);
      sdk.undo();
      expect([emit.mock.calls.map(([each]) => each.attributes), warn.mock.calls.flat()]).toEqual([
        [ATTRIBUTES],
        [expect.stringContaining("can't hook the logger provider"), expect.stringContaining("limits can't be read")],
      ]);
    });

    test("a span that is unsampled, ended or missing still has its record", () => {
      const sdk = start({ signal: "logs" }, { sampler: { shouldSample: () => ({ decision: 0 }) } });
      fail(sdk.tracer);
      sdk.tracer.startSpan("unsampled").recordException(failure());
      recordError(undefined, failure(), { signal: "logs" });
      expect(sdk.records.map((each) => each.spanContext?.traceFlags)).toEqual([0, 0, undefined]);
    });

    test("the log SDK's length limit never cuts off the root cause", () => {
      const { tracer, records, early } = start(
        { signal: "logs" },
        { logRecordLimits: { attributeValueLengthLimit: 200 } },
      );
      fail(tracer, tallFailure());
      early.emit({ exception: tallFailure() });
      expect(records.map((each) => each.attributes["exception.stacktrace"].includes("root é"))).toEqual([true, true]);
    });

    test("with no logger provider the error gets its event, and there is one warning", () => {
      const warn = vi.fn();
      diag.setLogger({ warn, error: warn, info() {}, debug() {}, verbose() {} });
      const sdk = start({ signal: "logs" }, { isGlobal: false });
      fail(sdk.tracer);
      fail(sdk.tracer);
      expect([counts(sdk), warn.mock.calls]).toEqual([[2, 0], [[expect.stringContaining("no logger provider")]]]);
      instrument({ provider: sdk.provider, signal: "logs", loggerProvider: sdk.loggerProvider });
      fail(sdk.tracer);
      expect(counts(sdk)).toEqual([2, 1]);
    });

    test("logger.emit({ exception }) is whole and masked, until it is undone", () => {
      const { records, early, undo } = start();
      for (const logger of [early, logs.getLogger("late")]) {
        logger.emit({ body: "saw token=s3cr3t", attributes: { id: 1 }, exception: failure() });
      }
      early.emit({ body: "token=kept" });
      undo();
      early.emit({ exception: failure() });
      const whole = ["saw token=[Redacted]", { ...ATTRIBUTES, id: 1 }];
      expect(records.slice(0, 3).map((each) => [each.body, each.attributes])).toEqual([
        whole,
        whole,
        ["token=kept", {}],
      ]);
      expect(records[3].attributes["exception.message"]).toBe("load: query");
    });
  });
}
