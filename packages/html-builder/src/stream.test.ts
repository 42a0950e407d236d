import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { fragment, page, stream } from "./index.js";

const decode = (bytes?: Uint8Array) => new TextDecoder().decode(bytes);

test("a server sends the head while the body still waits for its data", async () => {
  let release!: (name: string) => void;
  const name = new Promise<string>((resolve) => (release = resolve));
  const server = createServer((_, response) => {
    const html = stream(async (output) => {
      const body = page({}, { output, indent: 1 })
        .head((h) => h.title("é"))
        .openBody({ id: "a" });
      body
        .p(await name)
        .end()
        .done();
    });
    void pipeline(html as any, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    let text = "";
    for await (const chunk of response.body!) {
      text += decode(chunk);
      if (text.endsWith('<body id="a">')) release("Dill");
    }
    expect(text).toBe(
      page({}, { indent: 1 })
        .head((h) => h.title("é"))
        .body({ id: "a" }, (b) => b.p("Dill"))
        .done(),
    );
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test("ready() holds the writer back, and rejects once the reader has gone", async () => {
  let rows = 0;
  let failure: unknown;
  const reader = stream(async (output) => {
    const parts = fragment({ output });
    try {
      for (; rows < 10_000; rows++) {
        parts.p("x".repeat(1000));
        await output.ready();
      }
    } catch (error) {
      failure = error;
    }
    parts.done();
  }).getReader();
  await setImmediate();
  expect(rows).toBe(16);
  await reader.read();
  await setImmediate();
  expect(rows).toBe(33);
  await reader.cancel();
  await setImmediate();
  expect(failure).toMatchObject({ message: "The stream's reader has gone." });
});

test("the stream fails if its function throws or leaves the chain unfinished", async () => {
  const text = (render: Parameters<typeof stream>[0]) => new Response(stream(render)).text();
  await expect(text((output) => fragment({ output }).p("a").done())).resolves.toBe("<p>a</p>");
  await expect(text((output) => fragment({ output }).p("a").p("\0").done())).rejects.toThrow(
    "U+0000",
  );
  await expect(text((output) => void fragment({ output }).p("a"))).rejects.toThrow("before done()");
});

test("a large child is sent whole, and not at all if its callback throws", async () => {
  const lines = Array<string>(100).fill("x".repeat(1000));
  const addLines = (div: any) => div.$each(lines, (d: any, line: string) => d.p(line));
  const chunks: string[] = [];
  const html = stream((output) => {
    const parts = fragment({ output });
    expect(() => parts.div((div) => addLines(div).p("\0"))).toThrow("U+0000");
    parts.div(addLines).hr().done();
  });
  for await (const chunk of html as any) chunks.push(decode(chunk));
  expect(chunks).toEqual([fragment().div(addLines).done(), "<hr>"]);
});

test("a character that is split over two calls stays whole, also where a chunk ends", async () => {
  const text = `${"a".repeat(20_000)}😀`;
  const html = stream((output) =>
    fragment({ output }).text(text.slice(0, -1)).text(text.slice(-1)).done(),
  );
  expect(await new Response(html).text()).toBe(text);
});
