import { expect, it, vi } from "vitest";
import { failure, redirect, reply, serve, streamOf, type Reply } from "../../test/server.js";
import { createClient, refreshingToken, type Client } from "../index.js";

const guarded: Reply = (response, { headers, body }) =>
  response.writeHead(headers.authorization === "Bearer new" ? 200 : 401).end(body);

async function start(refresh = () => Promise.resolve("new"), ...replies: Reply[]) {
  const server = await serve(...replies, guarded);
  const spy = vi.fn(refresh);
  const auth = refreshingToken({ token: "old", refresh: spy });
  const tokens = () => server.received.map(({ headers }) => headers.authorization?.slice(7));
  return { server, tokens, refresh: spy, api: createClient({ baseUrl: server.url, auth }) };
}

it("refreshes once for many requests of any verb, and sends each again with its body", async () => {
  const { api, refresh, server } = await start();
  const texts = await Promise.all([
    api.get("/").sendText(),
    api.post("/").json(1).sendText(),
    api.extend({ timeout: 60_000 }).patch("/").form({ a: 1 }).sendText(),
    api
      .put("/")
      .body(() => streamOf("s"))
      .sendText(),
  ]);
  await api.get("/").send();
  expect(texts).toEqual(["", "1", "a=1", "s"]);
  expect([refresh.mock.calls.length, server.received.length]).toEqual([1, 9]);
});

it("does not refresh for a 401 that comes after the refresh", async () => {
  let finish: () => void;
  const held: Reply = (response) => (finish = () => response.writeHead(401).end());
  const { api, refresh, server } = await start(undefined, held);
  const slow = api.get("/").send();
  await vi.waitFor(() => expect(server.received).toHaveLength(1), 20_000);
  await api.get("/").send();
  finish!();
  expect((await slow).status).toBe(200);
  expect(refresh).toHaveBeenCalledOnce();
});

it("gives up on a second 401, and spends no retry", async () => {
  const { api, refresh, tokens } = await start(
    () => Promise.resolve("bad"),
    reply(401),
    reply(503),
  );
  expect((await failure(api.get("/").retry(1, { delay: 0 }).send())).status).toBe(401);
  expect(tokens()).toEqual(["old", "bad", "bad"]);
  expect(refresh).toHaveBeenCalledOnce();
});

it("fails the waiting requests with the refresh's error, and tries afresh later", async () => {
  const error = new Error("signed out");
  const { api, refresh } = await start();
  refresh.mockRejectedValueOnce(error);
  const errors = await Promise.all([failure(api.get("/").send()), failure(api.get("/").send())]);
  expect(errors).toEqual([error, error]);
  expect((await api.get("/").send()).status).toBe(200);
  expect(refresh).toHaveBeenCalledTimes(2);
});

it("keeps to the client's origin", async () => {
  const other = await serve(reply(401));
  const { api, refresh } = await start(undefined, redirect(302, other.url));
  await failure(api.get(other.url).send());
  await failure(api.get("/").send());
  await failure(api.extend({ baseUrl: other.url }).get("/").send());
  expect(other.received.map(({ headers }) => headers.authorization)).toEqual(
    Array(3).fill(undefined),
  );
  expect(refresh).not.toHaveBeenCalled();
  expect(() => createClient({ auth: refreshingToken({ refresh }) })).toThrow("needs a baseUrl");
});

it("leaves alone a request with credentials of its own, or with none", async () => {
  const { api, refresh, tokens } = await start();
  await failure(api.get("/").bearer("own").send());
  await failure(api.get("/").bearer(null).send());
  await failure(api.extend({ auth: null }).get("/").send());
  expect(tokens()).toEqual(["own", undefined, undefined]);
  expect(refresh).not.toHaveBeenCalled();
});

it("does not wait for itself when the refresh goes through the same client and is refused", async () => {
  const { api }: { api: Client } = await start(() => api.post("/token").sendText());
  expect((await failure(api.get("/").send())).url).toMatch(/token$/);
});

it("does not send a stream twice, but is ready for the next request", async () => {
  const { api, tokens } = await start();
  expect((await failure(api.put("/").body(streamOf("s")).send())).status).toBe(401);
  await api.get("/").send();
  expect(tokens()).toEqual(["old", "new"]);
});

it("takes up a token that was stored meanwhile", async () => {
  let stored: string | null = null;
  const server = await serve((response) => {
    stored = "new";
    response.writeHead(401).end();
  }, guarded);
  const refresh = vi.fn();
  const auth = refreshingToken({ token: () => stored, refresh });
  await createClient({ baseUrl: server.url, auth }).get("/").send();
  expect(server.received.map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    "Bearer new",
  ]);
  expect(refresh).not.toHaveBeenCalled();
});

it.each([undefined, "SECRET\n"])("refuses the token %j without quoting it", async (token: any) => {
  const { api } = await start(() => Promise.resolve(token));
  const error = await failure(api.get("/").send());
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).not.toContain("SECRET");
});

it("renews a session that has no token, once for many requests", async () => {
  let isSignedIn = false;
  const server = await serve((response) => response.writeHead(isSignedIn ? 200 : 401).end("ok"));
  const refresh = vi.fn(() => ((isSignedIn = true), null));
  const api = createClient({ baseUrl: server.url, auth: refreshingToken({ refresh }) });
  expect(await Promise.all([api.get("/").sendText(), api.post("/").sendText()])).toEqual([
    "ok",
    "ok",
  ]);
  expect(refresh).toHaveBeenCalledOnce();
  expect(server.received.filter(({ headers }) => headers.authorization)).toEqual([]);
});
