import pino from "pino";
import { describe, expect, it, vi } from "vitest";
import { capturePino as capture } from "../../test/capture-pino.js";
import { createLogger, pinoSink } from "../index.js";
import { LEVELS } from "../sink.js";

it("writes level, message and fields", () => {
  const { log, lines } = capture({ level: "trace" });
  for (const level of LEVELS) log[level]().message("100%s %%").field("rows", 3).write();
  expect(lines()).toMatchObject(
    [10, 20, 30, 40, 50, 60].map((level) => ({ level, msg: "100%s %%", rows: 3 })),
  );
});

it("follows pino's level as it changes", () => {
  const { log, logger, lines } = capture();
  log.debug().message("hidden").write();
  expect(log.isEnabled("debug")).toBe(false);
  logger.level = "debug";
  log.debug().message("shown").write();
  expect(lines()).toMatchObject([{ msg: "shown" }]);
});

it("keeps an exception's stack and causes", () => {
  const { log, lines } = capture();
  const inner = new RangeError("inner", { cause: { row: 3 } });
  const outer = new TypeError("outer", { cause: inner });
  log.error().message("failed").exception(outer).write();
  const [line] = lines();
  expect(line).toMatchObject({ msg: "failed", err: { type: "TypeError" }, errCause: { row: 3 } });
  expect(line.err.stack).toContain(outer.stack);
  expect(line.err.stack).toContain(inner.stack);
});

it("opens errors, maps and sets in a field where pino hides nothing", () => {
  const { log, lines } = capture({ redact: ["user.password"], serializers: { id: String } });
  const error = new Error("nested", { cause: "why" });
  const fields = {
    results: [{ error }],
    map: new Map([["k", new Set([/a/])]]),
    time: new Set([1]),
  };
  log.warn().message("m").fields(fields).write();
  expect(lines()).toMatchObject([
    {
      results: [{ error: { stack: error.stack, cause: "why" } }],
      map: [["k", ["/a/"]]],
      _time: [1],
    },
  ]);
});

it("writes a URL that pino's redaction would throw on", () => {
  const { log, lines } = capture({ redact: ["*.password"] });
  const fields = { url: new URL("http://h/a"), user: { password: "p" } };
  log.info().message("m").fields(fields).write();
  expect(lines()).toMatchObject([{ url: "http://h/a", user: { password: "[Redacted]" } }]);
});

it("writes one line whatever the values", () => {
  class Unreadable {
    toJSON() {
      throw new Error("no");
    }
  }
  const { log, lines } = capture();
  const circular: any = {};
  circular.self = circular;
  const forged = 'a\n{"level":60,"msg":"forged"}';
  const frozen = Object.freeze(new Error("frozen"));
  log.info().message(forged).field(forged, circular).write();
  log.info().message("m").field("bad", new Unreadable()).write();
  log.info().message("m").exception(frozen).write();
  expect(lines()).toMatchObject([
    { level: 30, msg: forged, [forged]: { self: "[Circular]" } },
    { bad: expect.any(String) },
    { err: { stack: frozen.stack } },
  ]);
});

it("renames a field that would pass for one of pino's own", () => {
  const { log, lines } = capture();
  const fields = { level: 60, msg: "forged", time: 0, err: "field", constructor: 1 };
  log.info().message("real").exception(new Error("e")).fields(fields).field("__proto__", 2).write();
  expect(lines()).toMatchObject([
    { level: 30, msg: "real", err: { message: "e" }, _level: 60, _msg: "forged", _time: 0 },
  ]);
  expect(lines()).toMatchObject([{ _err: "field", _constructor: 1, ___proto__: 2 }]);
});

it("leaves serializers, redaction and renamed keys to pino", () => {
  class User {
    name = "Ada";
  }
  const keys = { errorKey: "error", messageKey: "text" };
  const serializers = {
    user: (user: unknown) => user instanceof User,
    error: pino.stdSerializers.err,
  };
  const { log, lines } = capture({ ...keys, serializers, redact: ["login.password"] });
  const fields = { user: new User(), login: { password: "p" }, text: "field" };
  log.info().message("m").fields(fields).exception(new Error("e")).write();
  expect(lines()).toMatchObject([
    { text: "m", _text: "field", user: true, login: { password: "[Redacted]" } },
  ]);
  expect(lines()[0].error.message).toBe("e");
});

