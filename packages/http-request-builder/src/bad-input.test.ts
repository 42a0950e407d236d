import { Readable } from "node:stream";
import { describe, expect, it } from "vitest";
import { failure, ok, reply, serve, streamOf } from "../test/server.js";
import { createClient, request } from "./index.js";

const later = Promise.resolve({ a: 1 });
const setBody = (body: unknown) => (request: any) => (request.body = body);
const locked = () => {
  const stream = streamOf("a");
  stream.getReader();
  return stream;
};

it.each<[string, (chain: any) => any]>([
  ["JSON has no FormData", (chain) => chain.json(new FormData())],
  ["JSON has no Promise", (chain) => chain.json(later)],
  ["JSON has no Map", (chain) => chain.json({ deep: [new Map([["a", 1]])] })],
  ["JSON has no Error", (chain) => chain.json({ error: new Error("lost") })],
  ["expected an object", (chain) => chain.query("a=1")],
  ["expected an object", (chain) => chain.query(later)],
  ["expected an object", (chain) => chain.headers(() => ({ a: 1 }))],
  ["expected an object", (chain) => chain.headers(["ab"])],
  ["expected an object", (chain) => chain.form(undefined)],
  ["expected an object", (chain) => chain.retry(1, 100)],
  ['field "a"', (chain) => chain.query("a", new Date(NaN))],
  ['field "a"', (chain) => chain.form({ a: NaN })],
  ["control characters", (chain) => chain.basic("ada", "secret\n")],
  ["both parts", (chain) => chain.basic("ada", undefined)],
  ["signal must be", (chain) => chain.signal(new AbortController())],
  ["allowStatus must be", (chain) => chain.allowStatus(404)],
  ["allowStatus must be", (chain) => chain.allowStatus(["404"])],
  ["statuses must be", (chain) => chain.retry(1, { statuses: 503 })],
  ["idempotent must be", (chain) => chain.retry(1, { idempotent: "false" })],
  ["when must be", (chain) => chain.retry(1, { when: true })],
  ["after must be", (chain) => chain.after({})],
  ["fetch must be", (chain) => chain.fetch({})],
  ["headers must be set by the chain", (chain) => chain.fetchOptions({ headers: { a: "1" } })],
  ["method must be set by the chain", (chain) => chain.fetchOptions({ method: "POST" })],
  ["body must be set by the chain", (chain) => chain.fetchOptions({ body: "a" })],
  ["signal must be set by", (chain) => chain.fetchOptions({ signal: AbortSignal.abort() })],
  ["redirect must be", (chain) => chain.text("a").fetchOptions({ redirect: "folow" })],
  ["bogus", (chain) => chain.fetchOptions({ cache: "bogus" })],
  ["no-cors", (chain) => chain.fetchOptions({ mode: "no-cors" })],
  ["dispatcher must be", (chain) => chain.fetchOptions({ dispatcher: {} })],
  ["transfer-encoding", (chain) => chain.text("a").header("transfer-encoding", "chunked")],
  ["expect", (chain) => chain.text("a").header("expect", "100-continue")],
  ["whole number", (chain) => chain.body(streamOf("a")).header("content-length", "one")],
  ["content-length itself", (chain) => chain.multipart({ a: 1 }).contentLength(1)],
  ["bytes or a stream", (chain) => chain.before(setBody({ a: 1 }))],
  ["has 2 bytes", (chain) => chain.text("a").contentLength(1).before(setBody("ab"))],
  ["content-type itself", (chain) => chain.json(1).before(setBody(new FormData()))],
  ["sent twice", (chain) => chain.body(locked())],
  ["sent twice", (chain) => chain.body(Readable.from(["a"]).destroy())],
  ["bytes or text", (chain) => chain.body(() => Readable.from([{ a: 1 }]))],
  ["must change the request", (chain) => chain.before(({ url }: any) => new Request(url))],
  ["a Standard Schema", (chain) => ({ send: () => chain.sendJson({ name: "Ada" }) })],
])("is a TypeError that says %j, and nothing is sent (%#)", async (problem, change) => {
  const server = await serve();
  let attempts = 0;
  const api = createClient({ retry: { count: 2, delay: 0 }, before: () => attempts++ });
  const error = await failure((async () => await change(api.put(server.url)).send())());
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(problem);
  expect(server.received).toEqual([]);
  expect(attempts).toBeLessThan(2);
});

