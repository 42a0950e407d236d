import { createReadStream, readFileSync } from "node:fs";
import http from "node:http";
import { inspect } from "node:util";
import { JSDOM } from "jsdom";
import { http as mock, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import nodeFetch from "node-fetch";
import * as undici from "undici";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import {
  collect,
  endless,
  failure,
  json,
  ok,
  redirect,
  reply,
  reset,
  serve,
  streamOf,
} from "../test/server.js";
import {
  createClient,
  events,
  jsonLines,
  NetworkError,
  progress,
  request,
  type Fetch,
} from "./index.js";

describe.each([
  ["undici's fetch", undici.fetch],
  ["a wrapper of it", (url: string, init: any) => undici.fetch(url, { ...init })],
  ["node-fetch", nodeFetch],
] as [string, Fetch][])("through %s", (_, fetch) => {
  const api = createClient({ fetch, retry: { count: 1, delay: 0 } });

  it("every kind of body arrives, also after a 307", async () => {
    const server = await serve((response, received) =>
      (received.url === "/" ? redirect(307, "/b") : ok)(response, received),
    );
    const sent = async (add: (chain: any) => any) => {
      await add(api.put(server.url)).sendText();
      return server.last();
    };
    expect((await sent((chain) => chain.form({ a: "é" }))).body).toBe("a=%C3%A9");
    expect((await sent((chain) => chain.body(new Blob(["a"])))).body).toBe("a");
    expect((await sent((chain) => chain.body(() => streamOf("a", "b")))).body).toBe("ab");
    const file = import.meta.filename;
    expect((await sent((chain) => chain.body(() => createReadStream(file)))).bytes).toEqual(
      readFileSync(file),
    );

    const form = new undici.FormData();
    form.append('na"me', "Ada");
    form.append("file", new File([new Uint8Array([255])], "a.bin"));
    const { bytes, headers } = await sent((chain) => chain.multipart(form));
    const parsed = await new Response(new Uint8Array(bytes), {
      headers: headers as any,
    }).formData();
    expect([...parsed.values()]).toMatchObject(["Ada", { name: "a.bin", size: 1 }]);
    expect(server.received).toHaveLength(10);
  });

  it("a retry releases the reply before it", async () => {
    const { answer, closed } = endless(503);
    expect(await api.get((await serve(answer, json(1))).url).sendJson()).toBe(1);
    await closed;
  });

  it("an error has its body, and no query", async () => {
    const server = await serve(reply(400, {}, JSON.stringify("x".repeat(300_000))), reset);
    const error = await failure(api.post(server.url).send());
    expect([error.body.length, (await error.response.json()).length]).toEqual([300_000, 300_000]);
    const broken = await failure(api.post(server.url).query("key", "SECRET").send());
    expect(broken).toBeInstanceOf(NetworkError);
    expect(inspect(broken)).not.toContain("SECRET");
  });

  it("a hook's reply is taken", async () => {
    const server = await serve(reply(401), json(1));
    expect(
      await api
        .get(server.url)
        .after((_, { url }) => fetch(url.href, {}))
        .sendJson(),
    ).toBe(1);
  });

  it("credentials do not follow a redirect to another port", async () => {
    const other = await serve();
    await api
      .get((await serve(redirect(302, other.url))).url)
      .bearer("SECRET")
      .sendText();
    expect(other.last().headers).not.toHaveProperty("authorization");
  });

  it("lines and progress come", async () => {
    const server = await serve(reply(200, {}, "1\n2\n"));
    const listener = vi.fn();
    const chain = api
      .put(server.url)
      .text("abc")
      .before(progress({ upload: listener, download: listener }));
    expect(await collect(jsonLines(chain))).toEqual([1, 2]);
    expect(listener).toHaveBeenCalledWith({ transferred: 3, total: 3 });
    expect(listener).toHaveBeenLastCalledWith({ transferred: 4, total: 4 });
  });
});

it("a stub gets the FormData or the web stream, once, and can read it later", async () => {
  const fetch = vi.fn<Fetch>(() => Promise.resolve(new Response()));
  await request().put("http://h/").fetch(fetch).multipart({ a: 1 }).send();
  await request().put("http://h/").fetch(fetch).body(streamOf("s")).send();
  const bodies = fetch.mock.calls.map(([, { body }]) => body);
  expect(bodies).toEqual([expect.any(FormData), expect.any(ReadableStream)]);
  expect(await new Response(bodies[1]).text()).toBe("s");
});

describe("undici's agents", () => {
  it("get their one connection back from an error that is kept", async () => {
    const server = await serve(reply(500, {}, "x".repeat(300_000)), json(1));
    const dispatcher = new undici.Agent({ connections: 1 });
    onTestFinished(() => dispatcher.destroy());
    const api = createClient({ baseUrl: server.url, fetchOptions: { dispatcher } });
    const kept = await failure(api.get("").sendJson());
    expect([await api.get("").sendJson(), kept.status]).toEqual([1, 500]);
  });

  it("also get a GET with a body, whether given or global", async () => {
    const server = await serve();
    const dispatcher = new undici.MockAgent();
    dispatcher.disableNetConnect();
    dispatcher.get(server.url).intercept({ path: "/" }).reply(200, "mock").times(2);
    const search = request().method("GET", server.url).json({});
    expect(await search.$clone().fetchOptions({ dispatcher }).sendText()).toBe("mock");

    const usual = undici.getGlobalDispatcher();
    undici.setGlobalDispatcher(dispatcher);
    onTestFinished(() => undici.setGlobalDispatcher(usual));
    expect(await search.sendText()).toBe("mock");
    expect(server.received).toEqual([]);
  });
});

describe("msw", () => {
  /** The real server behind the mocks must get nothing. */
  async function mocked(handlers: (url: string) => Parameters<typeof setupServer>) {
    const real = await serve();
    const api = createClient({ baseUrl: real.url, headers: { "x-key": "k" }, timeout: 60_000 });
    const mocks = setupServer(...handlers(real.url));
    mocks.listen({ onUnhandledRequest: "error" });
    onTestFinished(() => {
      mocks.close();
      expect(real.received).toEqual([]);
    });
    return api;
  }

  it("gets bodies, redirects and retries, for a client made before it", async () => {
    const api = await mocked((url) => [
      mock.put(`${url}/a`, () => HttpResponse.error(), { once: true }),
      mock.put(`${url}/a`, () => HttpResponse.redirect(`${url}/b`, 307)),
      mock.put(`${url}/b`, async ({ request }) => HttpResponse.text(await request.text())),
    ]);
    expect(await api.put("/a").json(1).retry(1, { delay: 0 }).sendJson()).toBe(1);
    expect(
      await api
        .put("/a")
        .body(() => streamOf("s"))
        .sendText(),
    ).toBe("s");
    expect(await api.put("/a").multipart({ name: "Ada" }).sendText()).toContain("Ada");
  });

  it("gives errors and events, and gets a GET with a body", async () => {
    const api = await mocked((url) => [
      mock.get(`${url}/bad`, () => HttpResponse.json({ code: 7 }, { status: 422 })),
      mock.get(`${url}/feed`, () => HttpResponse.text("data: a\n\n")),
    ]);
    expect((await failure(api.get("/bad").send())).body).toEqual({ code: 7 });
    expect((await failure(api.method("GET", "/bad").json({}).send())).body).toEqual({ code: 7 });
    expect(await collect(events(api.get("/feed")))).toMatchObject([{ data: "a" }]);
  });
});

it("nock gets a GET, with a body or without", async () => {
  const real = await serve();
  const original = http.request;
  const { default: nock } = await import("nock");
  onTestFinished(() => {
    nock.restore();
    expect(http.request).toBe(original);
  });
  nock(real.url).get("/").twice().reply(200, "mock");
  expect(await request().get(real.url).sendText()).toBe("mock");
  expect(await request().method("GET", real.url).json({}).sendText()).toBe("mock");
  expect(real.received).toEqual([]);
});

it("takes the query out of an error that has no stack, as Bun's may", async () => {
  const cause = Object.assign(Object.create(TypeError.prototype), { path: "http://h/?key=secret" });
  const fetch = () => Promise.reject(cause as Error);
  const error = await failure(request().get("http://h/").timeout(9000).fetch(fetch).send());
  expect(error.cause.path).toBe("http://h/");
});

it("names the cause if a blob is of a jsdom window that is not the global one", async () => {
  const { window } = new JSDOM();
  const server = await serve();
  const chain = request()
    .put(server.url)
    .body(new window.Blob(["a"]));
  await expect(chain.send()).rejects.toThrow("its window's FileReader is global");
});

it("starts from a builder that is wrapped in depth, as by Vue's ref()", () => {
  const wrap = (target: object): any =>
    new Proxy(target, {
      get(...args) {
        const value = Reflect.get(...args);
        return value && typeof value === "object" ? wrap(value) : value;
      },
    });
  expect(wrap(request()).get("http://h/").query("a", 1).build().url).toBe("http://h/?a=1");
});
