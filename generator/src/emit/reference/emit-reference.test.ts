import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { largeDescriptors } from "../../../test/large-descriptors.js";
import { modelOf } from "../../../test/model-of.js";
import { emitReference } from "./emit-reference.js";

const markdown = new MarkdownIt({ html: true });

const firstChain = async (descriptor: object | string) =>
  /```text\n(.*?)\n```/s.exec(emitReference(await modelOf(descriptor)))![1];

test("gives the diagram, a shortest chain, and every method with its rules in words", async () => {
  const api = await modelOf(`
name: Email
start: compose
package: "@acme/email"
description: Sends a message.
types:
  Address: { type: string, format: email, description: Where mail goes. }
methods:
  to: { params: { address: Address }, atLeast: 1, atMost: 5, description: Adds a recipient. }
  text: { params: { body: { type: string, minLength: 1 } }, exactly: 1, group: body }
  html: { overloads: [{ body: string }, { "...parts": "string[]" }], exactly: 1, group: body }
  style: { atMost: 1, after: html, requiredWith: html, deprecated: Inline it. }
  priority: { select: [low, high], atMost: 1 }
  size: { returns: number, after: body }
  attach: { opens: [Name, Data] }
  send: { last: true, returns: Promise<void> }
blocks:
  Name: { description: Names a file., methods: { named: { params: { name: string }, last: true } } }
  Data: { order: type? bytes, methods: { type: {}, bytes: { exactly: 1 } } }`);
  await expect(emitReference(api)).toMatchFileSnapshot("fixtures/email.md");
});

test("the shortest chain is indented by block, and folds repeats", async () => {
  expect(
    await firstChain(`
name: Root
methods:
  level: { select: [low, high], exactly: 1 }
  join: { params: { table: string, "alias?": string }, exactly: 1, opens: [Column, Pairs] }
  count: { exactly: 1, opens: Counter }
  next: { last: true, opens: Column }
blocks:
  Column: { methods: { column: { last: true } } }
  Pairs: { order: (key value)*, methods: { key: { exactly: 9 }, value: {} } }
  Counter: { methods: { tick: { atLeast: 1000 }, total: { last: true, returns: number } } }`),
  ).toMatchInlineSnapshot(`
    "create(helper)
      .level().low()
      .join(table)
        .column()
        .key()
        .value() // these 2 calls, 9 times
      .count()
        .tick() // 1000 times
        .total() // gives a value: go on from the Root builder
      .next()
      .column()"
  `);
});

test("the shortest chain counts the calls that a child block needs", async () => {
  const chain = await firstChain(`
name: Root
methods:
  near: { last: true, opens: Long }
  step:
  far: { last: true, after: step }
blocks:
  Long: { methods: { a: { exactly: 2 } } }`);
  expect(chain).toBe("create(helper)\n  .step()\n  .far()");
});

test("grows in line with a group of 200", async () => {
  expect(emitReference(await modelOf(largeDescriptors["a group of 200"]!)).length).toBeLessThan(
    50_000,
  );
});

