import { afterEach, describe, expect, it, vi } from "vitest";
import { failure, json, ok, reply, reset, serve, streamOf, type Reply } from "../test/server.js";
import { createClient, HttpError, request, TimeoutError, type RetryOptions } from "./index.js";

const api = createClient({ retry: { count: 2, delay: 0 } });
const busy = reply(503);

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe("what is retried", () => {
  it.each([
    ["GET", 3],
    ["HEAD", 3],
    ["OPTIONS", 3],
    ["TRACE", 3],
    ["PUT", 3],
    ["DELETE", 3],
    ["POST", 1],
    ["PATCH", 1],
    ["LOCK", 1],
  ])("%s is sent %i times", async (method, times) => {
    const server = await serve(busy);
    await expect(api.method(method, server.url).send()).rejects.toThrow(HttpError);
    expect(server.received).toHaveLength(times);
  });

  it("nothing, by default or after retry(0)", async () => {
    const server = await serve(busy);
    await failure(request().get(server.url).send());
    await failure(api.get(server.url).retry(0).send());
    expect(server.received).toHaveLength(2);
  });

  it("a POST only when asked, with its body each time", async () => {
    const server = await serve(busy, busy, reset, ok);
    await failure(api.post(server.url).json(0).retry(2).send());
    await api.post(server.url).json(1).retry(2, { idempotent: true }).send();
    expect(server.received.map(({ body }) => body)).toEqual(["0", "1", "1", "1"]);
  });

  it("the statuses that may pass, or those given", async () => {
    const server = await serve(...[408, 429, 500, 502, 504, 501, 409, 404].map((n) => reply(n)));
    expect((await failure(api.get(server.url).retry(9).send())).status).toBe(501);
    const chain = api.get(server.url).retry(9, { statuses: [409] });
    expect((await failure(chain.send())).status).toBe(404);
  });

  it("a reply that breaks off while it is read as JSON", async () => {
    const broken: Reply = (response) => response.write("[", () => response.destroy());
    const server = await serve(broken, json([1]));
    expect(await api.get(server.url).sendJson()).toEqual([1]);
  });

  it("a stream only when it can be opened again", async () => {
    const server = await serve(busy, busy, ok);
    await expect(api.put(server.url).body(streamOf("once")).send()).rejects.toThrow(HttpError);
    const open = () => streamOf("again");
    await api.put(server.url).body(open).send();
    expect(server.received.map(({ body }) => body)).toEqual(["once", "again", "again"]);
  });

  it("the hooks, on a fresh request each time", async () => {
    const server = await serve(busy, ok);
    const statuses: number[] = [];
    await api
      .get(server.url)
      .before(({ headers, attempt }) => headers.append("x-try", String(attempt)))
      .after(({ status }) => statuses.push(status))
      .send();
    expect(server.received.map(({ headers }) => headers["x-try"])).toEqual(["1", "2"]);
    expect(statuses).toEqual([503, 200]);
  });
});

