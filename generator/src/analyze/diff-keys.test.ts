import { expect, test } from "vitest";
import { modelOf } from "../../test/model-of.js";
import { diffApis } from "./diff-apis.js";

const END = "end: { last: true, returns: Promise<void> }";
const api = (methods: string, rest = "") => `name: A\nmethods: { ${methods}, ${END} }\n${rest}`;
const child = (methods = "", keys = "") =>
  `blocks: { B: { ${keys} methods: { ${methods} up: { last: true } } } }`;
const opening = (keys: string, block = child()) => api(`a: { opens: B, ${keys} }`, block);
const mode = (key: string) => api("a: {}", `${key}: true`);
const plain = api("a: {}");
const awaiting = (...names: string[]) =>
  `name: A\nmethods: { ${["x", "y"].map((name) => `${name}: { last: true, awaitable: ${names.includes(name)} }`)} }`;
const rebinding = (param: string, type: string) =>
  api(`a: { rebinds: { ${param}: "${type}" } }`, `typeParams: ${param}`);

async function lines(before: string, after: string) {
  const { changes } = diffApis(await modelOf(before), await modelOf(after));
  return changes.map(({ level, message }) => `${level}: ${message}`);
}

test.each([
  ["immutable", plain, mode("immutable"), "major", "major"],
  ["async", plain, mode("async"), "major", "major"],
  ["compact", plain, mode("compact"), "patch", "patch"],
  ["cloneable", plain, mode("cloneable"), "minor", "major"],
  ["property", plain, api("a: { property: true }"), "major", "major"],
  ["contract: optional", plain, api("a: { contract: optional }"), "minor", "major"],
  ["a callback", opening(""), opening("callback: true"), "major", "major"],
  ["an optional callback", opening(""), opening("callback: optional"), "major", "major"],
  [
    "optional to a callback",
    opening("callback: true"),
    opening("callback: optional"),
    "minor",
    "major",
  ],
  [
    "either, with a new value",
    opening(""),
    opening('callback: either, params: { "v?": string }'),
    "minor",
    "major",
  ],
  [
    "either, on an old parameter",
    opening('params: { "v?": string }'),
    opening('callback: either, params: { "v?": string }'),
    "major",
    "major",
  ],
  ["the first awaitable", awaiting(), awaiting("x"), "major", "major"],
  ["rebinds", api("a: {}", "typeParams: T"), rebinding("T", "T[]"), "major", "major"],
  ["a start function", opening(""), opening("", child("", "start: part,")), "minor", "major"],
  [
    "a count for its spelling",
    api("a: {}", "order: a a a?"),
    api("a: {}", "order: a{2,3}"),
    "none",
    "none",
  ],
  ["a higher count", api("a: {}", "order: a{2,3}"), api("a: {}", "order: a{2,}"), "minor", "major"],
  [
    "another name for a rebound parameter",
    rebinding("T", "T[]"),
    rebinding("U", "U[]"),
    "none",
    "none",
  ],
  [
    "keys that are off",
    plain,
    api("a: { property: false, contract: required }", "async: false"),
    "none",
    "none",
  ],
])("adding %s, and taking it away", async (_, without, withIt, added, removed) => {
  const [old, now] = [await modelOf(without), await modelOf(withIt)];
  expect([diffApis(old, now).level, diffApis(now, old).level]).toEqual([added, removed]);
});

test("an optional method asks nothing of helpers, nor does the block that it opens", async () => {
  expect(await lines(plain, api("a: {}, b: { contract: optional, opens: B }", child()))).toEqual([
    "minor: Block B was added.",
    "minor: A.b was added. Helpers may leave it out.",
  ]);
});

test("a second plain ending breaks callbacks that left out the first", async () => {
  const two = child("drop: { last: true },");
  expect(await lines(opening("callback: true"), opening("callback: true", two))).toContainEqual(
    expect.stringMatching(/^major: "up" is no longer the only ending of B/),
  );
  expect((await lines(opening(""), opening("", two))).join()).not.toContain("major");
});

test("a broken chain is written with its callbacks and properties", async () => {
  const block = (count: string) => child(`not: { property: true, ${count} },`);
  expect(
    await lines(
      opening("callback: true", block("")),
      opening("callback: true", block("atMost: 1")),
    ),
  ).toEqual([
    "major: B.not may now be called at most once, so create().a((b) => b.not.not …) is no longer legal.",
  ]);
});

test("a broken chain begins with the start function that reaches it", async () => {
  const part = (keys: string) => api("a: {}", child(`x: { ${keys} },`, "start: part,"));
  expect(await lines(part(""), part("atMost: 1"))).toEqual([
    "major: B.x may now be called at most once, so part().x().x() is no longer legal.",
  ]);
});

test("a value that gains a parent ends by itself, and loses its query there", async () => {
  const value = "B: { methods: { min: { atMost: 1 }, parse: { returns: string } } }";
  const root = (more: string) =>
    `name: A\nimmutable: true\nmethods: { text: { last: true, opens: B }, ${more} }\nblocks: { ${value} }`;
  expect((await lines(root(""), root("inner: { opens: B }")))[0]).toMatch(
    /^major: B.parse now comes after the end of the block, so create\(\).text\(\).min\(\).parse\(\)/,
  );
});

const mixing = (name: string, inMixin: string, own = "x: {}", rest = "") =>
  api(own, `mixins: [${name}]\nblocks: { ${name}: { methods: { ${inMixin} } } }\n${rest}`);
const MIXIN_GONE = "No block has the mixin M any more, so MHost is no longer exported.";

test.each([
  ["a renamed mixin", mixing("N", "a: {}, b: {}"), MIXIN_GONE],
  ["a mixin that is written out", api("x: {}, a: {}, b: {}"), MIXIN_GONE],
  [
    "a method that leaves its mixin",
    mixing("M", "a: {}", "x: {}, b: {}"),
    "MHost no longer has b.",
  ],
  [
    "a type that takes the name of a Host",
    mixing("M", "a: {}, b: {}", "x: {}", "types: { MHost: { type: string } }"),
    "The export MHost is now named $MHost.",
  ],
  [
    "a type that takes the name Piece",
    mixing("M", "a: {}, b: {}", "x: {}", "types: { Piece: { type: string } }"),
    "The export Piece is now named $Piece.",
  ],
])("%s is major, though every chain stays legal", async (_, after, message) => {
  const changes = await lines(mixing("M", "a: {}, b: {}"), after);
  expect(changes.filter((line) => line.startsWith("major"))).toEqual([`major: ${message}`]);
});
