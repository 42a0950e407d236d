import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { errorOf } from "../../../../test/error-of.js";
import { loggingHelper } from "../../../../test/logging-helper.js";
import { Sandbox } from "../../../../test/sandbox.js";

const sandbox = new Sandbox();

const descriptor = parse(`
  name: Page
  methods:
    head: { opens: Head, callback: true, atMost: 1 }
    tag:
      overloads: [{ name: string }, { name: string, text: string }]
      opens: Tag
      callback: optional
    list: { params: { "...items": "string[]" }, opens: Tag, callback: true }
    on: { params: { event: string }, opens: Tag, callback: optional }
    job: { params: { name: string, "value?": number }, opens: Tag, callback: either }
    deal: { opens: Deal, callback: true }
    done: { last: true, returns: Promise<string> }
  blocks:
    Head:
      methods:
        title: { params: { text: string }, exactly: 1 }
        end: { last: true }
    Tag:
      methods:
        text: { params: { text: string } }
        open: { opens: Tag }
        swap: { last: true, opens: Head }
        wrap: { last: true, opens: Head, callback: true }
        end: { last: true }
    Deal:
      methods:
        commit: { last: true }
        rollBack: { last: true }
        total: { last: true, returns: Promise<string> }`);

const boom = () => {
  throw new Error("boom");
};

describe.each([
  ["plain", {}],
  ["immutable", { immutable: true }],
  ["async", { async: true }],
  ["both", { immutable: true, async: true }],
])("a callback in a %s chain", (name, keys) => {
  let page: (options?: object) => any;

  beforeAll(async () => {
    await sandbox.generate(name, { ...descriptor, ...keys });
    const { create } = await sandbox.load(`${name}/index.ts`);
    page = (options) => create.factory(() => loggingHelper(descriptor), options)();
  });

  const filled = "Page.head() Head.title(a) Head.end() Head.$settle(true) Page.done()";

  test("fills its block, which is ended for it if it does not do so", async () => {
    expect(
      await page()
        .head((h: any) => h.title("a").end())
        .done(),
    ).toBe(filled);
    expect(
      await page()
        .head((h: any) => h.title("a"))
        .done(),
    ).toBe(filled);
  });

  test("may be statements, unless builders are values", async () => {
    const chain = () => page().head((h: any) => void h.title("a"));
    if ("immutable" in keys) expect(errorOf(chain).code).toBe("bad-callback");
    else expect(await chain().done()).toBe(filled);
  });

  test.each([
    ["tag", ["p"], "p"],
    ["tag", ["p", undefined], "p"],
    ["tag", ["p", (t: any) => t], "p"],
    ["tag", ["p", "hi", (t: any) => t], "p,hi"],
    ["list", ["a", "b", (t: any) => t], "a,b"],
    ["on", ["click"], "click"],
    ["job", ["j", (t: any) => t], "j"],
  ])("is not among the arguments that %s%j gives the helper", async (method, args, seen) => {
    const calls: any[] = [];
    const builder = page({ listeners: [(call: any) => calls.push(call)] });
    const log = await builder[method](...args).done();
    expect(log).toBe(`Page.${method}(${seen}) Tag.end() Tag.$settle(true) Page.done()`);
    expect(calls.map((call) => `${call.method}(${call.args})`)).toEqual([
      `${method}(${seen})`,
      "end()",
      "done()",
    ]);
  });

  test("with `either` may give way to a value, or to the block itself", async () => {
    expect(await page().job("a", 1).job("b").text("x").end().done()).toBe(
      "Page.job(a,1) Page.job(b) Tag.text(x) Tag.end() Page.done()",
    );
    expect(errorOf(() => page().job("a", "1")).code).toBe("bad-argument");
  });

  test("may go on through a tail call, or end with a value", async () => {
    expect(
      await page()
        .tag("p", (t: any) => t.swap().title("a"))
        .done(),
    ).toBe("Page.tag(p) Tag.swap() Head.title(a) Head.end() Tag.$settle(true) Page.done()");
    expect(
      await page()
        .deal((d: any) => d.total())
        .done(),
    ).toBe("Page.deal() Deal.total() Deal.$settle(true) Page.done()");
  });

  test("of a last method leads to the parent", async () => {
    expect(
      await page()
        .job("j")
        .wrap((h: any) => h.title("a"))
        .done(),
    ).toBe("Page.job(j) Tag.wrap() Head.title(a) Head.end() Head.$settle(true) Page.done()");
  });

  test.each([
    ["head", (h: any) => h, "did not complete Head: end() still needs title"],
    ["deal", (d: any) => d, "did not end Deal"],
    ["list", (t: any) => t.open(), "returned neither its builder nor its ending"],
    ["list", () => 7, "returned neither its builder nor its ending"],
    ["list", () => page().job("other"), "returned neither its builder nor its ending"],
    ["list", (t: any) => Promise.resolve(t.end()), "returned a promise"],
    ["list", (t: any) => Promise.resolve().then(() => t.text(1)), "returned a promise"],
  ])("of %s is refused, and the chain goes on: %#", async (method, callback, problem) => {
    const builder = page();
    expect(errorOf(() => builder[method](callback))).toMatchObject({
      code: "bad-callback",
      block: "Page",
      method,
      message: expect.stringContaining(
        `Page.${method}() got a callback that ${problem}. Page allows: head,`,
      ),
    });
    expect(await builder.done()).toMatch(/Page.done\(\)$/);
  });

  test("must be a function", () => {
    expect(() => page().head()).toThrow("takes (callback), but got (undefined)");
    expect(() => page().list("a")).toThrow(
      "takes (...items: string[], callback), but got (string)",
    );
    expect(() => page().on("click", 1)).toThrow(
      "takes (event: string, callback?), but got (string, number)",
    );
  });

  test("that throws is not counted, and only a helper that saw its start hears of it", async () => {
    const builder = page();
    expect(() => builder.head((h: any) => h.title("x").$call(boom))).toThrow("boom");
    const failed = name === "plain" ? "Page.head() Head.title(x) Head.$settle(false) " : "";
    expect(await builder.head((h: any) => h.title("a")).done()).toBe(failed + filled);
  });

  test.skipIf("immutable" in keys)("keeps the opener waiting, and leaves no builder open", () => {
    const builder = page();
    let inner: any;
    expect(() => builder.list((t: any) => (t.end(), builder.done()))).toThrow(
      "inner block is open",
    );
    expect(() => builder.list((t: any) => void (inner = t.open()))).toThrow(
      "left a block open inside Tag",
    );
    expect(() => inner.end()).toThrow("after its block ended");
  });
});