it("covers methods and schemes that cannot be sent", async () => {
  const { url, received } = await serve();
  const api = createClient();
  for (const chain of [
    api.method("CONNECT", url),
    api.method("TRACK", url),
    api.get(url.replace("http", "ftp")),
    api.method("GET", "data:,a").text("a"),
    api.method("GET", url).text("a").header("transfer-encoding", "chunked"),
  ]) {
    await expect(chain.send()).rejects.toThrow(TypeError);
  }
  expect(received).toEqual([]);
});

it("covers options that are passed after the URL, but not the index that map passes", () => {
  const api: any = createClient();
  const problem = "POST http://h/: options must be set by the chain";
  expect(() => api.post("http://h/", { json: 1 })).toThrow(problem);
  expect(() => api.method("POST", "http://h/", { json: 1 })).toThrow(problem);
  expect(() => (request() as any).post("http://h/", { json: 1 })).toThrow(problem);
  expect(["http://h/"].map<any>(api.get)[0].build().url).toBe("http://h/");
});

it("does not cover an object that is truly empty", async () => {
  const built = createClient()
    .put("http://h/")
    .json({ a: {}, b: "{}", c: new Date(0) })
    .build();
  expect(await built.text()).toBe('{"a":{},"b":"{}","c":"1970-01-01T00:00:00.000Z"}');
});

it.each<[any, string]>([
  ["http://h/", "options must be an object"],
  [{ headers: () => ({}) }, "expected an object"],
  [{ query: "a=1" }, "expected an object"],
  [{ baseURL: "http://h/" }, "use baseUrl"],
  [{ timout: 1 }, "use timeout"],
  [{ prefixUrl: "http://h/" }, 'unknown option "prefixUrl"'],
  [{ hooks: { beforeRequest: [] } }, "use before, after or onError"],
  [{ timeout: "5s" }, "timeout must be"],
  [{ retry: { limit: 2 } }, "retry must be"],
  [{ retry: true }, "retry must be"],
  [{ before: ["hook"] }, "before must be"],
  [{ allowStatus: 404 }, "allowStatus must be"],
  [{ credentials: "include" }, "use fetchOptions"],
  [{ baseUrl: "http://h/", auth: { user: "ada" } }, "auth needs"],
])("covers the client options %o", (options, problem) => {
  expect(() => createClient(options)).toThrow(TypeError);
  expect(() => createClient().extend(options)).toThrow(problem);
});

it("lets an application's own settings pass among a client's options", () => {
  const settings = {
    baseUrl: "http://h/",
    token: "t",
    path: "/",
    oauth: {},
    hooks: { deploy: "http://h/" },
    credentials: { id: 7 },
  };
  const mapped = { ...settings, agent: "bot", retries: 2, retry: 2 };
  expect(createClient(mapped).get("a").build().url).toBe("http://h/a");
});

describe("what loses nothing is no bad input", () => {
  it("as a whole RequestInit whose parts the chain has set", async () => {
    const server = await serve();
    const { signal } = new AbortController();
    const init = { method: "put", headers: { "X-A": "1" }, body: "a", signal, keepalive: true };
    const chain = request().method(init.method, server.url).fetchOptions(init);
    await chain.headers(init.headers).signal(signal).text(init.body).send();
    expect(server.last()).toMatchObject({ method: "PUT", headers: { "x-a": "1" }, body: "a" });
  });

  it("as numbers from the environment, and null for no options", async () => {
    const server = await serve(reply(503), ok);
    const options: any = { timeout: "9000", retry: { count: "1", delay: "0" }, fetchOptions: null };
    expect(await createClient(options).get(server.url).sendText()).toBe("ok");
  });

  it("as fields of a class with a tag, and empty bytes in JSON", async () => {
    class Filter {
      page = 2;
      [Symbol.toStringTag] = "Filter";
    }
    const chain = request().post("http://h/").query(new Filter());
    const built = chain.json([new Uint8Array()]).build();
    expect([built.url, await built.text()]).toEqual(["http://h/?page=2", "[{}]"]);
  });
});
