import { expect, test } from "vitest";
import { problemsOf } from "../../test/resolve-problems.js";

const CHILD = "blocks: { Child: { methods: { end: { last: true } } } }";
const withMethod = (method: string, more = "") =>
  `{ compact: true, methods: { a: { ${method} }, done: { last: true, returns: Promise<void> } }, ${more} }`;

test.each([
  [withMethod("", "immutable: true"), "at immutable: The descriptor has `immutable`"],
  [withMethod("", "async: true"), "at async: The descriptor has `async`"],
  [withMethod("opens: Child", CHILD), 'at methods.a: "a" opens a block inside another'],
  [
    withMethod("last: true, opens: [Child, Child]", CHILD),
    'at methods.a: "a" opens a block inside another',
  ],
  [withMethod("opens: Child, callback: true", CHILD), 'at methods.a: "a" has `callback`'],
  [withMethod("select: [x, y]"), 'at methods.a: "a" has `select`'],
  [withMethod("property: true"), 'at methods.a: "a" has `property`'],
  [
    withMethod("last: true, awaitable: true, returns: Promise<void>"),
    'at methods.a: "a" has `awaitable`',
  ],
  [
    withMethod(
      "params: { codes: 'Code[] | null' }",
      "types: { Code: { type: string, maxLength: 2 } }",
    ),
    'at methods.a: "a" has a parameter that a schema checks',
  ],
  [
    "{ compact: true, methods: { a: { exactly: 1 } } }",
    'at methods: The block "Root" ends by itself',
  ],
])("`compact` refuses %s", async (descriptor, problem) => {
  expect(await problemsOf(descriptor)).toEqual([
    expect.stringContaining(`conflicting-keys ${problem}, which does not go with \`compact\`.`),
  ]);
});

test("`compact` takes a tail call, and a schema that is only returned", async () => {
  const types = "types: { Code: { type: string, maxLength: 2 } }";
  expect(await problemsOf(withMethod("last: true, opens: Child", CHILD))).toEqual([]);
  expect(await problemsOf(withMethod("returns: Code", types))).toEqual([]);
});
