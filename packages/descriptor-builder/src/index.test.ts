import { readFileSync } from "node:fs";
import { check, type Descriptor } from "@acme/fluentgen";
import { describe as suite, expect, expectTypeOf, it } from "vitest";
import { ChainError, dataHelper, describe } from "./index.js";

// prettier-ignore
const everything = () => describe()
  .setSchemaLocation("./descriptor.schema.json")
  .setName("Email").setStart("composeEmail").setPackage("@acme/email")
  .setDescription("A message.").setTypeParams("Result")
  .addImport("./model.js", "Receipt").addImport("./model.js", "Tag")
  .addType("Address", { type: "string", format: "email" })
  .immutable()
  .addMixin("Notes").setOrder("sender recipient+ send").setWithout("Result & 'tag'")
  .addMethod("sender").setDescription("Who.").addParam("address", "Address").exactly(1)
  .addMethod("recipient").addParam("address", { type: "string" }).atLeast(1)
  .addMethod("tag").setTypeParams("T extends Tag").addParam("...tags", "T[]").between(0, 3)
  .addMethod("text").group("body").atMost(1)
  .addMethod("html").group("body").deprecated("Use text.").atMost(1)
  .addMethod("charset").after("body", "sender").requiredWith("html").deprecated().atMost(1)
  .addMethod("priority").select("low", "high").atMost(1)
  .addMethod("attach").opens("Part<string>")
    .startOverload().endOverload()
    .startOverload().addParam("name", "string").endOverload()
    .anyTimes()
  .addMethod("part").opens("Part<string>").callback("optional").optionalInContract().anyTimes()
  .addMethod("quietly").property().rebinds("Result", "void").atMost(1)
  .addMethod("receipt").returns("Receipt").after("sender").query()
  .addMethod("send").returns("Result").awaitable().last()
  .startBlock("Part").setDescription("A file.").setTypeParams("T").addMixin("Notes")
    .setStart("composePart").setOrder("end").setWithout("T & 'note'")
    .addMethod("end").addParam("data?", "T").last()
  .endBlock()
  .startBlock("Notes").addMethod("note").anyTimes().endBlock()
  .build();

const named = () => describe().setName("Root");
const method = () => named().addMethod("m");

