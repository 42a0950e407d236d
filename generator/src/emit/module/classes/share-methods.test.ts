import { expect, test } from "vitest";
import { errorOf } from "../../../../test/error-of.js";
import { methods, names } from "../../../../test/large-descriptors.js";
import { loggingHelper } from "../../../../test/logging-helper.js";
import { Sandbox } from "../../../../test/sandbox.js";

const sandbox = new Sandbox();
const end = { last: true };

async function generate(name: string, descriptor: any) {
  const code = (await sandbox.generate(name, descriptor)).get("classes.ts")!;
  const { create } = await sandbox.load(`${name}/index.ts`);
  const copiesOf = (method: string) =>
    code.split(new RegExp(`\\$helper\\.${method}\\b(?:\\?\\.)?\\(`)).length - 1;
  return { code, copiesOf, start: create.factory(() => loggingHelper(descriptor)) };
}

/** A root with a way into each of the blocks. */
const leadingTo = (blocks: object, mixins = {}) => ({
  name: "Root",
  methods: {
    ...Object.fromEntries(Object.keys(blocks).map((block) => [`to${block}`, { opens: block }])),
    done: { last: true, returns: "string" },
  },
  blocks: { ...blocks, ...mixins },
});

test("a mixin's methods are written once, whatever rules of their own its hosts have", async () => {
  const Shared = {
    methods: methods(80, (i) => (i % 2 ? { atMost: 1 } : { opens: "B0", callback: true })),
  };
  const hosts = methods(
    12,
    (i) => ({
      mixins: ["Shared"],
      methods: { ...methods(i, () => ({ atMost: 1 }), `own${i}_`), end },
    }),
    "B",
  );
  const { copiesOf, start } = await generate("mixin", leadingTo(hosts, { Shared }));
  expect(names(80).map(copiesOf)).toEqual(Array(80).fill(1));

  const builder = start()
    .toB11()
    .own11_0()
    .m79()
    .m0((b: any) => b.m79());
  expect(errorOf(() => builder.m79()).allowed).toEqual([
    ...names(11, "own11_").slice(1),
    "end",
    ...names(79),
  ]);
  expect(builder.end().done()).toBe(
    "Root.toB11() B11.own11_0() B11.m79() B11.m0() B0.m79() B0.end() B0.$settle(true) B11.end() Root.done()",
  );
});

test("a rule that many methods of a mixin have is written once, and holds for each", async () => {
  const Shared = {
    methods: methods(24, (i) => (i % 2 ? { opens: "B0", callback: true } : { atMost: 1 })),
  };
  const hosts = methods(2, () => ({ mixins: ["Shared"], methods: { end } }), "B");
  const { code, start } = await generate("usual", leadingTo(hosts, { Shared }));
  expect(code.split('takes: "(callback)"')).toHaveLength(2);

  const builder = start().toB1().m22();
  expect(() => builder.m1()).toThrow("takes (callback)");
  expect(() => builder.m23()).toThrow("takes (callback)");
  expect(errorOf(() => builder.m22())).toMatchObject({
    message: expect.stringContaining("only once"),
    allowed: ["end", ...names(22), "m23"],
  });
});

test("a host whose rules change one of them has its own copy of that one only", async () => {
  const Shared = { methods: { a: {}, b: {}, end } };
  const plain = { mixins: ["Shared"], methods: {} };
  const Strict = { mixins: ["Shared"], methods: { key: { exactly: 1 } } };
  const { copiesOf, start } = await generate(
    "changed",
    leadingTo({ Strict, One: plain, Two: plain }, { Shared }),
  );
  expect(["a", "b", "end"].map(copiesOf)).toEqual([1, 1, 2]);
  expect(() => start().toStrict().end()).toThrow("still needs key. Strict allows: key, a, b.");
  expect(start().toOne().end().done()).toBe("Root.toOne() One.end() Root.done()");
});

test("hosts with different orders share the methods that those govern, and their rows", async () => {
  const Shared = { methods: { ...methods(20, () => ({})), end } };
  const any = `(${names(20).join(" | ")})`;
  const host = (order?: string) => ({
    mixins: ["Shared"],
    methods: { key: {} },
    ...(order && { order }),
  });
  const blocks = { Free: host(), First: host(`key ${any}*`), Pair: host(`${any}{2} key`) };
  const { code, copiesOf, start } = await generate("orders", leadingTo(blocks, { Shared }));
  expect([...names(20), "end"].map(copiesOf)).toEqual(Array(21).fill(1));
  expect(code.match(/^ {2}m\d+: \{/gm)).toHaveLength(2);
  expect(sandbox.errorsIn("orders/classes.ts")).toEqual([]);

  expect(() => start().toFirst().m7()).toThrow("First.m7() is out of order. First allows: key.");
  expect(() => start().toPair().m7().m8().m9()).toThrow("Pair allows: key.");
  expect(start().toFree().m7().end().toPair().m7().m8().key().end().done()).toBe(
    "Root.toFree() Free.m7() Free.end() Root.toPair() Pair.m7() Pair.m8() Pair.key() Pair.end() Root.done()",
  );
});

test("methods that many blocks have alike are written once, though they open different blocks", async () => {
  const inner = (i: number) => ({
    methods: { ...(i !== 3 && { down: { opens: `B${(i + 1) % 8}` } }), home: { opens: "B0" } },
  });
  const blocks = methods(
    8,
    (i) => ({ mixins: [`Inner${i}`], methods: { [`only${i}`]: {}, end } }),
    "B",
  );
  const also = { Also: { mixins: ["Inner5"], methods: { end } } };
  const { copiesOf, start } = await generate(
    "alike",
    leadingTo({ ...blocks, ...also }, methods(8, inner, "Inner")),
  );
  expect(["down", "home", "end"].map(copiesOf)).toEqual([1, 1, 1]);
  expect(start().toAlso().down().down().home().only0().end().end().end().end().done()).toBe(
    "Root.toAlso() Also.down() B6.down() B7.home() B0.only0() B0.end() B7.end() B6.end() Also.end() Root.done()",
  );
  expect(() => start().toB3().down()).toThrow("B3.down() is not a method of this block");
  expect(sandbox.errorsIn("alike/classes.ts")).toEqual([]);
});

test("the code for a group of once-only methods is linear in its size", async () => {
  const sizeOf = async (count: number) => {
    const group = methods(count, () => ({ atMost: 1, group: "g" }));
    return (await generate(`group${count}`, { name: "Root", methods: { ...group, end } })).code
      .length;
  };
  expect((await sizeOf(300)) / (await sizeOf(30))).toBeLessThan(11);
});

test("the test for a method that is required after many others is written once", async () => {
  const late = { after: names(40), exactly: 1 };
  const all = { ...methods(40, () => ({})), late, end: { last: true, returns: "string" } };
  const { code, start } = await generate("late", { name: "Root", methods: all });
  expect(code.match(/builder: \$Self/g)).toHaveLength(1);
  expect(sandbox.errorsIn("late/classes.ts")).toEqual([]);
  const after = (count: number) => names(count).reduce((b, name) => b[name](), start());
  expect(after(39).end()).toMatch(/m38\(\) Root.end\(\)$/);
  expect(() => after(40).end()).toThrow("still needs late");
  expect(after(40).late().end()).toMatch(/late\(\) Root.end\(\)$/);
});