describe("the wait, on a fake clock", () => {
  const now = Date.parse("2030-01-06T08:00:00Z");

  /** When each attempt was made. */
  async function attemptTimes(count: number, options: RetryOptions, headers = {}) {
    vi.useFakeTimers({ now });
    const times: number[] = [];
    const fetch = () => {
      times.push(Date.now() - now);
      return Promise.resolve(new Response(null, { status: 503, headers }));
    };
    const done = failure(request().get("http://h/").fetch(fetch).retry(count, options).send());
    await vi.runAllTimersAsync();
    await done;
    return times;
  }

  it("doubles, with jitter, up to the cap", async () => {
    const random = vi.spyOn(Math, "random").mockReturnValue(1);
    expect(await attemptTimes(4, { maxDelay: 1500 })).toEqual([0, 300, 900, 2100, 3600]);
    random.mockReturnValue(0);
    expect(await attemptTimes(2, { delay: 100 })).toEqual([0, 50, 150]);
  });

  it.each([
    ["7", 7000],
    ["Sun, 06 Jan 2030 08:00:09 GMT", 9000],
    ["Sunday, 06-Jan-30 08:00:09 GMT", 9000],
    ["Sun Jan  6 08:00:09 2030", 9000],
    ["Sunday, 06-Jan-60 08:00:00 GMT", 30_000],
    ["Sunday, 06-Jan-94 08:00:00 GMT", 300],
    ["86400", 30_000],
    ["Mon, 07 Jan 2030 08:00:00 GMT", 30_000],
    ["Sat, 05 Jan 2030 08:00:00 GMT", 300],
    ["soon", 300],
    ["-1", 300],
  ])("after Retry-After: %s is %i ms", async (value, ms) => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    vi.spyOn(Math, "random").mockReturnValue(1);
    expect(await attemptTimes(1, {}, { "retry-after": value })).toEqual([0, ms]);
  });

  it("reads a leap second", async () => {
    const headers = { "retry-after": "Sun, 06 Jan 2030 08:00:60 GMT" };
    expect(await attemptTimes(1, { maxDelay: 99_000 }, headers)).toEqual([0, 60_000]);
  });

  it("is followed by a fresh timeout", async () => {
    vi.useFakeTimers({ now });
    vi.spyOn(Math, "random").mockReturnValue(1);
    const aborts: number[] = [];
    const fetch = (_: string, { signal }: RequestInit) =>
      new Promise<never>(() =>
        signal!.addEventListener("abort", () => aborts.push(Date.now() - now)),
      );
    const done = failure(request().get("http://h/").fetch(fetch).timeout(1000).retry(1).send());
    await vi.runAllTimersAsync();
    expect(await done).toBeInstanceOf(TimeoutError);
    expect(aborts).toEqual([1000, 2300]);
  });

  it("stops at once on abort", async () => {
    vi.useFakeTimers();
    const controller = new AbortController();
    const fetch = vi.fn(() => Promise.resolve(new Response(null, { status: 503 })));
    const chain = request().get("http://h/").fetch(fetch).retry(5).signal(controller.signal);
    const done = failure(chain.send());
    await vi.advanceTimersByTimeAsync(1);
    expect(vi.getTimerCount()).toBe(1);
    controller.abort("stop");
    expect(await done).toBe("stop");
    expect([fetch.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
  });
});

describe("what is never retried", () => {
  it("a reply that a hook has read", async () => {
    const server = await serve();
    const chain = api.delete(server.url).after((response) => response.text());
    await expect(chain.sendJson()).rejects.toThrow(/already read/);
    expect(server.received).toHaveLength(1);
  });

  it("the failure of a request that a hook or a schema makes", async () => {
    const [server, down] = [await serve(json(1)), await serve(reset)];
    const inner = () => request().get(down.url).send();
    const validate = async () => ({ value: await inner() });
    const errors = [
      await failure(api.delete(server.url).after(inner).send()),
      await failure(api.delete(server.url).sendJson({ "~standard": { validate } })),
    ];
    expect(errors.map(({ url }) => url)).toEqual(Array(2).fill(`${down.url}/`));
    expect(server.received).toHaveLength(2);
  });

  it("a body that a hook made, and that fails", async () => {
    const server = await serve();
    const broken = new ReadableStream({ pull: (controller) => controller.error(new Error("bad")) });
    await failure(
      api
        .delete(server.url)
        .after(() => new Response(broken))
        .sendText(),
    );
    expect(server.received).toHaveLength(1);
  });

  it("a redirect that cannot be followed", async () => {
    const server = await serve(reply(307, { location: "/" }));
    const options = { redirect: "error" } as const;
    await failure(api.put(server.url).text("a").fetchOptions(options).send());
    await failure(api.get(server.url).fetchOptions(options).send());
    expect(server.received).toHaveLength(2);
  });
});

it.each(["form", "multipart"] as const)("each attempt has a new %s", async (kind) => {
  const server = await serve(busy);
  const chain = api.put(server.url)[kind]({ a: 1 });
  await failure(chain.before(({ body }) => (body as FormData).append("sig", "s")).send());
  expect(server.received.map(({ body }) => body.match(/sig/g)!.length)).toEqual([1, 1, 1]);
});

describe("when", () => {
  it("decides with the error's body, and is asked only about what may be retried", async () => {
    const conflict = (code: string) => reply(409, {}, JSON.stringify({ code }));
    const server = await serve(reset, conflict("locked"), conflict("gone"), reply(404));
    const when = vi.fn((error: any) => Promise.resolve(error.body?.code !== "gone"));
    const start = () => api.get(server.url).retry(9, { statuses: [409], when });
    expect((await failure(start().send())).body).toEqual({ code: "gone" });
    expect((await failure(start().send())).status).toBe(404);
    expect(when.mock.calls.map(([{ name }]) => name)).toEqual([
      "NetworkError",
      "HttpError",
      "HttpError",
    ]);
  });

  it("leaves an allowed reply whole when it says no", async () => {
    const server = await serve(reply(503, {}, "later"));
    const chain = api
      .get(server.url)
      .allowStatus("any")
      .retry(2, { when: () => false });
    expect(await chain.sendText()).toBe("later");
  });

  it("does not make a POST retry", async () => {
    const server = await serve(busy);
    await failure(
      api
        .post(server.url)
        .retry(2, { when: () => true })
        .send(),
    );
    expect(server.received).toHaveLength(1);
  });
});

it.each([
  ['UnexpectedRedirect fetching "http://h/"', 1],
  ["Fetch failed: Maximum number of redirects (20) reached", 1],
  ["error sending request for http://h/redirect: connection closed", 3],
])("tells a refused redirect in the words of Bun and Deno: %s", async (message, sends) => {
  const fetch = vi.fn(() => Promise.reject(new TypeError(message)));
  await failure(api.get("http://h/").fetch(fetch).send());
  expect(fetch).toHaveBeenCalledTimes(sends);
});