suite("describe", () => {
  it("gives plain data that the generator takes", async () => {
    const descriptor = everything();
    expectTypeOf(descriptor).toEqualTypeOf<Descriptor>();
    expect(descriptor.imports).toEqual({ "./model.js": ["Receipt", "Tag"] });
    expect(descriptor.methods).toMatchObject({
      tag: { typeParams: "T extends Tag", params: { "...tags": "T[]" }, atLeast: 0, atMost: 3 },
      charset: { after: ["body", "sender"], requiredWith: "html", deprecated: true, atMost: 1 },
      attach: { opens: "Part<string>", overloads: [{}, { name: "string" }] },
    });
    expect(JSON.parse(JSON.stringify(descriptor))).toStrictEqual(descriptor);
    expect(await check(descriptor)).toEqual([]);
  });

  it("can write every key of the format", () => {
    const url = new URL("../../../generator/schema/descriptor.schema.json", import.meta.url);
    const schema = JSON.parse(readFileSync(url, "utf8"));
    const keysOf = (...objects: any[]) => new Set(objects.flatMap((each) => Object.keys(each)));
    const descriptor = everything();
    const { BlockDescriptor, MethodDescriptor } = schema.definitions;
    expect(keysOf(descriptor, named().async().cloneable().compact().build())).toEqual(
      keysOf(schema.properties),
    );
    expect(keysOf(descriptor.blocks!.Part)).toEqual(keysOf(BlockDescriptor.properties));
    expect(keysOf(...Object.values(descriptor.methods))).toEqual(
      keysOf(MethodDescriptor.properties),
    );
  });

  it("takes methods from loops, and runs in a callback", () => {
    const descriptor = describe.run((d) => {
      const root = d.setName("Root").$each(["a", "b"], (b, name) => b.addMethod(name).atMost(1));
      for (const name of ["c"]) root.addMethod(name).last();
      return root.build();
    }, dataHelper());
    expect(descriptor).toEqual({
      name: "Root",
      methods: { a: { atMost: 1 }, b: { atMost: 1 }, c: { last: true } },
    });
  });

  it("copies schemas", () => {
    const schema = { enum: ["a"] };
    const root = named().addType("T", schema).addMethod("m").addParam("p", schema).last();
    schema.enum.push("b");
    expect(JSON.stringify(root.build())).not.toContain('"b"');
  });

  it.each<[string, () => unknown]>([
    // @ts-expect-error Must not compile.
    ["no name", () => describe().build()],
    // @ts-expect-error Must not compile.
    ["two names", () => named().setName("Other")],
    // @ts-expect-error Must not compile.
    ["a count on a query", () => method().returns("T").atMost(1)],
    // @ts-expect-error Must not compile.
    ["a query in a group", () => method().group("g").returns("T").query()],
    // @ts-expect-error Must not compile.
    ["a required query", () => method().returns("T").requiredWith("a").query()],
    // @ts-expect-error Must not compile.
    ["a query with no type", () => method().query()],
    // @ts-expect-error Must not compile.
    ["returns, then opens", () => method().returns("T").opens("B")],
    // @ts-expect-error Must not compile.
    ["opens, then returns", () => method().opens("B").returns("T")],
    // @ts-expect-error Must not compile.
    ["params with overloads", () => method().addParam("p", "T").startOverload()],
    // @ts-expect-error Must not compile.
    ["a selector with params", () => method().select("a").addParam("p", "T")],
    // @ts-expect-error Must not compile.
    ["a generic selector", () => method().setTypeParams("T").select("a")],
    // @ts-expect-error Must not compile.
    ["a selector with no choice", () => method().select()],
    // @ts-expect-error Must not compile.
    ["a parameter with no type", () => method().addParam("p", 1)],
  ])("refuses %s, in the compiler and at run time", (_name, chain) => {
    expect(chain).toThrow(ChainError);
  });

  it.each<[string, () => unknown]>([
    ['Method "m" is already in the root block', () => method().last().addMethod("m")],
    [
      'Method "m" is already in block "B"',
      () => named().startBlock("B").addMethod("m").last().addMethod("m"),
    ],
    ['Block "B" is already', () => named().startBlock("B").endBlock().startBlock("B")],
    ['Block "Root" is already', () => named().startBlock("Root")],
    ['Block "R" is already', () => describe().startBlock("R").endBlock().setName("R")],
    [
      'Parameter "p" is already in method "m"',
      () => method().addParam("p", "T").addParam("p?", "T"),
    ],
    [
      'Parameter "p" is already in this overload',
      () => method().startOverload().addParam("p", "T").addParam("...p", "T[]"),
    ],
    ['Type "T" is already', () => named().addType("T", true).addType("T", false)],
    ['Type "I" is already', () => named().addImport("a", "I").addImport("b", "I")],
    ['Type "S" is already', () => named().addImport("a", "S").addType("S", true)],
    ['Mixin "M" is already', () => named().addMixin("M").addMixin("M")],
    ['Choice "a" is already', () => method().select("a", "b", "a")],
    ['Method "__proto__" has a reserved name', () => named().addMethod("__proto__")],
    ['Block "__proto__" has a reserved name', () => named().startBlock("__proto__")],
    ['Type "__proto__" has a reserved name', () => named().addType("__proto__", {})],
    ['Module "__proto__" has a reserved name', () => named().addImport("__proto__", "T")],
    ['Parameter "__proto__" has a reserved name', () => method().addParam("__proto__", {})],
    ['minimum 3 of method "m" is above its maximum 2', () => method().between(3, 2)],
    [">= 1", () => method().atMost(0)],
    ["integer", () => method().exactly(1.5)],
  ])("says: %s", (message, chain) => {
    expect(chain).toThrow(message);
  });

  it("takes no count on a last method", () => {
    const m = method();
    expectTypeOf(m.last()).not.toHaveProperty("atMost");
    expect(() => m.atMost(1)).toThrow(ChainError);
  });

  it("keeps the first of two methods with one name, and goes on", () => {
    const root = method().exactly(1);
    expect(() => root.addMethod("m")).toThrow("already");
    expect(root.addMethod("toString").last().build().methods).toEqual({
      m: { exactly: 1 },
      toString: { last: true },
    });
  });
});