test("any description stays text", async () => {
  const api = await modelOf({ name: "A", description: "BEGIN", methods: { end: { last: true } } });
  const pieces = [
    "<b>",
    "<!--",
    "`",
    "```",
    "*",
    "_",
    "[a](b)",
    "![",
    "#",
    "- ",
    "1. ",
    "|",
    "---",
  ];
  const more = [
    "===",
    "&amp;",
    "\\",
    "~~",
    ">",
    "\n",
    "\n\n",
    "\r",
    "    ",
    "\t",
    " ",
    "a",
    "[a]: b",
  ];
  const text = fc.array(fc.constantFrom(...pieces, ...more), { maxLength: 12 });
  const visible = (value: string) => value.replace(/[\s`]/g, "");
  fc.assert(
    fc.property(text, (parts) => {
      const description = parts.join("");
      const page = emitReference({ ...api, blocks: [{ ...api.blocks[0], description }] });
      const tokens = markdown.parse(page, {});
      const from = tokens.findIndex(({ type }) => type === "heading_close") + 1;
      const to = tokens.findIndex(({ info }) => info === "ts");
      const shown = tokens.slice(from, to).flatMap((token) => token.children ?? token);
      for (const { type } of shown) expect(type).toMatch(/^(paragraph_|text|code_inline|\w+break)/);
      expect(visible(shown.map(({ content }) => content).join(""))).toBe(visible(description));
    }),
    { seed: 5, numRuns: 500 },
  );
});

test("a description's fenced code is shown as code, and an unclosed fence as text", async () => {
  const description = "Ends *it*.\n```js\nif (a < b) {\n  end(`${a}`);\n}\n```\nThen:\n```js\n<b>";
  const page = emitReference(
    await modelOf({ name: "A", methods: { end: { last: true, description } } }),
  );
  expect(markdown.render(page)).toContain(
    '<p>Ends *it*.</p>\n<pre><code class="language-js">if (a &lt; b) {\n  end(`${a}`);\n}\n</code></pre>\n<p>Then:\n```js\n&lt;b&gt;</p>',
  );
});

test("a file name cannot end the header's comment", async () => {
  const api = await modelOf({ name: "A", methods: { end: { last: true } } });
  const [header] = emitReference({ ...api, source: "a-->\n<b>.yaml" }).split("\n");
  expect(header).toBe("<!-- Generated by fluentgen from a?? ?b?.yaml. Do not edit. -->");
});

test("tells the modes, and how each kind of method is called", async () => {
  const api = await modelOf(`
name: Select
start: select
immutable: true
async: true
typeParams: Row = {}
methods:
  column: { typeParams: K, params: { name: K }, rebinds: { Row: "[Row, K]" }, atLeast: 1 }
  where: { opens: Condition, callback: true, exactly: 1 }
  hints: { params: { "all?": "string[]" }, opens: Condition, callback: either }
  distinct: { property: true, contract: optional, exactly: 1 }
  all: { last: true, returns: "Promise<Row[]>", awaitable: true }
blocks:
  Condition: { methods: { field: { params: { name: string }, exactly: 1 }, end: { last: true } } }
  Count: { start: count, methods: { of: {}, total: { returns: Promise<number> } } }`);
  await expect(emitReference(api)).toMatchFileSnapshot("fixtures/select.md");
});

test("the shortest chain closes a callback where its block ends, also through tail calls", async () => {
  expect(
    await firstChain(`
name: Root
methods:
  outer: { exactly: 1, opens: Outer, callback: true }
  end: { last: true }
blocks:
  Outer: { methods: { inner: { last: true, opens: Inner, callback: true } } }
  Inner: { methods: { both: { last: true, opens: [Leaf, Leaf] } } }
  Leaf: { methods: { leaf: { exactly: 1 } } }`),
  ).toMatchInlineSnapshot(`
    "create(helper)
      .outer((b) => b
        .inner((b) => b
          .both()
          .leaf()
          .leaf()))
      .end()"
  `);
});

test("a mixin's method is told once, unless it reads differently in some block", async () => {
  const reference = emitReference(
    await modelOf(`
name: Root
mixins: ["Shared<string>"]
methods: { child: { opens: Child }, end: { last: true } }
blocks:
  Child: { mixins: ["Shared<number>"], methods: { up: { last: true } } }
  Shared: { typeParams: T, methods: { same: {}, typed: { params: { value: T } } } }`),
  );
  expect(reference.match(/^##+ .*|^It has .*/gm)).toEqual([
    ...["## Block Root", "It has the methods of [Shared](#mixin-shared)."],
    ...["### `child`", "### `end`", "### `typed`"],
    ...["## Block Child", "It has the methods of [Shared](#mixin-shared)."],
    ...["### `up`", "### `typed`", "## Mixin Shared", "### `same`"],
  ]);
});

test("a mixin's method is told once although only some of its hosts order it", async () => {
  const reference = emitReference(
    await modelOf(`
name: Root
mixins: [Shared]
methods: { child: { opens: Child }, end: { last: true } }
blocks:
  Child: { mixins: [Shared], order: Shared+ up, methods: { up: { last: true } } }
  Shared: { methods: { same: {} } }`),
  );
  expect(reference.match(/^### `same`/gm)).toHaveLength(1);
});
