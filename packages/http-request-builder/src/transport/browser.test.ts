import { gzipSync } from "node:zlib";
import { launchChromium } from "@acme/test-browser";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { bundleForBrowser } from "../../test/bundle.js";
import { json, ok, redirect, reply, serve, stall, type Reply } from "../../test/server.js";

declare const sdk: typeof import("../index.js");

it("bundles for the browser within its pinned size, and with nothing of Node", async () => {
  const code = await bundleForBrowser('export { request } from "@acme/http-request-builder";');
  expect(gzipSync(code, { level: 9 }).length).toBeLessThan(8100);
  expect(await bundleForBrowser('export * from "@acme/http-request-builder";')).not.toContain(
    "node:",
  );
});

it.each([
  "createClient",
  "XMLHttpRequest",
  "event-stream",
  "ndjson",
  "next page",
  "refresh",
  "pipe",
])("leaves %s out of a bundle that only imports request", async (trace) => {
  expect(await bundleForBrowser('export * from "@acme/http-request-builder";')).toContain(trace);
  const code = await bundleForBrowser('export { request } from "@acme/http-request-builder";');
  expect(code).not.toContain(trace);
});

describe("in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let script: string;
  beforeAll(async () => {
    script = await bundleForBrowser(
      'import * as sdk from "@acme/http-request-builder"; globalThis.sdk = sdk;',
    );
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  /** A page whose origin then gives these replies. */
  async function open(...replies: Reply[]) {
    const html = `<link rel="icon" href="data:,"><script type="module">${script}</script>`;
    const home = await serve(reply(200, { "content-type": "text/html" }, html), ...replies);
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(home.url);
    return { page, home };
  }

  /** Another origin, which allows every request and header. */
  const serveCors = (answer: Reply) =>
    serve((response, request) => {
      response.setHeader("access-control-allow-origin", "*");
      response.setHeader("access-control-allow-headers", "*, authorization");
      (request.method === "OPTIONS" ? ok : answer)(response, request);
    });

  it("sends, retries and reads JSON, relative to the page", async () => {
    const { page, home } = await open(reply(503), json({ id: 7 }), ok, reply(404));
    const results = await page.evaluate(async () => {
      const api = sdk.createClient({ baseUrl: "/api", headers: { "x-api-key": "k" } });
      const put = api.put("/users/{id}").param("id", "a/b").query("q", "x+y").json(0);
      return [
        await put.retry(1, { delay: 0 }).sendJson(),
        (
          await fetch(
            sdk
              .request()
              .post("/up")
              .multipart({ f: new File(["hi"], "a") })
              .build(),
          )
        ).ok,
        await api.get("/none").send().catch(String),
      ];
    });
    expect(results).toEqual([{ id: 7 }, true, `HttpError: GET ${home.url}/api/none: status 404`]);
    expect(home.received[2]).toMatchObject({
      url: "/api/users/a%2Fb?q=x%2By",
      body: "0",
      headers: { "x-api-key": "k" },
    });
    expect(home.received[3]!.body).toContain('filename="a"');
  });

  it("gives events as they come, also while an upload is reported", async () => {
    const { page } = await open((response) => {
      response.writeHead(200, { "content-type": "text/event-stream" }).write("data: first\n\n");
    });
    const seen = await page.evaluate(async () => {
      const sent: number[] = [];
      const bar = sdk.progress({ upload: ({ transferred }) => sent.push(transferred) });
      const chain = sdk.request().post("/chat").text("Hi").before(bar).timeout(10_000);
      for await (const { data } of sdk.events(chain)) return [data, ...sent];
    });
    expect(seen).toEqual(["first", 0, 2]);
  });

  it("reports an upload over HTTP/1.1, and a download", async () => {
    const { page, home } = await open(reply(201, { "x-a": "1" }, "made"), ok);
    const ways: string[] = [];
    page.on("request", (sent) => ways.push(sent.resourceType()));
    const results = await page.evaluate(async () => {
      const put = async (headers: Record<string, string>) => {
        const seen: unknown[] = [];
        const note = (step: object) => seen.push(Object.values(step));
        const api = sdk.createClient({
          headers,
          before: sdk.progress({ upload: note, download: note }),
        });
        const response = await api.put("/up").text("x".repeat(300_000)).send();
        const sent = seen.splice(0);
        const text = await response.text();
        return [
          sent[0],
          sent.at(-1),
          response.status,
          response.headers.get("x-a"),
          text,
          seen.at(-1),
        ];
      };
      // The second has a header that XMLHttpRequest could not keep to the origin.
      return [await put({}), await put({ "x-api-key": "k" })];
    });
    const ends = [
      [0, 300_000],
      [300_000, 300_000],
    ];
    expect(results).toEqual([
      [...ends, 201, "1", "made", [4, 4]],
      [...ends, 200, null, "ok", [2, 2]],
    ]);
    expect(home.received.map(({ body }) => body.length)).toEqual([0, 300_000, 300_000]);
    expect(ways).toEqual(["xhr", "fetch"]);
  });

  it("reads events and an error's body, and blames bad options on the caller", async () => {
    const { page, home } = await open(reply(200, {}, "data: a\n\n"), reply(422, {}, '{"code":7}'));
    const results = await page.evaluate(async () => {
      const api = sdk.createClient({ timeout: 60_000, retry: 2 });
      const bad = api.get("/bad").fetchOptions({ cache: "bogus" as never });
      return [
        (await sdk.events(api.get("/feed")).next()).value?.data,
        await api
          .get("/none")
          .send()
          .catch((error: unknown) => (error as any).body),
        await bad.send().catch((error: unknown) => (error as any).name),
      ];
    });
    expect(results).toEqual(["a", { code: 7 }, "TypeError"]);
    expect(home.received).toHaveLength(3);
  });

  it("refuses a GET with a body", async () => {
    const { page, home } = await open(ok);
    const error = await page.evaluate(() =>
      sdk.request().method("GET", "/s").json({}).send().catch(String),
    );
    expect(error).toMatch(/^TypeError: GET .*\/s: .*only Node can send one$/);
    expect(home.received).toHaveLength(1);
  });

  it("refuses an async iterable, which fetch would send as text", async () => {
    const { page } = await open(ok);
    const error = await page.evaluate(() => {
      const chunks = {
        [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new Error()) }),
      };
      return sdk
        .request()
        .post("/s")
        .body(() => chunks)
        .send()
        .catch(String);
    });
    expect(error).toBe("TypeError: POST /s: body() takes bytes or a stream");
  });

  it("times out a body that stalls", async () => {
    const { page } = await open(stall);
    const errors = await page.evaluate(() => {
      const start = (path: string) => sdk.request().get(path).timeout(300);
      const text = start("/a")
        .send()
        .then((response) => response.text());
      const reads = [text, start("/b").sendJson()];
      return Promise.all(reads.map((read) => read.catch((error: unknown) => String(error))));
    });
    expect(errors).toEqual(Array(2).fill(expect.stringMatching(/^TimeoutError: GET /)));
  });

  it("follows a redirect with a client's headers only where they cannot leak", async () => {
    const other = await serveCors(ok);
    const remote = await serveCors(redirect(302, other.url));
    const { page, home } = await open(redirect(302, "/next"), ok, redirect(302, other.url));
    const results = await page.evaluate(async (remoteUrl) => {
      const get = (baseUrl: string, name: string) =>
        sdk
          .createClient({ baseUrl, headers: { [name]: "SECRET" } })
          .get("/")
          .send()
          .then((response) => response.text(), String);
      return [
        await get("/api", "x-api-key"),
        await get("/api", "x-api-key"),
        await get(remoteUrl, "x-api-key"),
        await get(remoteUrl, "authorization"),
      ];
    }, remote.url);
    expect(results).toEqual([
      "ok",
      expect.stringMatching(/^NetworkError/),
      expect.stringMatching(/^NetworkError.*could leak x-api-key/),
      "ok",
    ]);
    expect(home.received[2]).toMatchObject({ url: "/next", headers: { "x-api-key": "SECRET" } });
    expect(other.last().method).toBe("GET");
    expect(JSON.stringify(other.received)).not.toContain("SECRET");
  });
});