describe("an ending that no state forbids", () => {
  let page: (overrides?: object) => any;

  beforeAll(async () => {
    await sandbox.generate("free", descriptor);
    const { create } = await sandbox.load("free/index.ts");
    page = (overrides) => create(loggingHelper(descriptor, [], overrides));
  });

  describe.each([
    ["without a callback", []],
    ["after a callback", [(t: any) => t]],
  ])("%s", (_, callback) => {
    test("reaches the helper once, before it is settled", () => {
      const builder = page().tag("p", ...callback);
      expect(builder.done()).toBe("Page.tag(p) Tag.end() Tag.$settle(true) Page.done()");
    });

    test.each([
      [{ end: boom }, "boom", "Page.tag(p) Tag.$settle(false) "],
      [{ end: undefined }, "Tag.end() is missing", "Page.tag(p) Tag.$settle(false) "],
      [{ tag: undefined }, "Page.tag() is missing from the helper", ""],
      [{ tag: () => undefined }, "Tag got no helper", ""],
    ])("fails with a faulty helper, and the chain goes on: %#", (overrides, message, log) => {
      const builder = page(overrides);
      expect(() => builder.tag("p", ...callback)).toThrow(message);
      expect(builder.done()).toBe(`${log}Page.done()`);
    });
  });

  test("closes the builder that a callback kept", () => {
    let kept: any;
    page().tag("p", (t: any) => (kept = t));
    expect(() => kept.text("late")).toThrow("after its block ended");
  });
});