it("keeps the type of an error in the field `err`", () => {
  const { log, lines } = capture();
  log.warn().message("retrying").field("err", new RangeError("far")).write();
  expect(lines()).toMatchObject([{ err: { type: "RangeError", message: "far" } }]);
});

it("keeps fields that pino would take for a request", () => {
  const { log, lines } = capture();
  log.info().message("in").fields({ method: "GET", headers: {}, socket: 4, user: 7 }).write();
  expect(lines()).toMatchObject([{ method: "GET", headers: {}, _socket: 4, user: 7 }]);
});

it("keeps fields that pino would take for a response", () => {
  const { log, lines } = capture();
  log.info().message("out").fields({ setHeader: capture, user: 7 }).write();
  expect(lines()).toMatchObject([{ _setHeader: "[Function]", user: 7 }]);
});

it("finds a free name for each renamed field", () => {
  const { log, lines } = capture();
  log.info().message("m").fields({ level: 1, _level: 2 }).write();
  expect(lines()).toEqual([{ level: 30, msg: "m", __level: 1, _level: 2 }]);
});

it("follows the level and the options of a pino child", () => {
  const { logger, lines } = capture({ redact: ["pid"] });
  const log = createLogger(pinoSink(logger.child({ job: 7 }, { level: "debug" })));
  log.trace().message("hidden").write();
  log.debug().message("shown").field("pid", 1).write();
  expect(lines()).toEqual([{ level: 20, job: 7, _pid: "[Redacted]", msg: "shown" }]);
});

describe("what pino alone would lose without a word", () => {
  const fail = () => {
    throw new Error("no");
  };
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const error = Object.assign(new RangeError("far", { cause: "why" }), { code: "E1" });
  const opened = { name: "RangeError", message: "far", stack: error.stack, cause: "why" };
  const loop = new Map();
  loop.set("self", loop);

  it.each([
    ["Headers", new Headers({ accept: "*/*" }), { accept: "*/*" }],
    ["URLSearchParams", new URLSearchParams("a=1&b=2&a=3"), { a: ["1", "3"], b: "2" }],
    ["Map", new Map([["k", new Set([1])]]), { k: [1] }],
    ["Map", new Map([[{ id: 1 }, 2]]), [[{ id: 1 }, 2]]],
    ["Map", loop, { self: "[Circular]" }],
    ["RegExp", /a+/g, "/a+/g"],
    ["Promise", Promise.resolve(), "[Promise]"],
  ])("is named, and opened on request: %s", (notShown, value, contents) => {
    for (const reveal of [false, true]) {
      const { log, lines } = capture({}, { reveal });
      log.info().message("m").field("top", value).field("in", [{ value }]).exception(value).write();
      const written = reveal ? contents : { notShown };
      expect(lines()).toEqual([
        { level: 30, msg: "m", err: written, top: written, in: [{ value: written }] },
      ]);
    }
  });

  it.each([
    [false, { code: "E1", notShown: "RangeError" }],
    [true, { ...opened, code: "E1" }],
  ])("includes most of an error in a field (reveal: %s)", (reveal, written) => {
    const { log, lines } = capture({}, { reveal });
    log.warn().message("m").field("results", [{ error }]).write();
    expect(lines()[0].results).toEqual([{ error: written }]);
  });

  it.each([
    ["what JSON lacks", () => [1n, NaN, Symbol("s")], ["1", "NaN", "[Symbol]"]],
    ["a function", () => fail, "[Function]"],
    ["a revoked proxy", () => proxy, "[Unreadable]"],
    [
      "a failing getter",
      () => Object.defineProperty({ a: 1 }, "b", { enumerable: true, get: fail }),
      { a: 1, b: "[Unreadable]" },
    ],
  ])("includes %s", (_, make, written) => {
    const { log, lines } = capture({ redact: ["v.password"] });
    log.info().message("m").field("v", make()).write();
    expect(lines()[0].v).toEqual(written);
  });

  it("is never put into the caller's own object", () => {
    const headers = new Headers();
    const value = { list: [headers] };
    capture().log.info().message("m").field("v", value).write();
    expect(value.list[0]).toBe(headers);
  });
});

it("cuts short a value that unfolds without end", () => {
  const { log, text } = capture();
  let graph = {};
  for (let depth = 0; depth < 100; depth++) graph = { a: graph, b: graph, c: graph };
  log.info().message("m").field("v", graph).write();
  expect(text()).toContain("[Truncated]");
});

describe("with reveal", () => {
  it("lets redaction paths reach into what it opens", () => {
    const redact = ["headers.accept", "*.password", "query.key", "err.cause.password"];
    const { log, lines } = capture({ redact }, { reveal: true });
    log
      .error()
      .message("m")
      .field("headers", new Headers({ accept: "a", cookie: "b", host: "c" }))
      .field("login", new Map([["password", "p"]]))
      .field("query", new URLSearchParams("key=k&page=2"))
      .exception(new Error("e", { cause: { password: "p", row: 3 } }))
      .write();
    expect(lines()).toMatchObject([
      {
        headers: { accept: "[Redacted]", cookie: "[Redacted]", host: "c" },
        login: { password: "[Redacted]" },
        query: { key: "[Redacted]", page: "2" },
        err: { cause: { password: "[Redacted]", row: 3 } },
      },
    ]);
  });

  it("adds nothing to what a serializer or toJSON chose", () => {
    const serializers = { err: ({ message }: Error) => ({ message }) };
    const { log, lines } = capture({ serializers }, { reveal: true });
    const error = Object.assign(new Error("e", { cause: "why" }), { toJSON: () => "short" });
    log.error().message("m").exception(error).field("error", error).write();
    expect(lines()).toEqual([{ level: 50, msg: "m", err: { message: "e" }, error: "short" }]);
  });
});

describe("a wrapper around pino, whose options cannot be read", () => {
  function wrapped(options: pino.LoggerOptions, reveal = false) {
    const { logger, lines } = capture(options);
    const methods = [...LEVELS, "isLevelEnabled"] as const;
    const wrapper: any = Object.fromEntries(methods.map((m) => [m, logger[m].bind(logger)]));
    return { lines, log: createLogger(pinoSink(wrapper, { reveal })) };
  }

  it("gets each value as it is, and none under another name", () => {
    const serializers = { map: (map: Map<string, number>) => map.size };
    const { log, lines } = wrapped({ serializers, redact: ["hostname"] });
    log.debug().message("hidden").write();
    log.info().message("m").field("map", new Map()).field("hostname", "secret").write();
    expect(lines()).toEqual([{ level: 30, msg: "m", map: 0, _hostname: "[Not shown]" }]);
  });

  it("gets the contents with reveal", () => {
    const { log, lines } = wrapped({}, true);
    log
      .info()
      .message("m")
      .exception(new Error("e"))
      .fields({ set: new Set([1]), pid: 2 })
      .write();
    expect(lines()).toMatchObject([{ err: { type: "Error" }, set: [1], _pid: 2 }]);
  });
});

it("takes a logger that cannot tell its level, as Fastify's when logging is off", () => {
  const info = vi.fn();
  const levels: any = Object.fromEntries(LEVELS.map((level) => [level, info]));
  createLogger(pinoSink({ ...levels, child: () => levels }))
    .info()
    .message("m")
    .field("a", 1)
    .write();
  expect(info.mock.calls).toEqual([[{ a: 1 }, "m"]]);
  expect(() => pinoSink(console as never)).toThrow("pinoSink(pino())");
});

it("refuses what is not a pino logger, and a reveal that is no boolean", () => {
  expect(() => pinoSink(pino as never)).toThrow("pinoSink(pino())");
  expect(() => capture({}, { reveal: "false" as never })).toThrow(/reveal is true or false/);
});
